import {groupBy, range} from "../../solver/lists.js";
import {estimate, pairedTest, type Estimate, type PairedTest} from "../statistics.js";
import type {Row} from "./row.js";

/** An engine at one setting of the swept parameters. */
export function variantOf({engine, levels}: Row): string {
  return [engine, ...levels.map(({parameter, value}) => `${parameter} ${value}`)].join(", ");
}

/**
 * The mean over weeks and seeds. Each seed's weeks are averaged first, so that the interval shows the luck of the
 * search and not the difference between weeks. Seeds that lack a week are left out while any seed is whole.
 */
export function meanOverSeeds<R extends Row>(rows: readonly R[], value: (row: R) => number): Estimate {
  const bySeed = [...groupBy(rows, ({seed}) => seed).values()];
  const whole = Math.max(...bySeed.map((runs) => runs.length));
  return estimate(bySeed.filter((runs) => runs.length === whole).map((runs) => estimate(runs.map(value)).mean));
}

/** Pairs the runs of two variants by week and seed. */
export function compareVariants<Name extends string>(
  rows: readonly (Row & Readonly<Record<Name, number>>)[],
  a: string,
  b: string,
  measure: Name
): PairedTest | undefined {
  const pairs = [...groupBy(rows, ({week, seed}) => `${week}\n${seed}`).values()]
    .map((runs) =>
      [a, b].map((variant): number | undefined => runs.find((row) => variantOf(row) === variant)?.[measure])
    )
    .filter((pair): pair is number[] => !pair.includes(undefined));
  return pairs.length === 0
    ? undefined
    : pairedTest(
        pairs.map(([x]) => x),
        pairs.map(([, y]) => y)
      );
}

/** The best score against time, on a logarithmic grid from the moment when every run has improved on its first plan. */
export function anytimeCurve(rows: readonly Row[], points = 40): (Estimate & {seconds: number})[] {
  const traced = rows.filter(({trace}) => trace.length > 0);
  if (traced.length === 0) return [];
  const first = Math.max(1e-3, ...traced.map(({trace}) => (trace[1] ?? trace[0]).seconds));
  const last = Math.max(first, ...traced.map(({seconds}) => seconds));
  return range(points).map((step) => {
    const seconds = first * (last / first) ** (step / (points - 1));
    return {
      seconds,
      ...meanOverSeeds(traced, ({trace}) => trace.findLast((moment) => moment.seconds <= seconds)!.best)
    };
  });
}
