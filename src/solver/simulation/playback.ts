import type {Figures} from "../model/figures.js";
import {figuresOf} from "../model/objectives.js";
import {slotMinutes, type Plan} from "../model/plan.js";
import {planTimetable, type TimedTour, type Timetable} from "../model/timetable.js";
import type {Week} from "../model/week.js";
import {KnockOn} from "./knock-on.js";
import {playedTimes} from "./played-times.js";
import {HOME, type Scenarios} from "./scenarios.js";

function add(totals: Float64Array, delays?: Float64Array): void {
  if (delays) for (let scenario = 0; scenario < totals.length; scenario++) totals[scenario] += delays[scenario];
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
    private readonly scenarios: Scenarios
  ) {
    const timetable = planTimetable(week, plan);
    this.figures = figuresOf(week, plan, timetable);
    this.times = week.timed ? new KnockOn(week, timetable.tours, scenarios) : undefined;
    let clock = this.times;
    this.figures.playedTimes = () => {
      clock ??= new KnockOn(week, timetable.tours, scenarios);
      if (!this.times) clock.play(this.scenario);
      return playedTimes(week, timetable, clock);
    };
    this.travel = new Float64Array(scenarios.count).fill(this.figures.travel);
    this.minutes = timetable.tours.map((tour, slot) => this.tourMinutes(tour, slot, slotMinutes(week, plan, slot)));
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

  private tourMinutes({visits, back}: TimedTour, slot: number, planned: number): Float64Array {
    const {scenarios} = this;
    if (visits.length === 0) return new Float64Array();
    const minutes = new Float64Array(scenarios.count);
    for (const {service, travel} of visits) add(minutes, scenarios.drive(slot, service, travel));
    add(minutes, scenarios.drive(slot, HOME, back));
    add(this.travel, minutes);
    for (let scenario = 0; scenario < minutes.length; scenario++) minutes[scenario] += planned;
    for (const {service} of visits) add(minutes, scenarios.visit(slot, service));
    return minutes;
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
