import {builtInWeek} from "../../io/catalogue.js";
import {InputError, messageOf} from "../../io/input-error.js";
import {sum} from "../../solver/lists.js";
import {TOLERANCE} from "../../solver/model/objectives.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {acceptance} from "./acceptance.js";
import type {Answer, Assignment, Tools} from "./assignment.js";
import {construction} from "./construction.js";
import {neighbourhood} from "./neighbourhood.js";
import {noise} from "./noise.js";
import {pool} from "./pool.js";

export const ASSIGNMENTS: Readonly<Record<string, Assignment>> = {construction, neighbourhood, acceptance, pool, noise};

/** Of 100. The rest are for the report, which a person marks. */
export const MARKS = {checks: 40, race: 30};

export interface CheckRow {
  readonly check: string;
  readonly passed: boolean;
  /** Why it failed, and what to try. */
  readonly explanation: string;
}

export interface Heat {
  readonly week: WeekFile;
  readonly seed: string;
  readonly baseline: number;
}

export interface RaceRow {
  readonly week: string;
  readonly seed: string;
  readonly baseline: number;
  /** Absent if the run failed, and `fault` says how. */
  readonly yours?: number;
  readonly won: boolean;
  readonly fault?: string;
}

export interface Marking {
  readonly checks: readonly CheckRow[];
  /** One for each week and seed. None if the first check failed. */
  readonly runs: readonly RaceRow[];
  /** What `yours` and `baseline` are. */
  readonly measure: string;
  /** Out of 70: 40 shared among the checks, and, once all pass, 30 among the runs in which the baseline is beaten. */
  readonly marks: number;
  /** All of that in a sentence. */
  readonly summary: string;
}

export function assignmentNamed(name: string): Assignment {
  if (Object.hasOwn(ASSIGNMENTS, name)) return ASSIGNMENTS[name];
  throw new InputError([`There is no homework "${name}". Choose ${Object.keys(ASSIGNMENTS).join(", ")}.`]);
}

/** The baseline on every week and seed. Without any, those on which students practise. */
export async function heatsOf(
  {run, week: practice}: Assignment,
  tools: Tools,
  weeks: readonly WeekFile[] = [builtInWeek(practice)!],
  seeds: readonly (string | number)[] = [1, 2, 3]
): Promise<Heat[]> {
  const heats: Heat[] = [];
  for (const week of weeks) {
    for (const seed of seeds.map(String)) heats.push({week, seed, baseline: await run(week, seed, tools)});
  }
  return heats;
}

/** `guard` ends a check that never returns, where that can be done. */
export function checksOf({checks}: Assignment, answer: Answer, guard = (work: () => void) => work()): CheckRow[] {
  const rows: CheckRow[] = [];
  for (const [check, objection] of Object.entries(checks)) {
    let explanation = "Not tried, since the first check failed.";
    try {
      if (rows[0]?.passed ?? true) guard(() => (explanation = objection(answer) || ""));
    } catch (error) {
      explanation = explain(error);
    }
    rows.push({check, passed: explanation === "", explanation});
  }
  return rows;
}

/** With the line, where the stack names a cell or a hand-in. */
function explain(error: unknown): string {
  const [, isCell, line] = /\b(?:(cell)-\d+|hand-in)\.js:(\d+)/.exec((error as Error)?.stack ?? "") ?? [];
  return `${messageOf(error)}${line ? ` (line ${line}${isCell ? " of its cell" : ""})` : ""}`;
}

export async function race(
  assignment: Assignment,
  answer: Answer,
  {week, seed, baseline}: Heat,
  tools: Tools
): Promise<RaceRow> {
  const heat = {week: week.name, seed, baseline};
  try {
    const yours = await assignment.run(week, seed, tools, answer);
    return {...heat, yours, won: (assignment.higherIsBetter ? yours - baseline : baseline - yours) > TOLERANCE};
  } catch (error) {
    return {...heat, won: false, fault: explain(error)};
  }
}

/** `heats` counts the runs that there should have been. */
export function markingOf(
  assignment: Assignment,
  checks: readonly CheckRow[],
  runs: readonly RaceRow[],
  heats: number
): Marking {
  const passed = sum(checks.map((row) => Number(row.passed)));
  const won = sum(runs.map((row) => Number(row.won)));
  const all = Object.keys(assignment.checks).length;
  // An answer that does nothing useful can still win a run by luck.
  const forRace = passed === all ? (MARKS.race * won) / Math.max(heats, 1) : 0;
  const marks = Math.round((MARKS.checks * passed) / all + forRace);
  const raced =
    runs.length > 0 ? `It beats ${assignment.baseline} in ${won} of ${heats} runs.` : "It has not been raced.";
  const summary = `It passes ${passed} of ${all} checks. ${raced} That makes ${marks} of ${MARKS.checks + MARKS.race} marks.`;
  return {checks, runs, measure: assignment.measure, marks, summary};
}
