import {firstDay, type DaySet} from "../model/days.js";

/** Room for 14 days, a gap as long again, and 14 visits. */
const ROW = 32;
const table = new Float64Array(ROW * 16);

/**
 * The `count` days of `free` with the lowest total price that keep the gap. Dynamic programming finds them without
 * listing the patterns, of which a fortnight has thousands.
 */
export function cheapestDays(prices: Float64Array, free: DaySet, count: number, gapDays: number): DaySet {
  if (count === 1) {
    let best = firstDay(free);
    for (let rest = free & (free - 1); rest; rest &= rest - 1) {
      if (prices[firstDay(rest)] < prices[best]) best = firstDay(rest);
    }
    return 1 << best;
  }

  // table[k · ROW + day] is the lowest price of k visits from that day on. Row 0 stays zero.
  const start = firstDay(free);
  const end = 32 - Math.clz32(free);
  for (let row = ROW; row <= count * ROW; row += ROW) {
    for (let day = end; day <= end + gapDays; day++) table[row + day] = Infinity;
    for (let day = end - 1; day >= start; day--) {
      const taking = free & (1 << day) ? prices[day] + table[row - ROW + day + gapDays + 1] : Infinity;
      table[row + day] = taking < table[row + day + 1] ? taking : table[row + day + 1];
    }
  }

  let days = 0;
  for (let row = count * ROW, day = start; row > 0; row -= ROW, day += gapDays + 1) {
    while (table[row + day] === table[row + day + 1]) day++;
    days |= 1 << day;
  }
  return days;
}
