// The engine's knobs. They were set on generated weeks (tight and loose, town and country, short tours and long).
// Changing one changes the path of every run, so `npm run results` has to follow.

export const RUIN = {
  /** At strength s, one ruin takes from 2 up to s times this many patients. */
  patientsPerStrength: 40,
  /** Shares of the ruins that take single visits, strings of stops, and patients from two places. The rest take neighbours. */
  visitShare: 0.03,
  stringShare: 0.67,
  twoPlacesShare: 0.15,
  mostStrings: 3,
  /** Neighbours are taken from two nurses, or up to this many, and each is passed over with this chance. */
  mostNurses: 3,
  skipRate: 0.2,
  /** Shares of the ruins that are centred in the longest tour, and on a split patient. */
  longestTourShare: 0.03,
  splitPatientShare: 0.05,
  /** A ruin beside a long drive takes the longest of this many. */
  longDriveDraws: 3,
  /** Loyalty counts as cheap when an extra nurse costs less than this many drives. */
  cheapLegs: 3
};

export const RECREATE = {
  /** The share of the recreates that put the patients with most visits back first. */
  largestFirstShare: 0.5,
  /** The chances of overlooking a position, and a nurse. */
  blinkRate: 0.01,
  nurseBlinkRate: 0.03,
  /** The share of the recreates that blur every detour, and by how many drives. */
  noiseShare: 0.2,
  noiseLegs: 0.5,
  /** How many nurses are drawn for a day that is not covered. */
  gapNurses: 2,
  /** A team's quote is given up once this share of its cheapest nurse's price is too much. */
  teamDiscount: 0.9,
  /** The share of patients whose linked visits go back before their others. */
  pairsFirstShare: 0.5
};

/** For weeks with windows or links. */
export const TIMED = {
  /** How many of its cheapest positions a visit tries in the timetable, alone and as half of a pair. */
  openings: {single: 3, pair: 8},
  /** The same where delays run far, so that floors say little: once lateness is this share of the driving. */
  congested: {single: 10, pair: 16, from: 0.1},
  blinkRate: 0.01,
  /** From this many nurses, a pair asks only those of so many neighbours, and about so many others. */
  largeTeam: {nurses: 25, neighbours: 10, strangers: 4},
  /** In a week of one day, windows this many minutes apart make two patients as distant as a minute's round trip. */
  minutesPerDrive: 3,
  /** A patient takes longer to put back, so a ruin takes fewer. */
  ruinShare: 0.6,
  /** Where patients are not worth keeping whole: how much larger a ruin is, and the most strings that it takes. */
  stringFactor: 2,
  mostStrings: 6,
  /** The share of strings that take their visits' partners with them. */
  partnerShare: 0.8,
  /** The chance of passing over a neighbour when neither nurse could take the other's visit. */
  strangerSkipRate: 0.8,
  /** The share of the recreates that go by the clock, forwards or backwards. */
  byTimeShare: 0.3,
  /** The most visits that are put in a new order at once. */
  longestReorder: 20,
  /** How far before its usual beginning a descent starts, as a share of its course, if lateness is all there is. */
  mostExtraHeat: 1.5
};

export const TRADE = {
  /** The share of iterations in which two nurses trade ends, and the share of a ruin that then follows. */
  share: 0.15,
  ruinShare: 0.3,
  /** Of the trades, those that cut at the beginning of a tour, and those that trade heads and not tails. */
  wholeShare: 0.15,
  headShare: 0.4,
  /** In choosing the second cut: the chance of passing over a tour, and what counts against a cut. */
  skipRate: 0.3,
  delayShare: 0.5,
  strandedLegs: 0.2,
  noiseLegs: 0.6
};

/** For a plan that is being mended. */
export const MENDING = {
  /** The share of the ruins that are centred in the longest tour, and of the rest on a visit that has moved. */
  longestTourShare: 0.15,
  changedShare: 0.5,
  /** How many visits are drawn in search of a fitting one. */
  mostTries: 300
};

export const LONG_TOUR = {
  /** From this many visits a tour gets 2-opt, tail swaps and strings this many times as long. */
  visits: 20,
  stringFactor: 2,
  tailSwapShare: 0.05,
  /** From this many visits, an insertion looks only beside this many of the patient's neighbours. */
  scanNearbyFrom: 30,
  nearbyStops: 8
};

/** Each pair holds the value at the hot start of a descent, and at its cold end. */
export const COOLING = {
  /** In visits: a nurse who works one visit less than the busiest counts 1/e as much at 1. */
  softness: [8, 0.08],
  evenShare: [0.95, 0.25],
  /** Times the true weight. Patients who split while it is hot are slow to reunite. */
  loyalty: [2, 1],
  stages: 50
} as const;
