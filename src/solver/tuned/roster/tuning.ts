// The knobs of the search for weeks of version 3. Changing one changes the path of every such run.

export const RUIN = {
  /** At the usual strength: the most tours that lose a string, and the longest string. */
  mostStrings: 4,
  longestString: 5,
  /** The most calls that go from every day at once. */
  mostCalls: 4,
  /** Of the ruins. The rest take strings. */
  shares: {calls: 0.15, pairing: 0.15, patients: 0.15, trade: 0.15, tour: 0.02, scatter: 0.05},
  /** The share of ruins in which a linked visit takes its partner with it. */
  partnerShare: 0.8,
  /** The share of ruins that begin where a visit is late, a tour runs over or a visit is open, if there is such a place. */
  troubleShare: 0.1,
  /** Windows this many minutes apart make two visits as distant as a minute's round trip. */
  minutesPerDrive: 3,
  neighbours: 60,
  skipRate: 0.2
};

export const TRADE = {
  /** Shares of the trades: with a nurse whom the patient knows, sure to be of whole tours, and followed by a ruin. */
  knownNurseShare: 0.5,
  wholeShare: 0.3,
  ruinShare: 0.5,
  /** In minutes. */
  longestStretch: 240
};

export const RECREATE = {
  /** How many openings are kept for a visit alone, for half of a pair, and for each day while its time is chosen. */
  openings: {single: {most: 4, reach: 0}, pair: {most: 10, reach: 4}, day: {most: 8, reach: 3}},
  /** How many of those are tried in the timetable. */
  trials: 4,
  /** How many times of day a recurring call tries. */
  bands: 6,
  /** A shift that is further than this from a visit's windows is not asked, if several are nearer. */
  spareMinutes: 90,
  blinkRate: 0.01,
  /** The share of the recreates that blur every price, and by how many drives. */
  noiseShare: 0.3,
  noiseLegs: 1,
  /** The share of the recreates that take the breaks out of the ruined tours, and put them back last. */
  breaksLastShare: 0.5,
  /** The share of the recreates that count all of a detour towards a nurse's lack of work. */
  fullDetourShare: 0.4
};

/** Each pair holds the value at the hot start of a descent, and at its cold end. */
export const COOLING = {
  /** In drives. */
  temperature: [2, 0.05],
  /** In extra nurses. Where loyalty is dear, it sets the temperature. */
  loyaltyTemperature: [0.8, 0.05],
  /** In visits. */
  softness: [1, 0.02],
  /** What a minute late or over costs at first, and a minute past a hard limit at last, in minutes of driving. */
  firstPenalty: 0.3,
  limitPenalty: 100,
  /** Likewise, an unsteady minute. */
  firstDrift: 0.05,
  /** Penalties have their full price from this point of a descent. */
  strictFrom: 0.8,
  stages: 50
};

export const DESCENTS = {
  /** Iterations per visit in the first descent. Each is this much longer than the last. */
  firstLength: 2,
  growth: 1.5,
  /** After each, the best plan is polished: for this share of the length, from this point. */
  polish: {share: 0.15, from: 0.8},
  /** A plan that is being mended is only ever warmed. */
  mending: {firstIterations: 200, from: 0.6}
};

/** Under noise, in standard deviations: the slack in a visit or a drive, and how long before its window or its shift ends it is due. */
export const PADDING = {mean: {slack: 0.3, margin: 3}, worst: {slack: 0.4, margin: 4}};

/** For loyalty, and for dealing tours out to nurses. */
export const TEAMS = {
  /** A nurse's visits to a patient count this, and this times their logarithm. */
  firstVisit: 0.4,
  laterVisits: 0.3,
  /** Swaps for each iteration of a stage, up to this point of a descent. */
  swapsPerIteration: 200,
  until: 0.7,
  /** In extra nurses. */
  temperature: [1.5, 0.1],
  allDaysShare: 0.1,
  /** The most that a minute late or over counts, in minutes of driving, since moving visits may yet cure it. */
  penalty: 0.5
};
