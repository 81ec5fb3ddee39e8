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

/** What objectives are worth near the knee of a front, in minutes of driving. */
export const WORTH = {
  /** One more nurse for one patient. */
  loyalty: 12,
  /** All of any other term, as a share of the driving. */
  shareOfDriving: 0.4,
  /** The ends of a front lie at this many times more and less. A guess needs more room. */
  reach: {loyalty: 9, others: 30},
  /** A minute of driving, where no objective counts it. */
  leastDriving: 0.1
};

/** A descent's share of its round, and the point of the schedule at which it begins. */
export interface Leg {
  readonly share: number;
  readonly from: number;
}

// `lean` is a place on the front, whose ends are -1 and 1.

export const SKETCH = {
  scout: {share: 0.5, from: 0.3},
  cheapEnd: {lean: -1, share: 0.7},
  sweep: {share: 0.3, from: 0.6},
  farEnd: {share: 0.15, from: 0.6},
  ownWeights: {share: 0.1, from: 0.6}
};

export const ROUND = {
  trunk: {lean: -0.15, share: 0.64},
  /** How often the trunk's rate swings, and to how many times more and less. */
  swings: {count: 8, times: 4.5},
  /** Each goes on from the pool's best plan for its end. */
  loyalEnd: {lean: 1, share: 0.07, from: 0.4},
  cheapEnd: {lean: -1.2, share: 0.12, from: 0.45},
  ownWeights: {share: 0.07, from: 0.55},
  bridges: 6,
  /** The rate ends this many times above or below the hole's slope. */
  bridge: {share: 0.015, from: 0.8, slopes: 4},
  levellings: 2,
  /** The first and the last rate of the third objective, times its usual one. */
  levelling: {share: 0.02, from: 0.8, rates: [0.1, 100]}
};
