import {nurseOf, type Plan} from "../model/plan.js";
import {INSTANT, planTimetable, type TimedTour, type TimedVisit} from "../model/timetable.js";
import {lagAfterPartner, type Week} from "../model/week.js";
import {HOME, type Scenarios} from "./scenarios.js";

const NOBODY = -1;

/**
 * Plays a plan's timetable through one scenario after another. A delay runs on along its tour until a wait absorbs it,
 * and crosses to another nurse at a linked visit.
 */
export class KnockOn {
  /** In the order of their planned starts, which is nearly the order in which delays reach them. */
  readonly visits: readonly TimedVisit[];
  /** By visit, in the scenario last played. */
  readonly start: Float64Array;
  /** By slot, likewise: the minutes past the shift, which are negative if the tour ends early. */
  readonly overrun: Float64Array;
  private readonly tours: readonly TimedTour[];
  private readonly minutes: Float64Array;
  private readonly travel: Float64Array;
  /** Delays by scenario: of each visit, of the drive to it, and of each tour's drive home. */
  private readonly visitDelays: readonly Float64Array[];
  private readonly driveDelays: readonly (Float64Array | undefined)[];
  private readonly homeDelays: readonly (Float64Array | undefined)[];
  private readonly opens: Float64Array;
  private readonly previous: Int32Array;
  private readonly partner: Int32Array;
  private readonly lag: Float64Array;
  private readonly last: Int32Array;
  private readonly mostSweeps: number;

  constructor(
    private readonly week: Week,
    plan: Plan,
    scenarios: Scenarios
  ) {
    const {tours} = planTimetable(week, plan);
    const visits = tours.flatMap((tour) => tour.visits).sort((a, b) => a.start - b.start);
    const indexes = new Map(visits.map((visit, index) => [visit, index]));
    const indexOf = (visit: TimedVisit | undefined): number => (visit ? indexes.get(visit)! : NOBODY);
    this.tours = tours;
    this.visits = visits;
    this.previous = new Int32Array(visits.length);
    for (const tour of tours) {
      tour.visits.forEach((visit, position) => (this.previous[indexOf(visit)] = indexOf(tour.visits[position - 1])));
    }
    this.partner = Int32Array.from(visits, ({partner}) => indexOf(partner));
    this.lag = Float64Array.from(visits, ({service}) => lagAfterPartner(week, service));
    this.opens = Float64Array.from(visits, ({service}) => week.services[service].opens);
    this.last = Int32Array.from(tours, (tour) => indexOf(tour.visits.at(-1)));
    this.start = new Float64Array(visits.length);
    this.minutes = new Float64Array(visits.length);
    this.travel = new Float64Array(visits.length);
    this.visitDelays = visits.map(({slot, service}) => scenarios.visit(slot, service));
    this.driveDelays = visits.map(({slot, service, travel}) => scenarios.drive(slot, service, travel));
    this.homeDelays = tours.map(({back}, slot) => scenarios.drive(slot, HOME, back));
    this.overrun = new Float64Array(tours.length);
    this.mostSweeps = 2 * week.links.length + 2;
  }

  play(scenario: number): void {
    const {week, visits, tours, start, minutes} = this;
    for (let visit = 0; visit < visits.length; visit++) {
      const {service, travel} = visits[visit];
      minutes[visit] = week.services[service].minutes + this.visitDelays[visit][scenario];
      this.travel[visit] = travel + (this.driveDelays[visit]?.[scenario] ?? 0);
    }
    // Long visits can leave two crossing pairs no way to keep their longest gaps. The later visits then run over them.
    if (!this.settle(-Infinity)) this.settle(0);
    for (let slot = 0; slot < tours.length; slot++) {
      const last = this.last[slot];
      if (last === NOBODY) continue;
      const back = tours[slot].back + (this.homeDelays[slot]?.[scenario] ?? 0);
      const span = start[last] + minutes[last] + back - tours[slot].leaves;
      this.overrun[slot] = span - week.nurses[nurseOf(week, slot)].shiftMinutes;
    }
  }

  /** Minutes by which a visit starts after its window has closed, in the scenario last played. */
  lateness(visit: number): number {
    return Math.max(0, this.start[visit] - this.week.services[this.visits[visit].service].closes);
  }

  /** Sweeps the visits until none moves, heeding lags from `leastLag` up. False if they never stop moving. */
  private settle(leastLag: number): boolean {
    const {visits, start, partner, lag} = this;
    start.set(this.opens);
    for (let sweep = 0; sweep < this.mostSweeps; sweep++) {
      let moved = false;
      for (let visit = 0; visit < visits.length; visit++) {
        let earliest = this.arrival(visit);
        const other = partner[visit];
        if (other !== NOBODY && lag[visit] >= leastLag) {
          earliest = Math.max(earliest, Math.max(start[other], this.arrival(other)) + lag[visit]);
        }
        if (earliest <= start[visit] + INSTANT) continue;
        start[visit] = earliest;
        moved = true;
      }
      if (!moved || this.week.links.length === 0) return true;
    }
    return false;
  }

  private arrival(visit: number): number {
    const {slot} = this.visits[visit];
    const before = this.previous[visit];
    return (
      this.travel[visit] + (before === NOBODY ? this.tours[slot].leaves : this.start[before] + this.minutes[before])
    );
  }
}
