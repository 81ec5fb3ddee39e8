import type {WeekFile} from "../solver/model/week-file.js";

export interface ReadOptions {
  /** These replace what the files say. Tables say nothing of them. */
  readonly name?: string;
  readonly shiftMinutes?: number;
  readonly maxOvertimeMinutes?: number;
}

export interface ReadWeek {
  readonly week: WeekFile;
  /** Every assumption made, and anything that looks odd. */
  readonly notices: string[];
}
