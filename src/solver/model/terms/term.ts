import type {Figures} from "../figures.js";
import type {Week} from "../week.js";

/** One thing by which a plan is judged. Lower is better. */
export interface Term {
  /** Its key in objectives, weights and limits. */
  readonly name: string;
  /** For an axis or a table, and the unit of its value, which is "" for a count. */
  readonly label: string;
  readonly unit: string;
  /** What it is, in a sentence. */
  readonly meaning: string;
  /** Its weight in f where a week gives none. A term without these is reported, and cannot be weighted. */
  readonly weights?: {
    /** In weeks of versions 1 and 2, which have only the terms that have this weight. */
    readonly thesis?: number;
    /** In weeks of version 3. */
    readonly planner: number;
  };
  /** True of a term that a week has only if its weights or limits name it. */
  readonly onRequest?: boolean;
  measure(figures: Figures): number;
  /** For a term that depends on who works how much. It lets the tuned engine price a visit before it is placed. */
  readonly byNurse?: NurseShare;
}

export interface NurseShare {
  value(figures: Figures, nurse: number): number;
  /** What one more minute of her work adds to that value. */
  perMinute(week: Week, nurse: number): number;
  /** How the values make the term: the largest, the sum of those above 0, their variance, or their summed distance from the mean. */
  readonly total: "largest" | "excess" | "variance" | "deviation";
}

/** The sum or the largest of a value that each nurse has. */
export function overNurses(figures: Figures, value: NurseShare["value"], total: "largest" | "excess"): number {
  let result = 0;
  for (let nurse = 0; nurse < figures.week.nurses.length; nurse++) {
    const hers = value(figures, nurse);
    if (hers > 0) result = total === "largest" ? Math.max(result, hers) : result + hers;
  }
  return result;
}
