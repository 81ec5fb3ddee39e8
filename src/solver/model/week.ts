import {countDays, daySet, type DaySet, type Timing} from "./days.js";
import {travelTable} from "./travel.js";
import type {WeekFile} from "./week-file.js";

/** The place where every tour starts and ends. Patient p lives at place p + 1. */
export const DEPOT = 0;

export interface Patient {
  readonly id: string;
  readonly services: readonly number[];
}

export interface Nurse {
  readonly id: string;
  readonly days: DaySet;
  readonly dayCount: number;
}

/** Its `days` leave out those with nobody on duty. */
export interface Service extends Timing {
  readonly id: string;
  readonly type: string | undefined;
  readonly patient: number;
  readonly place: number;
  readonly minutes: number;
}

/** A week as the solver sees it: patients, nurses, services and days are all positions in these lists. */
export interface Week {
  readonly name: string;
  readonly days: readonly string[];
  /** The thesis's L. */
  readonly shiftMinutes: number;
  /** The thesis's W_max, or Infinity. */
  readonly maxOvertimeMinutes: number;
  readonly patients: readonly Patient[];
  readonly nurses: readonly Nurse[];
  readonly services: readonly Service[];
  /** For each day, the nurses on duty. */
  readonly onDuty: readonly (readonly number[])[];
  readonly placeCount: number;
  /** Minutes at `from * placeCount + to`, with a zero diagonal. */
  readonly travel: Float64Array;
}

/** Turns the ids of a valid week file into positions. */
export function indexWeek(file: WeekFile): Week {
  const toDaySet = (labels: string[]): DaySet => daySet(labels.map((label) => file.days.indexOf(label)));
  const nurses = file.nurses.map(({id, days}) => ({id, days: toDaySet(days), dayCount: countDays(toDaySet(days))}));
  const staffedDays = nurses.reduce((set, nurse) => set | nurse.days, 0);
  const patients = file.patients.map(({id}) => ({id, services: [] as number[]}));
  const patientById = new Map(patients.map(({id}, patient) => [id, patient]));

  const services = file.services.map((entry, service): Service => {
    const patient = patientById.get(entry.patient)!;
    patients[patient].services.push(service);
    return {
      id: entry.id,
      type: entry.type,
      patient,
      place: patient + 1,
      minutes: entry.minutes,
      frequency: entry.frequency,
      gapDays: Math.min(Math.max(entry.gapDays ?? 0, 0), file.days.length),
      days: toDaySet(entry.days ?? file.days) & staffedDays
    };
  });

  return {
    name: file.name,
    days: file.days,
    shiftMinutes: file.shiftMinutes,
    maxOvertimeMinutes: file.maxOvertimeMinutes ?? Infinity,
    patients,
    nurses,
    services,
    onDuty: file.days.map((label) => file.nurses.flatMap(({days}, nurse) => (days.includes(label) ? [nurse] : []))),
    placeCount: patients.length + 1,
    travel: travelTable(file)
  };
}

export function travelMinutes(week: Week, from: number, to: number): number {
  return week.travel[from * week.placeCount + to];
}

export function visitCount(week: {readonly services: readonly {frequency: number}[]}): number {
  return week.services.reduce((count, service) => count + service.frequency, 0);
}
