import {describeTerm} from "../solver/model/terms/index.js";

export {plural} from "../solver/model/rules.js";

/** By number of decimals. Making a formatter takes far longer than using it. */
const FORMATS = [0, 1, 2, 3].map(
  (digits) => new Intl.NumberFormat("en", {minimumFractionDigits: digits, maximumFractionDigits: digits})
);

export function fixed(value: number, digits = 1): string {
  // Adding 0 turns −0 into 0.
  return FORMATS[digits].format(Number(value.toFixed(digits)) + 0).replace("-", "−");
}

export function signed(value: number, digits = 1): string {
  return (Number(value.toFixed(digits)) > 0 ? "+" : "") + fixed(value, digits);
}

export function percent(share: number, digits = 0): string {
  return `${fixed(100 * share, digits)}%`;
}

/** "+4.2%", or a dash where there is nothing to compare with. */
export function percentChange(from: number, to: number, digits = 1): string {
  if (Math.abs(from) < 1e-9) return Math.abs(to) < 1e-9 ? `${fixed(0, digits)}%` : "–";
  return `${signed((100 * (to - from)) / from, digits)}%`;
}

/** "fell from 412.0 to 405.3", for a sentence. */
export function movement(from: number, to: number, digits = 1): string {
  const [before, after] = [fixed(from, digits), fixed(to, digits)];
  return before === after ? `stayed at ${after}` : `${to < from ? "fell" : "rose"} from ${before} to ${after}`;
}

export function listOf(items: readonly string[], most = Infinity): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return new Intl.ListFormat("en-GB").format(shown);
}

/** "Balance, min²". */
export function termLabel(name: string): string {
  const {label, unit} = describeTerm(name);
  return unit ? `${label}, ${unit}` : label;
}

/** A table's rows: each term's label, and its value in each of the plans. */
export function termRows(names: readonly string[], plans: readonly Readonly<Record<string, number>>[]): string[][] {
  const digits = (name: string): number => (plans.every((plan) => Number.isInteger(plan[name])) ? 0 : 1);
  return names.map((name) => [termLabel(name), ...plans.map((plan) => fixed(plan[name], digits(name)))]);
}

export function duration(seconds: number): string {
  if (seconds < 90) return `${fixed(Math.max(seconds, 1), 0)} s`;
  return seconds < 5400 ? `${fixed(seconds / 60, 0)} min` : `${fixed(seconds / 3600)} h`;
}
