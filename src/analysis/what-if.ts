import {InputError} from "../io/input-error.js";
import {withEdits, type WeekEdits} from "../io/week-edits.js";
import {weekFaults} from "../io/week-faults.js";
import {sum} from "../solver/lists.js";
import type {WeekFile} from "../solver/model/week-file.js";

/** Edits to a week, as a link holds them. Nurses and days go by number, so that a link never carries a name. */
export interface WhatIf {
  /** The nurse who is off, counted from 1, or 0 for nobody. */
  readonly absentNurse: number;
  /** The day on which she is off, counted from 1, or 0 for the whole week. */
  readonly absentDay: number;
  readonly shiftCut: number;
  /** Percent more services. */
  readonly extraDemand: number;
  /** Minutes of every window, about its middle. Below 0, the windows stay as they are. */
  readonly windowWidth?: number;
  /** What cost means: empty for what the week's weights say, or "driving". */
  readonly cost?: string;
}

export function applyWhatIf(week: WeekFile, whatIf: WhatIf): WeekFile {
  const {absentNurse, absentDay, shiftCut, extraDemand, windowWidth = -1, cost} = whatIf;
  if (cost && cost !== "driving") {
    throw new InputError([`Cost cannot mean "${cost}". Choose what it means in the menu.`]);
  }
  const shortest = Math.min(
    week.shiftMinutes,
    ...week.nurses.map(({shiftMinutes = Infinity, shifts = []}) =>
      Math.min(shiftMinutes, ...shifts.map(({from, to}) => to - from))
    )
  );
  if (shiftCut >= shortest) throw new InputError([`The shift has only ${shortest} minutes. Cut less.`]);
  const absent = week.nurses[absentNurse - 1];
  const daysOff = absent?.days.filter((day) => absentDay === 0 || day === week.days[absentDay - 1]) ?? [];
  const changed = withEdits(week, {
    away: daysOff.map((day) => ({nurse: absent.id, day})),
    shiftCut,
    ...(windowWidth >= 0 && {windowWidth}),
    ...moreDemand(week, extraDemand)
  });
  const faults = absentNurse + shiftCut + extraDemand > 0 ? weekFaults(changed) : [];
  if (faults.length > 0) throw new InputError(["This what-if makes the week impossible.", ...faults.slice(0, 3)]);
  return cost ? costingDriving(changed) : changed;
}

/** The same week, with the team's driving per nurse and day in place of the busiest nurse's day. */
export function costingDriving(week: WeekFile): WeekFile {
  const nurseDays = sum(week.nurses.map(({days}) => days.length));
  const format = week.format === "rounds-week/1" ? "rounds-week/2" : week.format;
  return withEdits(week, {fields: {format, weights: {...week.weights, u: 0, travel: 1 / nurseDays, w: 10}}});
}

function moreDemand(week: WeekFile, percent: number): Pick<WeekEdits, "services" | "links"> {
  // Evenly spaced services are each needed once more, so the demand keeps its shape.
  const copiesAfter = (count: number): number => Math.floor((count * percent) / 100);
  const copied = new Set(week.services.filter((_, at) => copiesAfter(at + 1) > copiesAfter(at)).map(({id}) => id));
  // A linked pair is copied whole or not at all, as its first service is.
  for (const {first, second} of week.links ?? []) copied[copied.has(first) ? "add" : "delete"](second);
  const copyOf = (id: string): string => `${id} (extra)`;
  return {
    services: week.services.filter(({id}) => copied.has(id)).map((entry) => ({...entry, id: copyOf(entry.id)})),
    links: (week.links ?? [])
      .filter(({first}) => copied.has(first))
      .map((link) => ({...link, first: copyOf(link.first), second: copyOf(link.second)}))
  };
}
