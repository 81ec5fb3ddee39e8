import {InputError} from "../input-error.js";
import {clockTime} from "./clock.js";
import {daySet, hasDay, listDays, nameDays} from "./days.js";
import {excessOvertime, scorePlan, TOLERANCE} from "./objectives.js";
import {dayOf, nurseOf, type Plan} from "./plan.js";
import {planTimetable, type TimedTour, type TimedVisit} from "./timetable.js";
import {mayGive, type Link, type Nurse, type Service, type Week} from "./week.js";

export interface BrokenRule {
  readonly rule:
    | "duty"
    | "allowed days"
    | "frequency"
    | "gap"
    | "overtime"
    | "skill"
    | "named nurses"
    | "link"
    | "limit"
    | "appointment"
    | "order";
  readonly message: string;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a day between", "2 days between". */
export function nameGap(gapDays: number): string {
  return `${gapDays === 1 ? "a day" : `${gapDays} days`} between`;
}

/** For whatever knows only the thesis's model: it stops here rather than ignore a rule. */
export function refuseRules(week: Week, subject: string, remedy = "Use the tuned engine."): void {
  if (week.rules.length === 0) return;
  const rules = week.rules.join(", ").replace(/, ([^,]+)$/, " or $1");
  throw new InputError([`${subject} does not know ${rules}, which ${week.name} has. ${remedy}`]);
}

/** Every rule that the plan breaks, in words. A valid plan gives an empty list. */
export function brokenRules(week: Week, plan: Plan): BrokenRule[] {
  const slots = week.services.map((): number[] => []);
  plan.forEach((tour, slot) => tour.forEach((service) => slots[service].push(slot)));
  const days = (service: number): number[] => slots[service].map((slot) => dayOf(week, slot));
  const {tours, deadlocked, outOfOrder} = planTimetable(week, plan);
  return [
    ...tours.flatMap((tour, slot) => tourFaults(week, tour, slot)),
    ...week.services.flatMap((service, index) => serviceFaults(week, service, days(index))),
    ...week.links.flatMap((link) => linkFaults(week, link, slots[link.first], slots[link.second])),
    ...deadlocked.map(({link, day}): BrokenRule => {
      const remedy = "Their nurses must take linked visits in the same order";
      return {rule: "link", message: `${nameLink(week, link)} wait without end on ${week.days[day]}. ${remedy}`};
    }),
    ...outOfOrder.map(({patient, day}): BrokenRule => {
      const calls = `The calls of ${week.patients[patient].id} on ${week.days[day]}`;
      return {rule: "order", message: `${calls} cannot come in the order of their windows, in these tours' order`};
    }),
    ...(deadlocked.length + outOfOrder.length > 0
      ? []
      : tours.flatMap((tour, slot) => timeFaults(week, plan, tour, slot))),
    ...limitFaults(week, plan)
  ];
}

/** A stated time may be rounded. */
const TIME_TOLERANCE = 0.01;

const HELD_BY: Record<TimedVisit["heldBy"], string> = {
  arrival: "its nurse cannot be there",
  window: "its window does not open",
  partner: "its linked visit does not allow it",
  patient: "the patient's previous call and rest do not end",
  appointment: "it is not due"
};

/** A tour's first appointment that cannot be kept, since the later ones mostly follow from it, and a misplaced break. */
function timeFaults(week: Week, plan: Plan, tour: TimedTour, slot: number): BrokenRule[] {
  const stated = week.version < 3 ? undefined : plan.appointments?.[slot];
  if (!stated) return [];
  const missed = tour.visits.findIndex(({start}, stop) => start > stated.starts[stop] + TIME_TOLERANCE);
  const where = `${week.nurses[nurseOf(week, slot)].id} on ${week.days[dayOf(week, slot)]}`;
  const fault = (text: string): BrokenRule[] => [{rule: "appointment", message: `${where}: ${text}`}];
  if (missed >= 0) {
    const {service, start, heldBy} = tour.visits[missed];
    const due = `${week.services[service].id} is due at ${clockTime(stated.starts[missed])}`;
    return fault(`${due}, but ${HELD_BY[heldBy]} until ${clockTime(start)}`);
  }
  if (stated.breakAt === undefined || tour.visits.length === 0) return [];
  const owed = week.shifts[slot].break;
  const pause = `the break at ${clockTime(stated.breakAt)}`;
  if (!owed || !tour.break) return fault(`${pause} is on a shift that has none`);
  if (stated.breakAt < owed.earliest - TIME_TOLERANCE || stated.breakAt > owed.latest + TIME_TOLERANCE) {
    return fault(`${pause} must begin from ${clockTime(owed.earliest)} to ${clockTime(owed.latest)}`);
  }
  const isBusy = tour.break.start > stated.breakAt + TIME_TOLERANCE;
  return isBusy ? fault(`${pause} cannot begin until ${clockTime(tour.break.start)}`) : [];
}

function limitFaults(week: Week, plan: Plan): BrokenRule[] {
  if (week.limits.length === 0) return [];
  const objectives = scorePlan(week, plan);
  return week.limits
    .filter(([term, most]) => objectives[term] > most + TOLERANCE)
    .map(([term, most]) => ({
      rule: "limit",
      message: `${term} is ${Number(objectives[term].toFixed(2))}, and its limit is ${most}`
    }));
}

function tourFaults(week: Week, {visits, overtime}: TimedTour, slot: number): BrokenRule[] {
  if (visits.length === 0) return [];
  const index = nurseOf(week, slot);
  const nurse = week.nurses[index];
  const day = dayOf(week, slot);
  if (!hasDay(nurse.days, day)) return [{rule: "duty", message: `${nurse.id} is not on duty on ${week.days[day]}`}];
  const faults = visits
    .map(({service}) => week.services[service])
    .filter((service) => !mayGive(service, index))
    .map((service) => staffingFault(week, service, nurse, week.days[day]));
  if (excessOvertime(week, {w: overtime}) === 0) return faults;
  const works = `${nurse.id} works ${Number(overtime.toFixed(2))} min of overtime on ${week.days[day]}`;
  return [...faults, {rule: "overtime", message: `${works}, and the limit is ${week.maxOvertimeMinutes}`}];
}

function staffingFault(week: Week, {id, skill}: Service, nurse: Nurse, day: string): BrokenRule {
  const reason = week.version < 3 ? "is not among its named nurses" : "may not give it";
  return skill !== undefined && !nurse.skills.includes(skill)
    ? {rule: "skill", message: `${id} on ${day} needs the skill ${skill}, which ${nurse.id} lacks`}
    : {rule: "named nurses", message: `${id} on ${day} is with ${nurse.id}, who ${reason}`};
}

function nameLink(week: Week, {first, second}: Link): string {
  return `${week.services[first].id} and ${week.services[second].id}`;
}

function linkFaults(week: Week, link: Link, firstSlots: number[], secondSlots: number[]): BrokenRule[] {
  const [firstDays, secondDays] = [firstSlots, secondSlots].map((slots) => daySet(slots.map((s) => dayOf(week, s))));
  const alone = listDays(firstDays ^ secondDays).map((day) => `only one is given on ${week.days[day]}`);
  const isSame = (a: number, b: number): boolean =>
    nurseOf(week, a) === nurseOf(week, b) && dayOf(week, a) === dayOf(week, b);
  const oneNurse = firstSlots
    .filter((slot) => secondSlots.some((other) => isSame(slot, other)))
    .map((slot) => `${week.nurses[nurseOf(week, slot)].id} gives both on ${week.days[dayOf(week, slot)]}`);
  return [...alone, ...oneNurse].map((fault) => ({
    rule: "link",
    message: `${nameLink(week, link)} are linked, and need two nurses on the same day, but ${fault}`
  }));
}

function serviceFaults(week: Week, service: Service, visitDays: number[]): BrokenRule[] {
  const {id, frequency, gapDays, allowedDays: days} = service;
  const faults: BrokenRule[] = [];
  // From version 3 a visit may be left open, at a price.
  if (visitDays.length > frequency || (visitDays.length < frequency && week.version < 3)) {
    faults.push({rule: "frequency", message: `${id} needs ${plural(frequency, "visit")}, but has ${visitDays.length}`});
  }
  visitDays.sort((a, b) => a - b);
  visitDays.forEach((day, index) => {
    const label = week.days[day];
    const previous = index > 0 ? visitDays[index - 1] : -Infinity;
    if (!hasDay(days, day)) {
      faults.push({rule: "allowed days", message: `${id} is allowed only ${nameDays(days, week.days)}, not ${label}`});
    }
    if (day === previous) {
      faults.push({rule: "gap", message: `${id} has two visits on ${label}`});
    } else if (day - previous <= gapDays) {
      const both = `${week.days[previous]} and ${label}`;
      faults.push({rule: "gap", message: `${id} needs ${nameGap(gapDays)} visits, but has them on ${both}`});
    }
  });
  return faults;
}
