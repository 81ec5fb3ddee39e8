// The knobs of a front, set on generated weeks as those of tuning.ts were. Loyalty is priced in minutes of driving for
// one more nurse at one patient, so that the same knobs suit any weights.

export const TRADE = {
  /** One more nurse must save the first of these minutes, and is always worth the second. */
  loyaltyMinutes: [0.5, 600],
  /** The second is at least this many times the week's weight of loyalty. */
  timesItsWeight: 10,
  /** A minute off the workloads' standard deviation is worth at most this many on every nurse's day. */
  evenness: 2,
  /** Standard deviations within this ratio and these minutes of each other count as equal. */
  alike: {ratio: 1.15, minutes: 0.1}
} as const;

/** A descent at one price of loyalty. Its length is a share of the round's. */
export interface Leg {
  readonly minutes: number;
  readonly share: number;
  readonly from: number;
  readonly warmth: number;
}

/** A descent through which the price of the workloads' variance rises. */
export interface Levelling extends Omit<Leg, "minutes"> {
  readonly price: readonly [first: number, last: number];
}

export const ROUND = {
  loyalEnd: {share: 0.08, from: 0.6},
  /** From the best plan, a little way towards the cheap end. */
  loosen: {minutes: 18, share: 0.15, from: 0.2, warmth: 0.5} satisfies Leg,
  /** The cheap end, and then each leg from the plan that the last one ended on. */
  climb: [
    {minutes: 1.1, share: 0.7, from: 0, warmth: 0.3},
    {minutes: 3.5, share: 0.25, from: 0.1, warmth: 0.35},
    {minutes: 7, share: 0.25, from: 0.1, warmth: 0.4},
    {minutes: 14, share: 0.25, from: 0.1, warmth: 0.5},
    {minutes: 30, share: 0.25, from: 0.1, warmth: 0.6}
  ] satisfies Leg[],
  /**
   * Tried in turn while a hole is wider than `widest` of the staircase. Each goes from one side, up to `reach` of the way
   * across. Cold reuniting fills a steep hole. A flat one takes a reheat, since a plan in it must be as good as its sides.
   */
  bridges: [
    {side: "cheap", reach: 1, widest: 0.12, share: 0.04, from: 0.88, warmth: 0.5},
    {side: "cheap", reach: 0.4, widest: 0.17, share: 0.15, from: 0.5, warmth: 0.4},
    {side: "loyal", reach: 0.5, widest: 0.17, share: 0.15, from: 0.5, warmth: 0.3}
  ],
  /** Picks from the pool, and the deviation of workloads, in minutes, from which one counts as uneven. */
  picks: 4,
  unevenFrom: 5,
  level: {
    /** One very even plan of low f dominates much of what plain dominance would keep for its balance. */
    best: {share: 0.08, from: 0.8, warmth: 0.5, price: [0.2, 3]},
    even: {share: 0.012, from: 0.95, warmth: 0.5, price: [0.2, 3]},
    uneven: {share: 0.15, from: 0.6, warmth: 0.5, price: [0.02, 1]}
  } satisfies Record<string, Levelling>,
  /** The factor by which a steered price of loyalty moves at each stage. */
  nudge: 1.15
};
