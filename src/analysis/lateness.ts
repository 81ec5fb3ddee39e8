import {clockTime} from "../solver/model/clock.js";
import {TOLERANCE} from "../solver/model/objectives.js";
import {dayOf, nurseOf, type Plan} from "../solver/model/plan.js";
import {plural} from "../solver/model/rules.js";
import {planTimetable, type Timetable, type TimedVisit} from "../solver/model/timetable.js";
import type {Week} from "../solver/model/week.js";

/** A visit that starts after its window has closed. */
export interface LateVisit {
  readonly visit: TimedVisit;
  /**
   * The visits that hold it up, from the earliest down to itself, with no slack between them. The first starts as
   * its window opens, or as soon as its nurse can get there from home.
   */
  readonly chain: readonly TimedVisit[];
}

/** The latest first. */
export function lateVisits(week: Week, plan: Plan): LateVisit[] {
  const timetable = planTimetable(week, plan);
  return timetable.tours
    .flatMap(({visits}) => visits.filter(({late}) => late > TOLERANCE))
    .sort((a, b) => b.late - a.late)
    .map((visit) => ({visit, chain: chainTo(timetable, visit)}));
}

function chainTo({tours}: Timetable, last: TimedVisit): TimedVisit[] {
  const chain = new Set<TimedVisit>();
  for (let visit: TimedVisit | undefined = last; visit && !chain.has(visit);) {
    chain.add(visit);
    if (visit.heldBy === "window") break;
    const {visits}: {visits: readonly TimedVisit[]} = tours[visit.slot];
    visit = visit.heldBy === "partner" ? visit.partner : visits[visits.indexOf(visit) - 1];
  }
  return [...chain].reverse();
}

/** Who is late, when, and why, in two sentences. */
export function describeLateness(week: Week, {visit, chain}: LateVisit): string {
  const nurse = ({slot}: TimedVisit): string => week.nurses[nurseOf(week, slot)].id;
  const patient = ({service}: TimedVisit): string => week.patients[week.services[service].patient].id;
  const {closes} = week.services[visit.service];
  const when = `at ${clockTime(visit.start)} on ${week.days[dayOf(week, visit.slot)]}`;
  const late = `${Number(visit.late.toFixed(1))} min after the window closed at ${clockTime(closes)}`;

  const [root] = chain;
  const leaves = clockTime(week.nurses[nurseOf(week, root.slot)].startMinute);
  const origin =
    root.heldBy === "window"
      ? `${nurse(root)} cannot start at ${patient(root)} before ${clockTime(root.start)}`
      : `${nurse(root)} leaves at ${leaves}`;
  const given = chain.filter((earlier, index) => chain[index + 1]?.slot === earlier.slot).length;
  const handovers = chain.flatMap((waiting, index) =>
    index > 0 && waiting.heldBy === "partner"
      ? [`${nurse(waiting)} has to wait for ${nurse(chain[index - 1])} at ${patient(waiting)}`]
      : []
  );
  const between = given > 0 ? [`${plural(given, "visit")} ${given === 1 ? "comes" : "come"} first with no break`] : [];
  const drive = chain.length === 1 ? [`the drive takes ${Number(visit.travel.toFixed(1))} min`] : [];
  const causes = [origin, ...between, ...drive, ...handovers];
  const why = `${causes.slice(0, -1).join(", ")}, and ${causes.at(-1)}`;
  return `${nurse(visit)} starts at ${patient(visit)} ${when}, ${late}. ${why}.`;
}
