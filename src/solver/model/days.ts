/** A set of days as bits: bit 0 is the week's first day. */
export type DaySet = number;

/** When a service may be given: the thesis's f, e and g. */
export interface Timing {
  readonly frequency: number;
  /** Free days needed between two visits: 1 allows Monday and Wednesday. */
  readonly gapDays: number;
  readonly days: DaySet;
}

export function daySet(days: Iterable<number>): DaySet {
  let set = 0;
  for (const day of days) set |= 1 << day;
  return set;
}

export function hasDay(set: DaySet, day: number): boolean {
  return (set & (1 << day)) !== 0;
}

export function firstDay(set: DaySet): number {
  return 31 - Math.clz32(set & -set);
}

export function listDays(set: DaySet): number[] {
  const days: number[] = [];
  for (let rest = set; rest; rest &= rest - 1) days.push(firstDay(rest));
  return days;
}

export function countDays(set: DaySet): number {
  let count = 0;
  for (let rest = set; rest; rest &= rest - 1) count++;
  return count;
}

/** The allowed days that keep the gap to every visit already placed. */
export function freeDays({days, gapDays}: Timing, placed: DaySet): DaySet {
  let blocked = placed;
  for (let distance = 1; distance <= gapDays; distance++) blocked |= (placed << distance) | (placed >> distance);
  return days & ~blocked;
}

/** How many more visits fit. Always taking the earliest free day fits the most. */
export function roomForVisits(timing: Timing, placed: DaySet = 0): number {
  let room = 0;
  for (let free = freeDays(timing, placed); free; free &= -1 << (firstDay(free) + timing.gapDays + 1)) room++;
  return room;
}

/** The days on which one more visit can go and still leave room for the rest. */
export function openDays(timing: Timing, placed: DaySet): DaySet {
  const free = freeDays(timing, placed);
  const rest = timing.frequency - countDays(placed) - 1;
  if (rest <= 0) return free;
  let open = 0;
  for (let left = free; left; left &= left - 1) {
    const day = left & -left;
    if (roomForVisits(timing, placed | day) >= rest) open |= day;
  }
  return open;
}

/** Every set of days on which all of a service's visits can fall. */
export function dayPatterns({frequency, gapDays, days}: Timing): DaySet[] {
  if (frequency === 0) return [0];
  return listDays(days).flatMap((day) => {
    const later = days & (-1 << (day + gapDays + 1));
    return dayPatterns({frequency: frequency - 1, gapDays, days: later}).map((rest) => rest | (1 << day));
  });
}

/** Days as people write them: "Mon to Fri", "Mon, Wed and Fri". */
export function nameDays(set: DaySet, labels: readonly string[]): string {
  const days = listDays(set);
  const names = days.map((day) => labels[day]);
  if (days.length <= 1) return names[0] ?? "no day";
  if (days.length > 2 && days.at(-1)! - days[0] === days.length - 1) return `${names[0]} to ${names.at(-1)}`;
  return `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}
