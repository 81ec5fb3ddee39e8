import type {Break, Shift} from "./week.js";
import {hoursOn, USUAL_START, type BreakEntry, type WeekFile} from "./week-file.js";

function breakOf(entry: BreakEntry | undefined, from: number, to: number): Break | undefined {
  if (!entry) return undefined;
  const {minutes, window, always = false} = entry;
  // A break at 02:00 is, for a night shift, the next morning's.
  const offset = [0, 1440].find((later) => always || (from <= window[0] + later && window[1] + later <= to));
  return offset === undefined ? undefined : {minutes, earliest: window[0] + offset, latest: window[1] + offset, always};
}

/** The hours of every slot: first one for each nurse and day, then the later shifts of days that have several. */
export function indexShifts(file: WeekFile): Shift[] {
  const firsts: Shift[] = [];
  const later: Shift[] = [];
  const firstCount = file.nurses.length * file.days.length;
  file.nurses.forEach((entry, nurse) => {
    const usual = {
      start: entry.startMinute ?? file.startMinute ?? USUAL_START,
      minutes: entry.shiftMinutes ?? file.shiftMinutes
    };
    file.days.forEach((label, day) => {
      const isListed = entry.shifts?.some((shift) => shift.day === label);
      const [first, ...rest] = hoursOn(file, entry, label).map(({from, to}): Shift => {
        const hours = isListed ? {start: from, minutes: to - from} : usual;
        return {nurse, day, ...hours, break: breakOf(entry.break, from, to)};
      });
      let follows = firsts.push(first ?? {nurse, day, ...usual, break: undefined}) - 1;
      for (const shift of rest) follows = firstCount + later.push({...shift, follows}) - 1;
    });
  });
  return [...firsts, ...later];
}
