import {range, sum} from "../lists.js";
import type {Figures} from "../model/figures.js";
import {figuresOf, minutesBySlot} from "../model/objectives.js";
import {nurseOf, nursesByPatient, type Plan, type Tour} from "../model/plan.js";
import {planTimetable, type Timetable} from "../model/timetable.js";
import {travelMinutes, type Week} from "../model/week.js";
import {KnockOn} from "./knock-on.js";
import {playedTimes} from "./played-times.js";
import {HOME, type Scenarios} from "./scenarios.js";

function add(totals: Float64Array, delays?: Float64Array): void {
  if (delays) for (let scenario = 0; scenario < totals.length; scenario++) totals[scenario] += delays[scenario];
}

/** Where no clock matters, a timetable would take longer to make than thirty scenarios take to play. */
function untimedFigures(week: Week, plan: Plan, planned: readonly number[]): Figures {
  const given = new Float64Array(week.services.length);
  for (const tour of plan) for (const service of tour) given[service]++;
  const care = sum(week.services.map(({minutes}, service) => minutes * given[service]));
  const [overtime, waiting, breakMinutes, worstLateness] = range(4).map(() => new Float64Array(plan.length));
  return {
    ...{week, plan: () => plan, given, overtime, waiting, breakMinutes, worstLateness},
    nurseMinutes: new Float64Array(week.nurses.length),
    visits: new Float64Array(plan.map(({length}) => length)),
    startRange: new Float64Array(given.length),
    travel: Math.max(0, sum(planned) - care),
    lateness: 0,
    extraNurses: sum(nursesByPatient(week, plan).map(({size}) => Math.max(size - 1, 0))),
    unpreferredVisits: 0
  };
}

/** A plan, played through one scenario at a time. Its figures are what the terms measure, on paper and here alike. */
export class Playback {
  /** By slot: the tour's care and driving, by scenario. */
  readonly minutes: readonly Float64Array[];
  /** By slot, in the scenario last played: the minutes past the shift, which are negative if it ends early. */
  readonly overrun: Float64Array;
  /** Only where a nurse can have to wait. Elsewhere a tour takes the sum of its parts. */
  readonly times: KnockOn | undefined;
  private readonly figures: {-readonly [Name in keyof Figures]: Figures[Name]} & {playedTimes?(): Timetable};
  private readonly travel: Float64Array;
  private readonly firstStart: Float64Array;
  private scenario = 0;

  constructor(
    private readonly week: Week,
    plan: Plan,
    readonly scenarios: Scenarios
  ) {
    const planned = minutesBySlot(week, plan);
    let timetable = week.timed ? planTimetable(week, plan) : undefined;
    let clock = (this.times = timetable && new KnockOn(week, timetable.tours, scenarios));
    this.figures = timetable ? figuresOf(week, plan, timetable) : untimedFigures(week, plan, planned);
    this.figures.playedTimes = () => {
      timetable ??= planTimetable(week, plan);
      clock ??= new KnockOn(week, timetable.tours, scenarios);
      if (!this.times) clock.play(this.scenario);
      return playedTimes(week, timetable, clock);
    };
    this.travel = new Float64Array(scenarios.count).fill(this.figures.travel);
    const all = new Float64Array(plan.length * scenarios.count);
    this.minutes = plan.map((tour, slot) => {
      const minutes = all.subarray(slot * scenarios.count, (slot + Math.sign(tour.length)) * scenarios.count);
      if (tour.length > 0) this.addUp(minutes, tour, slot, planned[slot]);
      return minutes;
    });
    this.overrun = new Float64Array(plan.length);
    this.firstStart = new Float64Array(week.services.length);
  }

  /** The figures hold until the next call. */
  play(scenario: number): Figures {
    const {figures, overrun, minutes, times} = this;
    const {shifts} = this.week;
    this.scenario = scenario;
    if (times) this.followClock(times, scenario);
    figures.travel = this.travel[scenario];
    figures.nurseMinutes.fill(0);
    for (let slot = 0; slot < shifts.length; slot++) {
      if (figures.visits[slot] === 0) continue;
      figures.nurseMinutes[shifts[slot].nurse] += minutes[slot][scenario];
      if (!times) overrun[slot] = minutes[slot][scenario] - shifts[slot].minutes;
      figures.overtime[slot] = Math.max(0, overrun[slot]);
    }
    return figures;
  }

  private addUp(minutes: Float64Array, tour: Tour, slot: number, planned: number): void {
    const {week, scenarios} = this;
    const {home} = week.nurses[nurseOf(week, slot)];
    let at = home;
    for (const to of [...tour, HOME]) {
      const place = to === HOME ? home : week.services[to].place;
      add(minutes, scenarios.drive(slot, to, travelMinutes(week, at, place)));
      at = place;
    }
    add(this.travel, minutes);
    for (let scenario = 0; scenario < minutes.length; scenario++) minutes[scenario] += planned;
    for (const service of tour) add(minutes, scenarios.visit(slot, service));
  }

  private followClock(times: KnockOn, scenario: number): void {
    const {figures, week} = this;
    const {legs, start} = times;
    const {worstLateness} = figures;
    times.play(scenario);
    worstLateness.fill(0);
    let lateness = 0;
    for (let index = 0; index < legs.length; index++) {
      const {slot, visit, closes} = legs[index];
      if (!visit) this.overrun[slot] = start[index] - week.shifts[slot].start - week.shifts[slot].minutes;
      if (closes === Infinity) continue;
      const late = times.lateness(index);
      lateness += late;
      if (late > worstLateness[slot]) worstLateness[slot] = late;
    }
    figures.lateness = lateness;
    // No term of an earlier version asks.
    if (week.version >= 3) this.followWaits(times);
  }

  private followWaits(times: KnockOn): void {
    const {waiting, startRange} = this.figures;
    const {firstStart} = this;
    waiting.fill(0);
    firstStart.fill(Infinity);
    times.legs.forEach(({slot, visit}, index) => {
      const start = times.start[index];
      waiting[slot] += times.wait(index);
      if (!visit) return;
      const {service} = visit;
      const last = firstStart[service] < Infinity ? Math.max(start, firstStart[service] + startRange[service]) : start;
      firstStart[service] = Math.min(firstStart[service], start);
      startRange[service] = last - firstStart[service];
    });
  }
}
