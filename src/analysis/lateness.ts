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
    if (visit.heldBy === "window" || visit.heldBy === "appointment" || visit.heldBy === "patient") break;
    const {visits}: {visits: readonly TimedVisit[]} = tours[visit.slot];
    visit = visit.heldBy === "partner" ? visit.partner : visits[visits.indexOf(visit) - 1];
  }
  return [...chain].reverse();
}

/** Who is late, when, and why, in two sentences. */
export function describeLateness(week: Week, {visit, chain}: LateVisit): string {
  const nurse = ({slot}: TimedVisit): string => week.nurses[nurseOf(week, slot)].id;
  const patient = ({service}: TimedVisit): string => week.patients[week.services[service].patient].id;
  const {windowBindsEnd} = week.services[visit.service];
  const closes = visit.start - visit.late;
  const when = `at ${clockTime(visit.start)} on ${week.days[dayOf(week, visit.slot)]}`;
  const late = `${Number(visit.late.toFixed(1))} min after ${windowBindsEnd ? "the last start that ends within its window," : "the window closed at"} ${clockTime(closes)}`;

  const [root] = chain;
  const leaves = clockTime(root.start - root.travel);
  const starts = `at ${patient(root)} before ${clockTime(root.start)}`;
  const origins: Partial<Record<TimedVisit["heldBy"], string>> = {
    window: `${nurse(root)} cannot start ${starts}`,
    appointment: `${nurse(root)} is not due ${starts}`,
    patient: `${nurse(root)} cannot start ${starts}, since an earlier call and its rest must end`
  };
  const origin = origins[root.heldBy] ?? `${nurse(root)} leaves at ${leaves}`;
  const given = chain.filter((earlier, index) => chain[index + 1]?.slot === earlier.slot).length;
  const handovers = chain.flatMap((waiting, index) =>
    index > 0 && waiting.heldBy === "partner"
      ? [`${nurse(waiting)} has to wait for ${nurse(chain[index - 1])} at ${patient(waiting)}`]
      : []
  );
  const between = given > 0 ? [`${plural(given, "visit")} ${given === 1 ? "comes" : "come"} first with no break`] : [];
  const drive =
    chain.length === 1 && root.heldBy === "arrival" ? [`the drive takes ${Number(visit.travel.toFixed(1))} min`] : [];
  const causes = [origin, ...between, ...drive, ...handovers];
  const why = causes.length > 1 ? `${causes.slice(0, -1).join(", ")}, and ${causes.at(-1)}` : origin;
  return `${nurse(visit)} starts at ${patient(visit)} ${when}, ${late}. ${why}.`;
}
