import type {WeekFile} from "../../solver/model/week-file.js";
import {hasDegrees} from "../week-faults.js";
import {csvText} from "./csv.js";

/** A week as the tables that `readWeek` reads, by file name. Its days must be named Mon to Sun. */
export function weekTables(week: WeekFile): Record<string, string> {
  let depot = "Hospital";
  while (week.patients.some(({id}) => id === depot)) depot += " (depot)";
  const places = [{...week.depot, id: depot}, ...week.patients];
  const axes = hasDegrees(week.depot) ? (["lat", "lon"] as const) : (["x", "y"] as const);
  const dayList = (days: readonly string[] = week.days): string => days.join(" ") || "none";
  const names = places.map(({id}) => id);
  return {
    "places.csv": csvText(
      ["place", "kind", ...axes],
      places.map((place, index) => [place.id, index === 0 ? "depot" : "patient", ...axes.map((axis) => place[axis])])
    ),
    "nurses.csv": csvText(
      ["nurse", "days"],
      week.nurses.map(({id, days}) => [id, dayList(days)])
    ),
    "services.csv": csvText(
      ["patient", "service", "minutes", "frequency", "gap_days", "days"],
      week.services.map((s) => [s.patient, s.type, s.minutes, s.frequency, s.gapDays ?? 0, dayList(s.days)])
    ),
    ...(week.travelMinutes && {
      "travel.csv": csvText(
        ["from \\ to", ...names],
        week.travelMinutes.map((row, from) => [names[from], ...row])
      )
    })
  };
}
