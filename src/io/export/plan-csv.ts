import type {ScoredPlan} from "../../solver/search/archive.js";
import {csvText, type Cell} from "./csv.js";
import {clockTime, type NurseRoster, type RosterVisit} from "./roster.js";

function tidy(minutes: number): number {
  return Number(minutes.toFixed(6));
}

const COLUMNS = [
  ...["nurse", "day", "order", "patient", "service", "type", "start", "end"],
  ...["travel_minutes", "care_minutes", "return_minutes"]
];
const TIME_COLUMNS = ["window_opens", "window_closes", "wait_minutes", "late_minutes", "partner", "partner_service"];
const NAME_COLUMNS = ["patient_name", "address", "nurse_name"];

function timeCells({window, wait, late, partner}: RosterVisit): Cell[] {
  return [...(window?.map(clockTime) ?? ["", ""]), tidy(wait), tidy(late), partner?.nurse, partner?.service];
}

/** One row per visit. The drive back stands on a tour's last row. Times and names follow, where the week has any. */
export function planCsv(team: readonly NurseRoster[]): string {
  const {times, names} = team[0]?.has ?? {};
  return csvText(
    [...COLUMNS, ...(times ? TIME_COLUMNS : []), ...(names ? NAME_COLUMNS : [])],
    team.flatMap(({nurse, name, days}) =>
      days.flatMap(({label, visits, travelHome}) =>
        visits.map((visit, index) => {
          const {patient, service, type, start, end, travel} = visit;
          return [
            ...[nurse, label, index + 1, patient, service, type, clockTime(start), clockTime(end)],
            ...[travel, end - start, index === visits.length - 1 ? travelHome : 0].map(tidy),
            ...(times ? timeCells(visit) : []),
            ...(names ? [visit.name, visit.address, name] : [])
          ];
        })
      )
    )
  );
}

/** One row per plan. */
export function frontCsv(week: string, plans: readonly ScoredPlan[]): string {
  const planned = ["cost", "loyalty", "balance", "u", "w", "f"] as const;
  const simulated = plans.some(({expected}) => expected) ? (["cost", "balance", "f"] as const) : [];
  return csvText(
    ["week", "plan", ...planned, ...simulated.map((key) => `simulated_${key}`)],
    plans.map(({objectives, expected}, index) => [
      ...[week, index + 1],
      ...planned.map((key) => objectives[key]),
      ...simulated.map((key) => expected?.[key])
    ])
  );
}
