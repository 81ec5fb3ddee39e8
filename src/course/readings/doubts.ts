/** The places where we tried another reading than ours, each with the words in doubt and the other way to take them. */
export const DOUBTS = {
  three: {
    label: "Three nurses",
    where: "Algorithms 8 and 9",
    ours: "M2 and M3 work on patients with two nurses or more",
    other: "With three or more"
  },
  fewest: {
    label: "Fewest first",
    where: "Algorithm 12",
    ours: "The perturbation favours patients with most nurses",
    other: "With fewest"
  },
  receiver: {
    label: "Cheapest to receive",
    where: "M1",
    ours: "The cheapest move is the one that adds least to the team's minutes",
    other: "That adds least to the receiving tour"
  },
  "f-falls": {
    label: "Until f stalls",
    where: "Algorithm 11, line 9",
    ours: "M1 is repeated for as long as it keeps a move",
    other: "For as long as f falls"
  },
  "u-falls": {
    label: "Until u stalls",
    where: "Algorithm 11, line 9",
    ours: "M1 is repeated for as long as it keeps a move",
    other: "For as long as u falls"
  },
  "same-day": {label: "Same day", where: "M1", ours: "A visit may change its day", other: "It keeps its day"},
  both: {
    label: "Both u and f",
    where: "Algorithm 7, line 7",
    ours: "A move stays if u or f is no worse",
    other: "If neither is worse, against the text"
  },
  late: {
    label: "One record",
    where: "Algorithm 11",
    ours: "A round records its plan after M1 and after M3",
    other: "After M3 alone, against the text"
  }
};

export type Doubt = keyof typeof DOUBTS;

const LITERAL: Doubt[] = ["three", "fewest"];
const ON_TOP: Doubt[][] = [
  ["receiver"],
  ["f-falls"],
  ["u-falls"],
  ["same-day"],
  ["both"],
  ["late"],
  ["receiver", "f-falls"],
  ["receiver", "u-falls"],
  ["receiver", "late"],
  ["same-day", "f-falls"],
  ["same-day", "u-falls"],
  ["same-day", "late"],
  ["f-falls", "late"],
  ["u-falls", "late"]
];

/** Every reading that we tried, as the doubts that it settles the other way. None is left out for fitting badly. */
export const TRIED: readonly (readonly Doubt[])[] = [
  [],
  ["three"],
  ["fewest"],
  LITERAL,
  ...ON_TOP.map((doubts) => [...LITERAL, ...doubts])
];

/** A reading's name in data/results/readings.csv. */
export function readingKey(doubts: readonly Doubt[]): string {
  return doubts.join("+") || "ours";
}

/** Readings are tried on every third stand-in, briefly. The closest then gets the study's budget on the other weeks. */
export const TRIAL = {every: 3, iterations: 60};
