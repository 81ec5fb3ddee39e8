import {TOLERANCE} from "../model/objectives.js";

/** The three objectives of the thesis's chapter 4. */
export const CRITERIA = ["cost", "loyalty", "balance"] as const;
export type Criterion = (typeof CRITERIA)[number];
export type Criteria = Readonly<Record<Criterion, number>>;

/** At least as good in all three. */
export function covers(a: Criteria, b: Criteria): boolean {
  return a.loyalty <= b.loyalty && a.cost <= b.cost + TOLERANCE && a.balance <= b.balance + TOLERANCE;
}

/** At least as good in all three, and better in one. */
export function dominates(a: Criteria, b: Criteria): boolean {
  return covers(a, b) && !covers(b, a);
}
