import * as v from "valibot";
import type {ScoredPlan} from "../../solver/search/archive.js";
import {csvText, type Cell} from "./csv.js";
import {clockTime, type NurseRoster, type RosterDay, type RosterGap, type RosterVisit} from "./roster.js";

function tidy(minutes: number): number {
  return Number(minutes.toFixed(6));
}

const COLUMNS = [
  ...["nurse", "day", "order", "patient", "service", "type", "start", "end"],
  ...["travel_minutes", "care_minutes", "return_minutes"]
];
const TIME_COLUMNS = ["window_opens", "window_closes", "wait_minutes", "late_minutes", "partner", "partner_service"];
const NAME_COLUMNS = ["patient_name", "address", "nurse_name"];

function windowCells(window: RosterVisit["window"]): Row {
  return window ? {window_opens: clockTime(window[0]), window_closes: clockTime(window[1])} : {};
}

type Row = Partial<Record<string, Cell>>;

function visitRow(visit: RosterVisit): Row {
  const {patient, service, type, start, end, travel, window, wait, late, partner, name, address} = visit;
  return {
    ...{patient, service, type, start: clockTime(start), end: clockTime(end)},
    ...{travel_minutes: tidy(travel), care_minutes: tidy(end - start), ...windowCells(window)},
    ...{wait_minutes: tidy(wait), late_minutes: tidy(late), partner: partner?.nurse, partner_service: partner?.service},
    ...{patient_name: name, address}
  };
}

/** `earlier` visits were made on her earlier shifts of the day. */
function tourRows({visits, travelHome, break: pause}: RosterDay, earlier: number): Row[] {
  const rows = visits.map((visit, index): Row => ({
    ...visitRow(visit),
    order: earlier + index + 1,
    return_minutes: index === visits.length - 1 ? tidy(travelHome) : 0
  }));
  if (!pause) return rows;
  return rows.toSpliced(pause.position, 0, {type: "break", start: clockTime(pause.start), end: clockTime(pause.end)});
}

function gapRow({day, patient, service, type, minutes, window, name, address}: RosterGap): Row {
  return {
    day,
    order: "open",
    patient,
    service,
    type,
    care_minutes: minutes,
    ...windowCells(window),
    patient_name: name,
    address
  };
}

/**
 * One row per visit, the open ones first, and one per break. The drive back stands on a tour's last visit. Times and
 * names follow, where the week has any.
 */
export function planCsv(team: readonly NurseRoster[], gaps: readonly RosterGap[] = []): string {
  const {times, names} = team[0]?.has ?? {};
  const columns = [...COLUMNS, ...(times ? TIME_COLUMNS : []), ...(names ? NAME_COLUMNS : [])];
  const staffed = team.flatMap(({nurse, name, days}) =>
    days.flatMap((tour, index) => {
      const earlier = days.slice(0, index).flatMap(({day, visits}) => (day === tour.day ? visits : []));
      return tourRows(tour, earlier.length).map((row): Row => ({...row, nurse, nurse_name: name, day: tour.label}));
    })
  );
  return csvText(
    columns,
    [...gaps.map(gapRow), ...staffed].map((row) => columns.map((column) => row[column]))
  );
}

const VALUES = v.record(v.string(), v.unknown());
const SAVED_FRONT = v.object({
  run: v.object({objectives: v.array(v.string())}),
  plans: v.array(v.object({objectives: VALUES, simulated: v.optional(VALUES)}))
});

/** One row per plan. */
export function frontCsv(week: string, plans: readonly ScoredPlan[], saved?: unknown): string {
  const planned = ["cost", "loyalty", "balance", "u", "w", "f"] as const;
  const simulated = plans.some(({expected}) => expected) ? (["cost", "balance", "f"] as const) : [];
  // A reader's term, like risk, cannot be scored again here, so it is given as the saved front states it.
  const front = v.is(SAVED_FRONT, saved) ? saved : undefined;
  const others = front?.run.objectives.filter((name) => !planned.some((key) => key === name)) ?? [];
  const stated = (index: number, name: string): number | undefined => {
    const value = front?.plans[index].objectives[name] ?? front?.plans[index].simulated?.[name];
    return typeof value === "number" ? value : undefined;
  };
  return csvText(
    ["week", "plan", ...planned, ...simulated.map((key) => `simulated_${key}`), ...others],
    plans.map(({objectives, expected}, index) => [
      ...[week, index + 1],
      ...planned.map((key) => objectives[key]),
      ...simulated.map((key) => expected?.[key]),
      ...others.map((name) => objectives[name] ?? stated(index, name))
    ])
  );
}
