/** Starts that differ by less than this have settled. */
export const INSTANT = 1e-9;

/**
 * When a visit starts: at the latest of its nurse's arrival, the time before which it may not (its window's opening,
 * or its appointment), and what the visits that it is tied to allow (its partner, or the patient's previous call).
 */
export function startOf(arrival: number, notBefore: number, tiedUntil = -Infinity): number {
  const ready = arrival > notBefore ? arrival : notBefore;
  return tiedUntil > ready ? tiedUntil : ready;
}
