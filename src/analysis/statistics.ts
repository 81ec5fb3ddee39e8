import {mean, sampleStandardDeviation} from "simple-statistics";
import {sum} from "../solver/lists.js";
import {TOLERANCE} from "../solver/model/objectives.js";
import {atMostHeads, criticalT, studentTails} from "./distributions.js";

/** A mean with its 95% confidence interval. One value alone gives an interval of no width. */
export interface Estimate {
  readonly count: number;
  readonly mean: number;
  readonly deviation: number;
  readonly low: number;
  readonly high: number;
}

export function estimate(values: ArrayLike<number>): Estimate {
  const list = Array.from(values);
  const count = list.length;
  const centre = mean(list);
  const deviation = count > 1 ? sampleStandardDeviation(list) : 0;
  const margin = count > 1 ? (criticalT(count - 1) * deviation) / Math.sqrt(count) : 0;
  return {count, mean: centre, deviation, low: centre - margin, high: centre + margin};
}

/** With fewer pairs that differ, nothing shows that the differences are anywhere near normal. */
const FEWEST_FOR_T = 8;

/** The differences b − a, and whether they are more than luck. Those within the tolerance are ties. */
export interface PairedTest extends Estimate {
  /** Student's test needs enough differences, and some scatter among them. The exact test needs neither. */
  readonly test: "t" | "exact";
  /** Two-sided. */
  readonly p: number;
  /** Cohen's d_z: the mean difference in deviations of the differences. There is none without scatter. */
  readonly effect?: number;
  readonly lower: number;
  readonly higher: number;
}

export function pairedTest(a: readonly number[], b: readonly number[]): PairedTest {
  const differences = a.map((value, index) => (Math.abs(b[index] - value) <= TOLERANCE ? 0 : b[index] - value));
  const untied = differences.filter((difference) => difference !== 0);
  const summary = estimate(differences);
  const effect = summary.deviation > TOLERANCE ? summary.mean / summary.deviation : undefined;
  const lower = untied.filter((difference) => difference < 0).length;
  const shared = {...summary, effect, lower, higher: untied.length - lower};
  if (untied.length < FEWEST_FOR_T || ofOneSize(untied)) return {...shared, test: "exact", p: signFlipP(untied)};
  const t = (Math.abs(summary.mean) / summary.deviation) * Math.sqrt(summary.count);
  return {...shared, test: "t", p: studentTails(t, summary.count - 1)};
}

function ofOneSize(differences: readonly number[]): boolean {
  return estimate(differences.map(Math.abs)).deviation <= 2 * TOLERANCE;
}

/**
 * Fisher's exact test. If the two sides were alike, each difference would be as likely with the other sign, so p is
 * the share of all choices of signs whose sum is as far from 0. For differences of one size that is the sign test.
 */
export function signFlipP(differences: readonly number[]): number {
  const count = differences.length;
  if (count === 0) return 1;
  if (ofOneSize(differences)) {
    const lower = differences.filter((difference) => difference < 0).length;
    const rarer = Math.min(lower, count - lower);
    // The binomial's tail, as a regularised beta function.
    return Math.min(1, 2 * atMostHeads(rarer, count));
  }
  const sums = differences.reduce((totals, step) => totals.flatMap((total) => [total + step, total - step]), [0]);
  const seen = Math.abs(sum(differences));
  return sums.filter((total) => Math.abs(total) >= seen - TOLERANCE).length / sums.length;
}

/** With as many more digits as it takes not to print a difference as nothing. */
function visibly(value: number, digits: number): string {
  return value !== 0 && Number(value.toFixed(digits)) === 0
    ? String(Number(value.toPrecision(1)))
    : value.toFixed(digits);
}

function describeLuck({test, p, lower, higher}: PairedTest): string {
  const result = `${test === "t" ? "paired t-test" : "exact test"}, ${p < 0.001 ? "p < 0.001" : `p = ${p.toFixed(3)}`}`;
  if (p < 0.05) return `That is more than luck would explain (${result}).`;
  // Even five differences that all agree happen by luck one time in sixteen.
  return `That could be luck (${result})${lower + higher < 6 ? ", and it takes six pairs that differ to rule luck out" : ""}.`;
}

/** A paired test in plain words. `a` and `b` name the two sides, and `measure` what was compared. */
export function describeTest(test: PairedTest, names: {a: string; b: string; measure: string}, digits = 1): string {
  const {count, lower, higher, effect} = test;
  if (count < 2) return "One pair of runs cannot tell a difference from luck. Add seeds.";
  if (lower + higher === 0) return `${names.a} and ${names.b} give the same ${names.measure} in every pair.`;
  const [direction, wins, sign] = test.mean < 0 ? ["lower", lower, -1] : ["higher", higher, 1];
  const [low, high] = [test.low, test.high].map((end) => sign * end).sort((x, y) => x - y);
  // The interval is Student's, so it is given only where his test is.
  const interval = test.test === "t" ? ` (95% interval ${visibly(low, digits)} to ${visibly(high, digits)})` : "";
  const ties = lower + higher < count ? `, with ${count - lower - higher} tied` : "";
  const difference = Math.abs(test.mean) <= TOLERANCE ? 0 : Math.abs(test.mean);
  const finding =
    `With ${names.b}, ${names.measure} is ${visibly(difference, digits)} ${direction} on average than with ` +
    `${names.a}${interval}, and ${direction} in ${wins} of ${count} pairs${ties}. ${describeLuck(test)}`;
  if (effect === undefined) return `${finding} The difference is the same in every pair.`;
  const size = Math.abs(effect);
  const word = size < 0.2 ? "negligible" : size < 0.5 ? "small" : size < 0.8 ? "medium" : "large";
  return `${finding} The effect is ${word} beside the scatter of the differences (d = ${size.toFixed(2)}).`;
}

export type Verdict = "holds" | "differs" | "undecided";

/** A claim that a quantity lies in a range holds if its whole interval does, and fails only if none of it does. */
export function verdictOn(
  {low, high}: Pick<Estimate, "low" | "high">,
  [least, most]: readonly [number, number]
): Verdict {
  if (low >= least && high <= most) return "holds";
  return high < least || low > most ? "differs" : "undecided";
}
