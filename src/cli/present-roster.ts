import {describeGain, rosterGains} from "../analysis/roster-gain.js";
import {checkPlans, startFaults} from "../io/check-plan.js";
import type {StatedObjectives} from "../io/plan-file.js";
import {some, type ReadWeek} from "../io/reading.js";
import {indexWeek} from "../solver/model/index-week.js";
import {describeObjectives} from "./terminal.js";

/** Enough to show what there is to gain, and short enough not to be asked for. */
const QUICK_SEARCH = {iterations: 50_000, seconds: 2};

/** The score of the roster that came with a list of visits, if one did, beside that of a plan. */
export function describeRoster({week, roster}: ReadWeek, planned?: StatedObjectives): string[] {
  if (!roster) return [];
  const [{objectives, faults}] = checkPlans(indexWeek(week), roster);
  const row = (label: string, ...cells: string[]): string =>
    `  ${label.padEnd(32)}${cells.map((cell) => cell.padStart(10)).join("")}`;
  const gains = rosterGains(objectives, planned).map(({label, present, planned}) =>
    row(label, present.toFixed(1), planned?.toFixed(1) ?? "")
  );
  return [
    `The present roster: ${describeObjectives(objectives)}`,
    ...(faults.length > 0 ? [`  It breaks rules that a plan keeps, which flatters its score: ${some(faults, 3)}`] : []),
    ...(planned ? [describeGain(objectives, planned), row("", "present", "this plan"), ...gains] : [])
  ];
}

/** As `describeRoster`, beside what a short search makes of it. */
export async function tryToBeatRoster(reading: ReadWeek): Promise<string[]> {
  const {week, roster} = reading;
  if (!roster) return [];
  const indexed = indexWeek(week);
  const fits = startFaults(indexed, checkPlans(indexed, roster)[0].plan).length === 0;
  // The engines are slow to load, and most checks need none.
  const {solve} = await import("../index.js");
  const {objectives, run} = await solve(week, {...QUICK_SEARCH, start: fits ? roster : undefined});
  const [score, ...rest] = describeRoster(reading, objectives);
  const effort = `${run.iterations.toLocaleString("en")} iterations`;
  const found = `A short search (${effort}) finds: ${describeObjectives(objectives)}`;
  const faults = rest.filter((line) => line.startsWith("  It breaks"));
  return [score, ...faults, found, ...rest.slice(faults.length), "For a plan, and a longer search, run rounds solve."];
}
