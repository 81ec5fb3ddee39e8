import {readFileSync} from "node:fs";
import {escape, fromCSV, op, type ColumnTable} from "arquero";
import {STUDY_RUNS, type StudyRunName} from "../study.js";
import type {ReadingName} from "../../solver/settings.js";

/** The thesis's Table 3.7, as printed. */
export const TABLE_3_7 = {
  ils: {f: 551.83, cost: 405.89, loyalty: 143.7},
  alns: {f: 508.24, cost: 482.54, loyalty: 25.6}
};

export type RunName = StudyRunName | "initial";

/** One week's line of a table. The printed tables have fewer columns than ours. */
export type Line = {name: string} & Record<string, number>;

/** The tables of one source, by the run that they report. */
export type Tables = (run: RunName) => ColumnTable;

export interface Study {
  readonly printed: Tables;
  readonly ours: Tables;
  /** The runs of every reading that we tried. */
  readonly trials: ColumnTable;
}

/** From the files in data/. */
export function readStudy(): Study {
  const read = (path: string): ColumnTable => fromCSV(readFileSync(`data/${path}.csv`, "utf8"));
  const ours = read("results/stand-ins");
  const withCost = (table: ColumnTable): ColumnTable =>
    table.column("cost") ? table.derive({f: "d.cost + d.loyalty"}) : table.derive({cost: "d.u + 10 * d.w"});
  return {
    printed: (run) => withCost(read(`thesis/${run}`)),
    ours: (run) => ours.filter(escape((line: {run: string}) => line.run === run)).reify(),
    trials: read("results/readings")
  };
}

/** The study's name for a run under a reading. The construction and the other engines have only the one. */
function runUnder<Run extends RunName>(reading: ReadingName, run: Run): Run | StudyRunName {
  const name = `${reading}-${run}`;
  return Object.hasOwn(STUDY_RUNS, name) ? (name as StudyRunName) : run;
}

export function underReading(tables: Tables, reading: ReadingName): Tables {
  return (run) => tables(runUnder(reading, run));
}

export function linesOf(table: ColumnTable): Line[] {
  return table.objects() as Line[];
}

export function meanOf(table: ColumnTable, column: string): number {
  return table.rollup({mean: op.mean(column)}).get("mean") as number;
}

/**
 * Each week's change from one run to another, in percent. Table 3.6 takes it as a share of the first value, and
 * Table 5.4 of the second.
 */
export function changes(
  before: ColumnTable,
  after: ColumnTable,
  columns: readonly string[],
  base: "before" | "after" = "before"
): ColumnTable {
  const suffix = base === "before" ? 1 : 2;
  const percentOf = (column: string): string => `100 * (d.${column}_2 - d.${column}_1) / d.${column}_${suffix}`;
  return before
    .join(after, "name")
    .derive({
      requests: "d.requests_1",
      patients: "d.patients_1",
      ...Object.fromEntries(columns.map((column) => [column, percentOf(column)]))
    })
    .select("name", "requests", "patients", ...columns);
}
