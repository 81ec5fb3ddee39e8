// ALNS's knobs, set on generated weeks (tight and loose, with room to spare and with none).
// Changing one changes the path of every run, so its revision and `npm run results` have to follow.

export const REMOVAL = {
  /** At strength s, an iteration removes from 2 up to s times this many patients. */
  patientsPerStrength: 60,
  /** The geometric p with which the worst and the nearest patients are favoured. */
  worstP: 0.03,
  relatedP: 0.3
};

export const PRICES = {
  /** The part of u's weight that is spread evenly over all minutes. The rest falls on the busiest nurses. */
  evenShare: 0.65,
  /** The part of u's weight with which a whole plan is charged again for its busiest nurse. */
  peakShare: 0.1,
  /** A minute of overtime in any tour, as a share of w's weight, at the start and the end of a cooling. */
  overtime: [0.002, 0.2],
  /** That price doubles at this many minutes over, and the longest tour pays it this many times more. */
  doubling: 20,
  longestTour: 3,
  /** The last minute within the shift, as a share of w's weight. */
  crowding: 0.003,
  /** A minute past the hard limit, in units of all the weights together. */
  excess: 100
} as const;

export const ROULETTE = {
  /** Iterations between two updates of the weights, and how far an update moves them. */
  segment: 50,
  reaction: 0.2,
  /** Weights begin alike, and never fall below the floor, so that each operator can come back. */
  firstWeight: 3,
  floor: 0.3,
  /** What an iteration earns its operators: for a new best plan, a better one, or a worse one that is accepted. */
  rewards: {best: 33, better: 9, accepted: 3, nothing: 0}
};

export const ANNEALING = {
  /** In units of f per patient. */
  hot: 0.25,
  cold: 0.007,
  /** The first cycle's iterations per patient. Each later cycle is twice as long. */
  firstCycle: 3,
  /** Each offer is blurred by up to this many temperatures. */
  noise: 0.4
};

/** A front begins with one short cooling. Then come cold searches of `stay` iterations, at multiples of loyalty's weight. */
export const FRONT = {
  firstCycle: 1,
  stay: 10,
  loyaltyFactor: [0.01, 2],
  /** On other objectives, the drawn one is weighed so that it adds this share to the score. */
  drawnShare: [0.01, 1]
} as const;
