import * as statistics from "../analysis/statistics.js";
import {InputError} from "../io/input-error.js";

export {describeTest, type Estimate, type PairedTest} from "../analysis/statistics.js";

function numbers(name: string, values: Iterable<number>): number[] {
  const list = Symbol.iterator in Object(values) ? [...values] : [];
  if (list.length > 0 && list.every(Number.isFinite)) return list;
  throw new InputError([`${name} takes one or more finite numbers in a list, such as rows.map((row) => row.f).`]);
}

/** The mean of some values, with its 95% confidence interval from `low` to `high`, by Student's t. */
export function interval(values: Iterable<number>): statistics.Estimate {
  return statistics.estimate(numbers("interval", values));
}

/** The differences b − a of runs that are paired by position, as by seed, and whether they are more than luck. */
export function pairedTest(a: Iterable<number>, b: Iterable<number>): statistics.PairedTest {
  const [first, second] = [a, b].map((values) => numbers("pairedTest", values));
  if (first.length === second.length) return statistics.pairedTest(first, second);
  throw new InputError([
    `pairedTest needs two lists of one length, and was given ${first.length} and ${second.length}.`
  ]);
}
