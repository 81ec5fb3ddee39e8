import {TOLERANCE, type Objectives} from "../model/objectives.js";

/** The three objectives of the thesis's chapter 4, which are those of a front unless its settings name others. */
export const CRITERIA = ["cost", "loyalty", "balance"] as const;
export type Criterion = (typeof CRITERIA)[number];
export type Criteria = Readonly<Record<Criterion, number>>;

/** The name of a term, or of a total such as cost. */
export type ObjectiveName = keyof Objectives & string;

type Point<Name extends string> = Readonly<Partial<Record<Name, number>>>;

export function areCriteria(objectives: readonly string[]): boolean {
  return objectives.join() === CRITERIA.join();
}

/** At least as good in every objective. */
export function covers<Name extends string = Criterion>(
  a: Point<NoInfer<Name>>,
  b: Point<NoInfer<Name>>,
  objectives = CRITERIA as readonly string[] as readonly Name[]
): boolean {
  for (const name of objectives) if (a[name]! > b[name]! + TOLERANCE) return false;
  return true;
}

/** At least as good in every objective, and better in one. */
export function dominates<Name extends string = Criterion>(
  a: Point<NoInfer<Name>>,
  b: Point<NoInfer<Name>>,
  objectives?: readonly Name[]
): boolean {
  return covers(a, b, objectives) && !covers(b, a, objectives);
}
