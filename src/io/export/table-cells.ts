// How times of day are written in tables.
import {clockTime} from "../../solver/model/clock.js";
import {hoursOn, type BreakEntry, type NurseEntry, type WeekFile} from "../../solver/model/week-file.js";
import type {Cell} from "./csv.js";

/** "07:30", with seconds if it has them, and "02:00 (+1)" on the next day. */
function clock(time: number): string {
  const seconds = Math.round(60 * (time > 1440 ? time - 1440 : time));
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return parts.map((part) => `${part}`.padStart(2, "0")).join(":") + (time > 1440 ? " (+1)" : "");
}

export function spanCell(spans: readonly (readonly number[])[], separator: string): string {
  return spans.map(([from, to]) => `${clock(from)}-${clock(to)}`).join(separator);
}

export function breakCell({minutes, window}: BreakEntry): string {
  return `${minutes} min from ${spanCell([window], "")}`;
}

export function rotaCell(week: WeekFile, nurse: NurseEntry, day: string): string {
  return (
    spanCell(
      hoursOn(week, nurse, day).map(({from, to}) => [from, to]),
      "; "
    ) || "off"
  );
}

/** By the clock where every time is a whole minute of one day, and else in minutes, which lose nothing. */
export function timeColumn(
  title: string,
  times: readonly (number | undefined)[]
): (time: number | undefined) => Record<string, Cell> {
  const isPlain = times.every((time = 0) => Number.isInteger(time) && time <= 1440);
  return (time) =>
    isPlain ? {[title]: time === undefined ? undefined : clockTime(time)} : {[`${title} (minutes)`]: time};
}
