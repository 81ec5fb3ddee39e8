import type {Objectives} from "../solver/model/objectives.js";

type Measured = Pick<Objectives, "f" | "travel" | "u" | "w" | "loyalty" | "lateness">;

export interface Gain {
  readonly label: string;
  readonly present: number;
  readonly planned?: number;
}

const LABELS: Record<keyof Measured, string> = {
  travel: "Driving in the week, min",
  u: "Busiest nurse, min a day",
  w: "Longest overtime, min",
  loyalty: "Nurses beyond a patient's first",
  lateness: "Lateness, min",
  f: "Score f"
};

/** The present roster beside a plan, in a planner's words. Lower is better in each. */
export function rosterGains(present: Measured, planned?: Measured): Gain[] {
  return (Object.keys(LABELS) as (keyof Measured)[])
    .filter((key) => key !== "lateness" || present.lateness > 0 || planned?.lateness)
    .map((key) => ({label: LABELS[key], present: present[key], planned: planned?.[key]}));
}

/** One sentence on the score, which is what a search lowers. */
export function describeGain(present: Measured, planned: Measured): string {
  const gain = present.f - planned.f;
  if (Math.abs(gain) < 0.005) return "This plan scores the same as the present roster.";
  const share = present.f > 0 ? ` (${((100 * Math.abs(gain)) / present.f).toFixed(1)}%)` : "";
  return `This plan ${gain > 0 ? "gains" : "loses"} ${Math.abs(gain).toFixed(2)}${share} in f on the present roster.`;
}
