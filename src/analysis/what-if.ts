import {InputError} from "../io/input-error.js";
import {weekFaults} from "../io/week-faults.js";
import type {WeekFile} from "../solver/model/week-file.js";

/** Changes to a week. Nurses and days go by number, so that a link never carries a name. */
export interface WhatIf {
  /** The nurse who is off, counted from 1, or 0 for nobody. */
  readonly absentNurse: number;
  /** The day on which she is off, counted from 1, or 0 for the whole week. */
  readonly absentDay: number;
  readonly shiftCut: number;
  /** Percent more services. */
  readonly extraDemand: number;
}

export function applyWhatIf(week: WeekFile, {absentNurse, absentDay, shiftCut, extraDemand}: WhatIf): WeekFile {
  if (absentNurse === 0 && shiftCut === 0 && extraDemand === 0) return week;
  if (shiftCut >= week.shiftMinutes) {
    throw new InputError([`The shift has only ${week.shiftMinutes} minutes. Cut less.`]);
  }
  const isOff = (day: string): boolean => absentDay === 0 || day === week.days[absentDay - 1];
  const nurses = week.nurses.map((nurse, index) =>
    index === absentNurse - 1 ? {...nurse, days: nurse.days.filter((day) => !isOff(day))} : nurse
  );
  // Evenly spaced services are each needed once more, so the demand keeps its shape.
  const copiesAfter = (count: number): number => Math.floor((count * extraDemand) / 100);
  const extra = week.services
    .filter((_, index) => copiesAfter(index + 1) > copiesAfter(index))
    .map((service) => ({...service, id: `${service.id} (extra)`}));
  const changed = {...week, shiftMinutes: week.shiftMinutes - shiftCut, nurses, services: [...week.services, ...extra]};
  const faults = weekFaults(changed);
  if (faults.length > 0) throw new InputError(["This what-if makes the week impossible.", ...faults.slice(0, 3)]);
  return changed;
}
