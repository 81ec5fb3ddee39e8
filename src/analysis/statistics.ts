import jStat from "jstat";
import {mean, sampleStandardDeviation} from "simple-statistics";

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
  const margin = count > 1 ? (jStat.studentt.inv(0.975, count - 1) * deviation) / Math.sqrt(count) : 0;
  return {count, mean: centre, deviation, low: centre - margin, high: centre + margin};
}

/** The differences b − a, with Student's paired test. */
export interface PairedTest extends Estimate {
  /** Two-sided. */
  readonly p: number;
  /** Cohen's d_z: the mean difference in deviations of the differences. */
  readonly effect: number;
  readonly lower: number;
  readonly higher: number;
}

export function pairedTest(a: readonly number[], b: readonly number[]): PairedTest {
  const differences = a.map((value, index) => b[index] - value);
  const summary = estimate(differences);
  const effect = summary.mean === 0 || summary.count < 2 ? 0 : summary.mean / summary.deviation;
  const t = Math.abs(effect) * Math.sqrt(summary.count);
  const p = t === 0 ? 1 : t === Infinity ? 0 : 2 * jStat.studentt.cdf(-t, summary.count - 1);
  const lower = differences.filter((difference) => difference < 0).length;
  return {...summary, p, effect, lower, higher: differences.filter((difference) => difference > 0).length};
}

/** A paired test in plain words. `a` and `b` name the two sides, and `measure` what was compared. */
export function describeTest(test: PairedTest, names: {a: string; b: string; measure: string}, digits = 1): string {
  if (test.count < 2) return "One pair of runs cannot tell a difference from luck. Add seeds.";
  if (test.lower + test.higher === 0) return `${names.a} and ${names.b} give the same ${names.measure} in every pair.`;
  const [direction, wins] = test.mean < 0 ? ["lower", test.lower] : ["higher", test.higher];
  const [low, high] = [test.low, test.high].map((end) => end * (Math.sign(test.mean) || 1)).sort((x, y) => x - y);
  const size = Math.abs(test.effect);
  const word = size < 0.2 ? "negligible" : size < 0.5 ? "small" : size < 0.8 ? "medium" : "large";
  const p = test.p < 0.001 ? "p < 0.001" : `p = ${test.p.toFixed(3)}`;
  const verdict = test.p < 0.05 ? "That is more than luck would explain" : "That could be luck";
  return (
    `With ${names.b}, ${names.measure} is ${Math.abs(test.mean).toFixed(digits)} ${direction} on average than with ` +
    `${names.a} (95% interval ${low.toFixed(digits)} to ${high.toFixed(digits)}), and ${direction} in ${wins} of ` +
    `${test.count} pairs. ${verdict} (paired t-test, ${p}). The effect is ${word} beside the scatter of the ` +
    `differences (d = ${size === Infinity ? "∞" : size.toFixed(2)}).`
  );
}
