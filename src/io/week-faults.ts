import {daySet, nameDays, roomForVisits} from "../solver/model/days.js";
import {nameGap, plural} from "../solver/model/rules.js";
import {placesOf, versionOf, type Place, type ServiceEntry, type WeekFile} from "../solver/model/week-file.js";
import {visitCount} from "../solver/model/week.js";
import {LIMITS} from "./limits.js";
import {ruleFaults} from "./rule-faults.js";
import {dayOffsets, weekdaysOf} from "./weekdays.js";

const LONGEST_DRIVE = 1e9;

export const TWICE_A_DAY =
  "A service has one visit a day at most: use a row or a service for each time of day, each with its own window.";

export function hasDegrees({lat, lon}: Place): boolean {
  return lat !== undefined && lon !== undefined;
}

export function hasKilometres({x, y}: Place): boolean {
  return x !== undefined && y !== undefined;
}

/** The depot, the patients and the bases, as the travel matrix orders them. */
export function placeNames(week: WeekFile): string[] {
  return ["the depot", ...week.patients.map(({id}) => id), ...(week.bases ?? []).map(({id}) => `the base ${id}`)];
}

/** Everything that would make a well-formed week impossible to plan. */
export function weekFaults(week: WeekFile): string[] {
  const patients = new Set(week.patients.map(({id}) => id));
  const staffed = new Set(week.nurses.flatMap(({days}) => days));
  const visits = visitCount(week);
  const faults = [
    ...duplicates("days", week.days),
    ...(["patients", "bases", "nurses", "services"] as const).flatMap((key) =>
      duplicates(
        key,
        (week[key] ?? []).map(({id}) => id)
      )
    ),
    ...week.nurses.flatMap(({id, days}) => [...unknownDays(week, id, days), ...duplicates(`days of ${id}`, days)]),
    ...(staffed.size > 0 ? [] : ["No nurse is on duty on any day. Add a nurse, and give her days."]),
    ...week.services.flatMap((service) => [
      ...(patients.has(service.patient)
        ? []
        : [`${service.id} is for the unknown patient ${service.patient}. Add the patient, or correct the id.`]),
      ...timingFaults(week, service, versionOf(week) < 3 ? staffed : new Set(week.days))
    ]),
    ...(visits > LIMITS.visits ? [`The week has ${visits} visits, and the limit is ${LIMITS.visits}. Split it.`] : []),
    ...(week.travelMinutes ? matrixFaults(week.travelMinutes, placeNames(week)) : coordinateFaults(week))
  ];
  return faults.length > 0 ? faults : ruleFaults(week);
}

function duplicates(what: string, ids: readonly string[]): string[] {
  const seen = new Set<string>();
  const repeated = new Set(ids.filter((id) => seen.size === seen.add(id).size));
  return [...repeated].map((id) => `Duplicate id: ${id} appears twice among the ${what}. Rename or remove one.`);
}

function unknownDays(week: Pick<WeekFile, "days">, owner: string, days: readonly string[]): string[] {
  return days
    .filter((day) => !week.days.includes(day))
    .map((day) => `${owner} names the unknown day "${day}". Use one of ${week.days.join(", ")}.`);
}

/** What a gap means in a week that skips days, as one of Mon, Wed and Fri does. Undefined for any other week. */
export function skippedDaysAdvice({days}: Pick<WeekFile, "days">): string | undefined {
  const weekdays = weekdaysOf(days);
  if (!weekdays || dayOffsets(weekdays).at(-1) === days.length - 1) return undefined;
  const remedy = 'To count the others, list them in the week\'s "days" too, with no nurse on duty.';
  return `Gaps count only the days that the week lists (${days.join(", ")}). ${remedy}`;
}

/** Why a service's visits cannot all be placed, if they cannot. */
export function timingFaults(week: Pick<WeekFile, "days">, service: ServiceEntry, staffed: Set<string>): string[] {
  const {id, frequency, days: labels = week.days} = service;
  const unknown = unknownDays(week, id, labels);
  if (unknown.length > 0) return unknown;
  const gapDays = Math.min(Math.max(service.gapDays ?? 0, 0), week.days.length);
  const allowed = daySet(labels.map((label) => week.days.indexOf(label)));
  const unstaffed = daySet(labels.filter((label) => !staffed.has(label)).map((label) => week.days.indexOf(label)));
  const fits = (days: number): boolean => roomForVisits({frequency, gapDays, days}) >= frequency;
  if (fits(allowed & ~unstaffed)) return [];

  const spacing = gapDays > 0 && frequency > 1 ? ` with ${nameGap(gapDays)}` : "";
  const needs = `${id} needs ${plural(frequency, "visit")}${spacing}`;
  const allowedDays = nameDays(allowed, week.days);
  if (!fits(allowed)) {
    if (frequency > week.days.length) return [`${needs} in ${plural(week.days.length, "day")}. ${TWICE_A_DAY}`];
    const hasEveryDay = new Set(labels).size === week.days.length;
    const remedy = hasEveryDay
      ? "Shorten the gap, or ask for fewer visits."
      : "Allow more days, or ask for fewer visits.";
    const twice = frequency % labels.length === 0 && frequency > labels.length ? ` ${TWICE_A_DAY}` : "";
    return [`${needs}, but is allowed only ${allowedDays}. ${(spacing && skippedDaysAdvice(week)) || remedy}${twice}`];
  }
  const nobody = `nobody is on duty on ${nameDays(unstaffed, week.days)}`;
  return [`${needs} and is allowed ${allowedDays}, but ${nobody}. Put a nurse on duty, or allow other days.`];
}

function matrixFaults(matrix: readonly unknown[], places: readonly string[]): string[] {
  const size = places.length;
  const needed = `It needs ${size}: one for the depot and one for each patient${places.at(-1)!.startsWith("the base ") ? " and base" : ""}`;
  if (matrix.length !== size) return [`travelMinutes has ${plural(matrix.length, "row")}. ${needed}.`];
  return matrix.flatMap((row, from) => {
    if (!Array.isArray(row) || row.length !== size) {
      const length = plural(Array.isArray(row) ? row.length : 0, "value");
      return [`travelMinutes is ragged: row ${from} (from ${places[from]}) has ${length}. ${needed}.`];
    }
    const to = row.findIndex(
      (cell, to) => to !== from && !(typeof cell === "number" && cell >= 0 && cell <= LONGEST_DRIVE)
    );
    if (to < 0) return [];
    const cell = `travelMinutes[${from}][${to}] (from ${places[from]} to ${places[to]})`;
    if (typeof row[to] === "number" && row[to] > LONGEST_DRIVE) {
      const remedy = "If it stands for no road, a smaller number such as 9999 does as well.";
      return [`${cell} is ${row[to]}, and the limit is ${LONGEST_DRIVE.toLocaleString("en")} minutes. ${remedy}`];
    }
    return [`${cell} is ${row[to] < 0 ? "negative: " : ""}${JSON.stringify(row[to])}. Give minutes, 0 or more.`];
  });
}

function coordinateFaults(week: WeekFile): string[] {
  const places = placesOf(week);
  if (places.every(hasDegrees) || places.every((place) => hasKilometres(place) && !hasDegrees(place))) return [];
  const inDegrees = places.some(hasDegrees);
  const wanted = inDegrees ? "lat and lon" : "x and y (or lat and lon)";
  return placeNames(week)
    .filter((_, index) => !(inDegrees ? hasDegrees : hasKilometres)(places[index]))
    .map((name) => `There are no ${wanted} for ${name}. Add them, or give travelMinutes for the whole week.`);
}
