import {termLabel} from "../format.js";

/**
 * Each colour carries its light value, which an exported chart keeps. The style sheet sets the dark ones.
 * In a picture of a plan each means one thing: blue is work, orange a split patient, red overtime or lateness, purple
 * a link between two visits, and green whoever is in hand. Nurses have no colours: there are too many.
 */
export const COLOR = {
  ink: "var(--ink, #1d232a)",
  muted: "var(--muted, #5a6470)",
  faint: "var(--faint, #c3cad2)",
  line: "var(--line, #dfe3e8)",
  paper: "var(--card, #ffffff)",
  wash: "var(--wash, #f1f3f6)",
  blue: "var(--blue, #1f66b8)",
  paleBlue: "var(--pale-blue, #8fb6e2)",
  orange: "var(--orange, #b85c00)",
  red: "var(--red, #c62f3e)",
  paleRed: "var(--pale-red, #f2aab1)",
  green: "var(--green, #1d7d55)",
  purple: "var(--purple, #8250c4)"
};

export const AXIS = Object.fromEntries(
  ["f", "cost", "loyalty", "balance"].map((name) => [name, `${termLabel(name)} (lower is better)`])
) as Record<"f" | "cost" | "loyalty" | "balance", string>;

/** Ordered from blue to gold, in mid-tones that show on light and dark alike. */
const RAMP = ["#6358d6", "#9a49c4", "#c9429a", "#e2575a", "#e2851c", "#c4a500"];

export function rampColor(index: number, count: number): string {
  return RAMP[Math.round((index * (RAMP.length - 1)) / Math.max(count - 1, 1))];
}
