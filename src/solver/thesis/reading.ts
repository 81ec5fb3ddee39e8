import type {ReadingName} from "../settings.js";

/**
 * Two phrases of the thesis's pseudo-code can be read in two ways. Its equation 2.1 counts loyalty as a patient's
 * nurses less one, while its prose uses the word both for the count of nurses and for the virtue of having few.
 */
export interface Reading {
  /** Algorithms 8 and 9 work on patients whose loyalty is "greater than 1": those with at least this many nurses. */
  readonly splitFrom: 2 | 3;
  /** Algorithm 12 ranks patients by "increasing loyalty", and favours the top: those with most nurses, or fewest. */
  readonly removesFirst: "most" | "fewest";
}

export const READING: Record<ReadingName, Reading> = {
  /** What we take the author to have meant. */
  ours: {splitFrom: 2, removesFirst: "most"},
  /** Loyalty is the number of equation 2.1, wherever the word stands. */
  literal: {splitFrom: 3, removesFirst: "fewest"}
};
