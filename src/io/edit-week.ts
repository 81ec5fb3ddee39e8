import type {WeekFile} from "../solver/model/week-file.js";
import {withEdits} from "./week-edits.js";
import {noticesAfterEdit} from "./week-notices.js";
import {parseWeek} from "./week.js";

export interface NotedWeek {
  readonly week: WeekFile;
  readonly notices: readonly string[];
}

/** The week with a change, and the notices that then hold. Throws if it would become impossible. */
export function editWeek({week, notices}: NotedWeek, change: Partial<WeekFile>): NotedWeek {
  const edited = parseWeek(withEdits(week, {fields: change}));
  return {week: edited, notices: noticesAfterEdit({week, notices}, edited)};
}
