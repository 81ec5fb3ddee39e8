import {escape, op, type ColumnTable} from "arquero";
import type {Method} from "../../solver/settings.js";
import type {Stage} from "./trials.js";

export interface Figures {
  readonly u: number;
  readonly loyalty: number;
  readonly balance: number;
  readonly cost: number;
  readonly f: number;
}

/** The means over weeks of one reading's runs. */
export interface Fit extends Figures {
  readonly stage: Stage;
  readonly reading: string;
  readonly method: Method;
  readonly returns: "best" | "last";
  readonly weeks: number;
}

function means(table: ColumnTable): ColumnTable {
  const columns = ["u", "loyalty", "balance", "cost", "f"].filter((name) => table.column(name));
  return table.rollup({weeks: op.count(), ...Object.fromEntries(columns.map((name) => [name, op.mean(name)]))});
}

export function meanFigures(table: ColumnTable): Figures {
  return means(table).object() as Figures;
}

/** Sums up the rows of data/results/readings.csv. */
export function fitsOf(trials: ColumnTable, stage: Stage): Fit[] {
  const runs = trials.filter(escape((line: {stage: string}) => line.stage === stage));
  return means(runs.groupby("stage", "reading", "method", "returns")).objects() as Fit[];
}

/** The fit whose u, loyalty and balance are off by the smallest product of factors. */
export function closestTo(printed: Figures, fits: readonly Fit[]): Fit {
  const keys = ["u", "loyalty", "balance"] as const;
  const distance = (fit: Fit): number =>
    keys.reduce((total, key) => total + Math.abs(Math.log(fit[key] / printed[key])), 0);
  return fits.reduce((best, fit) => (distance(fit) < distance(best) ? fit : best));
}
