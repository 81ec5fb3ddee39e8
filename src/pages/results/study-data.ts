import {escape, fromCSV, op, type ColumnTable} from "arquero";
import type {StudyRunName} from "../../course/study.js";

export type PrintedName = "initial" | "ils" | "moils" | "mosimils";
export type RunName = StudyRunName | "initial";

/** One week's line of a table. The printed tables have fewer columns than ours. */
export type Line = {name: string} & Record<string, number>;

export interface StudyFile {
  readonly printed: Record<PrintedName, string>;
  readonly ours: string;
}

/** The tables of one source, by the run that they report. */
export type Tables = (run: RunName) => ColumnTable;

export interface Study {
  readonly printed: Tables;
  readonly ours: Tables;
}

export function readStudy(file: StudyFile): Study {
  const ours = fromCSV(file.ours);
  const withCost = (table: ColumnTable): ColumnTable =>
    table.column("cost") ? table.derive({f: "d.cost + d.loyalty"}) : table.derive({cost: "d.u + 10 * d.w"});
  return {
    printed: (run) => withCost(fromCSV(file.printed[run as PrintedName])),
    ours: (run) => ours.filter(escape((line: {run: string}) => line.run === run)).reify()
  };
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
