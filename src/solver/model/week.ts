import {range} from "../lists.js";
import {countDays, daySet, hasDay, type DaySet, type Timing} from "./days.js";
import {travelTable} from "./travel.js";
import {placesOf, qualifies, USUAL_START, type LinkEntry, type ServiceEntry, type WeekFile} from "./week-file.js";
import {asItsVersionReads} from "./week-version.js";
import {THESIS_WEIGHTS, withWeights, type Weights} from "./weights.js";

/** Where tours start and end, unless a nurse has a base. Patient p lives at place p + 1, and the bases follow. */
export const DEPOT = 0;

export interface Patient {
  readonly id: string;
  readonly services: readonly number[];
}

export interface Nurse {
  readonly id: string;
  readonly days: DaySet;
  readonly dayCount: number;
  readonly startMinute: number;
  readonly shiftMinutes: number;
  /** The place where her tours begin and end. */
  readonly home: number;
  readonly skills: readonly string[];
}

/** The second service starts from `minMinutes` to `maxMinutes` after the first starts. */
export interface Link extends Omit<LinkEntry, "first" | "second"> {
  readonly first: number;
  readonly second: number;
}

/** Its `days` are those on which it can be staffed. Two linked services have the same days and gap. */
export interface Service extends Timing {
  readonly id: string;
  readonly type: string | undefined;
  readonly patient: number;
  readonly place: number;
  readonly minutes: number;
  /** The days that the week's file allows, staffed or not. */
  readonly allowedDays: DaySet;
  readonly skill: string | undefined;
  /** 1 for each nurse who may give it, or undefined if all may. */
  readonly qualified: Uint8Array | undefined;
  /** Without a window, 0 and Infinity. */
  readonly opens: number;
  readonly closes: number;
  readonly link: Link | undefined;
}

/** What a week can ask beyond the thesis's model. */
export type RuleName = "time windows" | "linked visits" | "skills" | "named nurses" | "own shifts" | "own bases";

/** A week as the solver sees it: patients, nurses, services and days are all positions in these lists. */
export interface Week {
  readonly name: string;
  readonly days: readonly string[];
  /** The thesis's L. A nurse may have her own. */
  readonly shiftMinutes: number;
  /** The thesis's W_max, or Infinity. */
  readonly maxOvertimeMinutes: number;
  /** Those of cost and f. A run may search under others. */
  readonly weights: Weights;
  /** The rules that bind somebody in this week. */
  readonly rules: readonly RuleName[];
  /** Whether a nurse can have to wait, or be late. If not, a tour takes the sum of its parts. */
  readonly timed: boolean;
  readonly patients: readonly Patient[];
  readonly nurses: readonly Nurse[];
  readonly services: readonly Service[];
  readonly links: readonly Link[];
  readonly careMinutes: number;
  /** For each day, the nurses on duty. */
  readonly onDuty: readonly (readonly number[])[];
  readonly placeCount: number;
  /** Minutes at `from * placeCount + to`, with a zero diagonal. */
  readonly travel: Float64Array;
}

/** Turns the ids of a valid week file into positions. `travel` saves copying the matrix of places that are unchanged. */
export function indexWeek(given: WeekFile, travel?: Float64Array): Week {
  const file = asItsVersionReads(given);
  const nurses = indexNurses(file);
  const onDuty = file.days.map((_, day) => range(nurses.length).filter((nurse) => hasDay(nurses[nurse].days, day)));
  const services = indexServices(file, onDuty);
  const patients = file.patients.map(({id}) => ({id, services: [] as number[]}));
  services.forEach(({patient}, service) => patients[patient].services.push(service));
  const rules = rulesInUse(file, nurses, services);
  return {
    name: file.name,
    days: file.days,
    shiftMinutes: file.shiftMinutes,
    maxOvertimeMinutes: file.maxOvertimeMinutes ?? Infinity,
    weights: withWeights(THESIS_WEIGHTS, file.weights),
    rules,
    timed: rules.includes("time windows") || rules.includes("linked visits"),
    patients,
    nurses,
    services,
    links: services.flatMap(({link}, service) => (link?.first === service ? [link] : [])),
    careMinutes: services.reduce((total, {minutes, frequency}) => total + minutes * frequency, 0),
    onDuty,
    placeCount: placesOf(file).length,
    travel: travel ?? travelTable(file)
  };
}

function toDaySet(file: WeekFile, labels: readonly string[]): DaySet {
  return daySet(labels.map((label) => file.days.indexOf(label)));
}

function indexNurses(file: WeekFile): Nurse[] {
  const placeOfBase = new Map(file.bases?.map(({id}, base) => [id, file.patients.length + 1 + base]));
  return file.nurses.map((entry) => ({
    id: entry.id,
    days: toDaySet(file, entry.days),
    dayCount: countDays(toDaySet(file, entry.days)),
    startMinute: entry.startMinute ?? file.startMinute ?? USUAL_START,
    shiftMinutes: entry.shiftMinutes ?? file.shiftMinutes,
    home: entry.base === undefined ? DEPOT : placeOfBase.get(entry.base)!,
    skills: entry.skills ?? []
  }));
}

function indexServices(file: WeekFile, onDuty: Week["onDuty"]): Service[] {
  const patientById = new Map(file.patients.map(({id}, patient) => [id, patient]));
  const daysWhen = (staffed: (nurses: readonly number[]) => boolean): DaySet =>
    daySet(range(onDuty.length).filter((day) => staffed(onDuty[day])));

  const services = file.services.map((entry): Service => {
    const patient = patientById.get(entry.patient)!;
    const qualified = qualifiedNurses(file, entry);
    const allowedDays = toDaySet(file, entry.days ?? file.days);
    return {
      id: entry.id,
      type: entry.type,
      patient,
      place: patient + 1,
      minutes: entry.minutes,
      frequency: entry.frequency,
      gapDays: Math.min(Math.max(entry.gapDays ?? 0, 0), file.days.length),
      days: allowedDays & daysWhen((nurses) => nurses.some((nurse) => mayGive({qualified}, nurse))),
      allowedDays,
      skill: entry.skill,
      qualified,
      opens: entry.window?.[0] ?? 0,
      closes: entry.window?.[1] ?? Infinity,
      link: undefined
    };
  });

  const serviceById = new Map(file.services.map(({id}, service) => [id, service]));
  for (const entry of file.links ?? []) {
    const link = {...entry, first: serviceById.get(entry.first)!, second: serviceById.get(entry.second)!};
    const [first, second] = [services[link.first], services[link.second]];
    const staffed = daysWhen((nurses) =>
      nurses.some((one) => mayGive(first, one) && nurses.some((other) => other !== one && mayGive(second, other)))
    );
    const shared = {link, days: first.days & second.days & staffed, gapDays: Math.max(first.gapDays, second.gapDays)};
    services[link.first] = {...first, ...shared};
    services[link.second] = {...second, ...shared};
  }
  return services;
}

function qualifiedNurses(file: WeekFile, service: ServiceEntry): Uint8Array | undefined {
  if (service.skill === undefined && service.nurses === undefined) return undefined;
  const qualified = new Uint8Array(file.nurses.map((nurse) => Number(qualifies(nurse, service))));
  return qualified.includes(0) ? qualified : undefined;
}

function rulesInUse(file: WeekFile, nurses: readonly Nurse[], services: readonly Service[]): RuleName[] {
  const restricted = file.services.filter((_, service) => services[service].qualified);
  const inUse: Record<RuleName, boolean> = {
    "time windows": file.services.some(({window}) => window),
    "linked visits": services.some(({link}) => link),
    skills: restricted.some(({skill}) => skill !== undefined),
    "named nurses": restricted.some(({nurses}) => nurses),
    "own shifts": nurses.some(({shiftMinutes}) => shiftMinutes !== file.shiftMinutes),
    "own bases": nurses.some(({home}) => home !== DEPOT)
  };
  return (Object.keys(inUse) as RuleName[]).filter((rule) => inUse[rule]);
}

export function mayGive({qualified}: Pick<Service, "qualified">, nurse: number): boolean {
  return qualified === undefined || qualified[nurse] === 1;
}

/** The service that this one is linked to, if any. */
export function partnerOf(week: Week, service: number): number | undefined {
  const {link} = week.services[service];
  return link && (link.first === service ? link.second : link.first);
}

/** A linked visit starts at least this long after its partner, which for the first of a pair is a negative time. */
export function lagAfterPartner(week: Week, service: number): number {
  const {link} = week.services[service];
  return link ? (link.second === service ? link.minMinutes : -link.maxMinutes) : 0;
}

export function travelMinutes(week: Week, from: number, to: number): number {
  return week.travel[from * week.placeCount + to];
}

export function visitCount(week: {readonly services: readonly {frequency: number}[]}): number {
  return week.services.reduce((count, service) => count + service.frequency, 0);
}

/** The team's days on duty. Driving divided by this is per nurse and day. */
export function nurseDays(week: {readonly nurses: readonly {dayCount: number}[]}): number {
  return week.nurses.reduce((days, {dayCount}) => days + dayCount, 0);
}
