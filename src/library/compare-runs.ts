import {describeTest, pairedTest} from "../analysis/statistics.js";
import {InputError} from "../io/input-error.js";
import {optionsOf, warnOfUnknown} from "../io/unknown-options.js";
import {groupBy} from "../solver/lists.js";

export interface Comparison {
  /** The column that tells the two sides apart. */
  readonly by: string;
  /** Its value on the first side. */
  readonly a: unknown;
  /** Its value on the second. */
  readonly b: unknown;
  /** The column to compare, which is `f` if absent. */
  readonly measure?: string;
  /** The columns in which the two rows of a pair agree, which are `["seed"]` if absent. */
  readonly pairs?: readonly string[];
}

const OPTIONS = optionsOf<Comparison>()(["by", "a", "b", "measure", "pairs"]);

/** Says whether two sides among the rows of `solveMany` differ by more than luck. Runs with no partner yet are left out. */
export function compareRuns(runs: readonly object[], comparison: Comparison): string {
  warnOfUnknown("compareRuns", comparison, OPTIONS);
  const {by, a, b, measure = "f", pairs = ["seed"]} = comparison;
  const rows = runs as readonly Record<string, unknown>[];
  const missing = [by, measure, ...pairs].find((column) => rows.some((row) => !(column in row)));
  if (missing) throw new InputError([`The rows have no column "${missing}", only ${Object.keys(rows[0]).join(", ")}.`]);

  const groups = groupBy(rows, (row) => JSON.stringify(pairs.map((column) => row[column])));
  const sides = [...groups.values()].map((group) => [a, b].map((side) => group.filter((row) => row[by] === side)));
  if (sides.flat().some(({length}) => length > 1)) {
    throw new InputError([
      `Several runs share their ${by} and ${pairs.join(" and ")}. Name every other factor in pairs.`
    ]);
  }
  const whole = sides.filter((pair) => pair.every(({length}) => length === 1));
  if (whole.length === 0) return `No run with “${a}” has a partner with “${b}” yet.`;
  const [first, second] = [0, 1].map((side) => whole.map((pair) => Number(pair[side][0][measure])));
  return describeTest(pairedTest(first, second), {a: `“${a}”`, b: `“${b}”`, measure});
}
