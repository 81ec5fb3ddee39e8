import {readdirSync, readFileSync} from "node:fs";
import {cpus} from "node:os";
import {join} from "node:path";
import Papa from "papaparse";
import {mean} from "simple-statistics";
import {signed} from "../components/format.js";
import {parseWeek} from "../io/week.js";
import type {Report} from "../runner/live-run.js";
import {openThread} from "../runner/node/threads.js";
import {range} from "../solver/lists.js";
import {brokenRules} from "../solver/model/rules.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";
import {withDefaults, type Settings} from "../solver/settings.js";

export const MACHINE = `${cpus()[0].model.trim()}, ${cpus().length} cores, Node ${process.versions.node}`;

export interface Case {
  readonly week: Week;
  readonly reference: number;
  readonly thesisLiteral?: number;
  readonly family?: string;
}

export interface Measured extends Case {
  readonly reports: readonly Report[];
}

export interface Bench {
  readonly cases: readonly Case[];
  readonly folder?: string;
  readonly seeds: number;
  /** For the suites of weeks with rules, and the unified one: the longest time limit, and a CSV file for the one-day results. */
  readonly seconds: number;
  readonly save?: string;
  /** For the suite sooner: another checkout of Rounds, installed. */
  readonly against?: string;
}

/** The weeks of a folder that its reference.csv lists. */
export function readCases(folder: string): Case[] {
  const files = readdirSync(folder);
  if (!files.includes("reference.csv")) return [];
  const text = readFileSync(join(folder, "reference.csv"), "utf8");
  const {data} = Papa.parse<{name: string; reference: number; thesis_literal?: number; family?: string}>(text, {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true
  });
  return data.map(({name, reference, thesis_literal, family}) => ({
    week: indexWeek({...parseWeek(JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8"))), name}),
    reference,
    thesisLiteral: thesis_literal,
    family
  }));
}

/** One run in a new thread, so that it begins as cold as a user's does. */
export async function coldRun(week: Week, given: Partial<Settings>, seconds: number): Promise<Report> {
  const thread = openThread();
  const report = await thread
    .call((remote) => remote.solve({week, settings: withDefaults(given, week), budget: {seconds}}))
    .finally(thread.close);
  const broken = report.plans.flatMap(({plan}) => brokenRules(week, plan));
  if (broken.length > 0) throw new Error(`${week.name}: ${broken[0].message}`);
  return report;
}

export async function overSeeds(
  seeds: number,
  week: Week,
  given: Partial<Settings>,
  seconds: number
): Promise<Report[]> {
  const reports: Report[] = [];
  for (const seed of range(seeds)) reports.push(await coldRun(week, {...given, seed: String(seed + 1)}, seconds));
  return reports;
}

export function meanOf<T>(items: readonly T[], value: (item: T, index: number) => number): number {
  return mean(items.map(value));
}

/** What a shorter time limit would have returned, since the clock never steers a run. */
export function bestAt({history, plans, seconds: total}: Report, seconds: number): number {
  return seconds >= total ? plans[0].objectives.f : history.findLast((sample) => sample.seconds <= seconds)!.best;
}

/** The mean gap of some weeks' runs to their references after so many seconds, with the worst run's in brackets. */
export function gapsAt(measured: readonly Measured[], seconds: number): string {
  const gaps = measured.flatMap(({reference, reports}) =>
    reports.map((report) => 100 * (bestAt(report, seconds) / reference - 1))
  );
  return `${signed(mean(gaps), 2)}% (${signed(Math.max(...gaps), 2)}%)`;
}

export function speedOf(reports: readonly Report[]): number {
  return meanOf(reports, ({iterations, seconds}) => iterations / seconds);
}

/** Prints a Markdown table a row at a time, as the results come. */
export function beginTable(title: string, headings: readonly string[]): (...cells: (string | number)[]) => void {
  const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n`);
  row(...headings);
  row(...headings.map(() => "---"));
  return row;
}
