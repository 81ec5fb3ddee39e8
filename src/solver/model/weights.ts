/** The terms of f. */
export const TERMS = ["u", "loyalty", "w", "travel", "lateness", "maxLateness"] as const;

export type Term = (typeof TERMS)[number];
export type Weights = Readonly<Record<Term, number>>;

/** The thesis's α0, α1 and α2. It has no windows; where a week has them, a minute late costs as much as one of u. */
export const THESIS_WEIGHTS: Weights = {u: 1, loyalty: 1, w: 10, travel: 0, lateness: 1, maxLateness: 0};

/** Some weights, with the base's for the rest. */
export function withWeights(base: Weights, given: Partial<Weights> = {}): Weights {
  return Object.fromEntries(TERMS.map((term) => [term, given[term] ?? base[term]])) as Weights;
}
