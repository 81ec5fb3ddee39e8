import {hasDay, nameDays} from "./days.js";
import {excessOvertime} from "./objectives.js";
import {dayOf, nurseOf, tourMinutes, type Plan} from "./plan.js";
import type {Service, Week} from "./week.js";

export interface BrokenRule {
  readonly rule: "duty" | "allowed days" | "frequency" | "gap" | "overtime";
  readonly message: string;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a day between", "2 days between". */
export function nameGap(gapDays: number): string {
  return `${gapDays === 1 ? "a day" : `${gapDays} days`} between`;
}

/** Every rule that the plan breaks, in words. A valid plan gives an empty list. */
export function brokenRules(week: Week, plan: Plan): BrokenRule[] {
  const visitDays = week.services.map((): number[] => []);
  plan.forEach((tour, slot) => tour.forEach((service) => visitDays[service].push(dayOf(week, slot))));
  return [
    ...plan.flatMap((_, slot) => tourFaults(week, plan, slot)),
    ...week.services.flatMap((service, index) => serviceFaults(week, service, visitDays[index]))
  ];
}

function tourFaults(week: Week, plan: Plan, slot: number): BrokenRule[] {
  if (plan[slot].length === 0) return [];
  const nurse = week.nurses[nurseOf(week, slot)];
  const day = dayOf(week, slot);
  if (!hasDay(nurse.days, day)) return [{rule: "duty", message: `${nurse.id} is not on duty on ${week.days[day]}`}];
  const w = tourMinutes(week, plan[slot]) - week.shiftMinutes;
  if (excessOvertime(week, {w}) === 0) return [];
  const overtime = `${Number(w.toFixed(2))} min of overtime on ${week.days[day]}`;
  return [{rule: "overtime", message: `${nurse.id} works ${overtime}, and the limit is ${week.maxOvertimeMinutes}`}];
}

function serviceFaults(week: Week, {id, frequency, gapDays, days}: Service, visitDays: number[]): BrokenRule[] {
  const faults: BrokenRule[] = [];
  if (visitDays.length !== frequency) {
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
