import type {ScoredPlan} from "../../solver/search/archive.js";
import {csvText} from "./csv.js";
import {clockTime, type NurseRoster} from "./roster.js";

function tidy(minutes: number): number {
  return Number(minutes.toFixed(6));
}

/** One row per visit. The drive back to the depot stands on a tour's last row. */
export function planCsv(team: readonly NurseRoster[]): string {
  return csvText(
    [
      "nurse",
      "day",
      "order",
      "patient",
      "service",
      "type",
      "start",
      "end",
      "travel_minutes",
      "care_minutes",
      "return_minutes"
    ],
    team.flatMap(({nurse, days}) =>
      days.flatMap(({label, visits, travelHome}) =>
        visits.map(({patient, service, type, start, end, travel}, index) => [
          ...[nurse, label, index + 1, patient, service, type, clockTime(start), clockTime(end)],
          ...[travel, end - start, index === visits.length - 1 ? travelHome : 0].map(tidy)
        ])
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
