/** Each colour carries its light value, which an exported chart keeps. The style sheet sets the dark ones. */
export const COLOR = {
  ink: "var(--ink, #1d232a)",
  muted: "var(--muted, #5a6470)",
  faint: "var(--faint, #c3cad2)",
  paper: "var(--card, #ffffff)",
  wash: "var(--wash, #f1f3f6)",
  blue: "var(--blue, #1f66b8)",
  paleBlue: "var(--pale-blue, #8fb6e2)",
  orange: "var(--orange, #b85c00)",
  red: "var(--red, #c62f3e)",
  green: "var(--green, #1d7d55)",
  purple: "var(--purple, #8250c4)"
};

/** Mid-tones that show on light and dark alike. Labels and selection tell nurses apart; colour only helps. */
const NURSE_COLORS = [
  "#3b82d0",
  "#e07b1a",
  "#2a9d6f",
  "#d6495b",
  "#9468d4",
  "#1fa3b8",
  "#b8960c",
  "#d45fa8",
  "#7a9a2a",
  "#a8704e",
  "#6674e0",
  "#e0664a",
  "#7c8a99"
];

export function nurseColor(nurse: number): string {
  return NURSE_COLORS[nurse % NURSE_COLORS.length];
}

export const AXIS = {
  f: "f (lower is better)",
  cost: "Cost, min (lower is better)",
  loyalty: "Loyalty, extra nurses (lower is better)",
  balance: "Balance, min² (lower is better)"
};

/** Ordered from blue to gold, in mid-tones that show on light and dark alike. */
const RAMP = ["#6358d6", "#9a49c4", "#c9429a", "#e2575a", "#e2851c", "#c4a500"];

export function rampColor(index: number, count: number): string {
  return RAMP[Math.round((index * (RAMP.length - 1)) / Math.max(count - 1, 1))];
}
