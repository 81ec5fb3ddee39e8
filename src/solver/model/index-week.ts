import {groupBy, range} from "../lists.js";
import {countDays, daySet, hasDay, type DaySet} from "./days.js";
import {DEPOT, mayGive, type Nurse, type RuleName, type Service, type Shift, type Week} from "./week.js";
import {inOrderOfTheDay} from "./patient-day.js";
import {indexShifts} from "./shifts.js";
import {termsOfVersion} from "./terms/index.js";
import {travelTable} from "./travel.js";
import {
  placesOf,
  qualifies,
  USUAL_START,
  USUAL_STEADY_MINUTES,
  versionOf,
  type ServiceEntry,
  type WeekFile
} from "./week-file.js";
import {asItsVersionReads} from "./week-version.js";
import {requestedTerms, weightsOf} from "./weights.js";

/** Turns the ids of a valid week file into positions. `travel` saves copying the matrix of places that are unchanged. */
export function indexWeek(given: WeekFile, travel?: Float64Array): Week {
  const file = asItsVersionReads(given);
  const version = versionOf(file);
  const shifts = indexShifts(file);
  const nurses = indexNurses(file, shifts);
  const onDuty = file.days.map((_, day) => range(nurses.length).filter((nurse) => hasDay(nurses[nurse].days, day)));
  const services = inOrderOfTheDay(file, indexServices(file, onDuty));
  const patients = file.patients.map(({id, optional = false}) => ({id, optional, services: [] as number[]}));
  services.forEach(({patient}, service) => patients[patient].services.push(service));
  const rules = rulesInUse(file, nurses, services, shifts);
  return {
    name: file.name,
    version,
    days: file.days,
    shiftMinutes: file.shiftMinutes,
    maxOvertimeMinutes: file.maxOvertimeMinutes ?? Infinity,
    terms: termsOfVersion(version, requestedTerms(file)).map(({name}) => name),
    limits: Object.entries(file.limits ?? {}).flatMap(([term, most]) => (most === undefined ? [] : [[term, most]])),
    steadyMinutes: file.steadyMinutes ?? USUAL_STEADY_MINUTES,
    leaveAtShiftStart: file.leaveAtShiftStart ?? version < 3,
    weights: weightsOf(file),
    rules,
    timed: version >= 3 || rules.includes("time windows") || rules.includes("linked visits"),
    patients,
    nurses,
    shifts,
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

function indexNurses(file: WeekFile, shifts: readonly Shift[]): Nurse[] {
  const slots = groupBy(range(shifts.length), (slot) => shifts[slot].nurse);
  const placeOfBase = new Map(file.bases?.map(({id}, base) => [id, file.patients.length + 1 + base]));
  return file.nurses.map((entry, nurse) => ({
    id: entry.id,
    days: toDaySet(file, entry.days),
    dayCount: countDays(toDaySet(file, entry.days)),
    startMinute: entry.startMinute ?? file.startMinute ?? USUAL_START,
    shiftMinutes: entry.shiftMinutes ?? file.shiftMinutes,
    home: entry.base === undefined ? DEPOT : placeOfBase.get(entry.base)!,
    skills: entry.skills ?? [],
    slots: slots
      .get(nurse)!
      .filter((slot) => entry.days.includes(file.days[shifts[slot].day]))
      .sort((a, b) => shifts[a].day - shifts[b].day || a - b),
    weeklyMinutes: entry.weeklyMinutes ?? Infinity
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
    const windowBindsEnd = entry.windowBinds === "end";
    const windows = (entry.window ? [entry.window, ...(entry.laterWindows ?? [])] : []).map(
      ([opens, closes]) => [opens, windowBindsEnd ? closes - entry.minutes : closes] as const
    );
    const {preferredNurses} = entry;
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
      preferred: preferredNurses && Uint8Array.from(file.nurses, ({id}) => Number(preferredNurses.includes(id))),
      windows,
      windowBindsEnd,
      opens: windows[0]?.[0] ?? 0,
      closes: windows.at(-1)?.[1] ?? Infinity,
      link: undefined,
      earlierCalls: [],
      restMinutes: entry.restMinutes ?? 0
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
  if (service.skill === undefined && service.nurses === undefined && service.notBy === undefined) return undefined;
  const qualified = new Uint8Array(file.nurses.map((nurse) => Number(qualifies(nurse, service))));
  return qualified.includes(0) ? qualified : undefined;
}

function rulesInUse(
  file: WeekFile,
  nurses: readonly Nurse[],
  services: readonly Service[],
  shifts: readonly Shift[]
): RuleName[] {
  const restricted = file.services.filter((_, service) => services[service].qualified);
  const inUse: Record<RuleName, boolean> = {
    "time windows": file.services.some(({window}) => window),
    "linked visits": services.some(({link}) => link),
    skills: restricted.some(({skill}) => skill !== undefined),
    "named nurses": restricted.some(({nurses, notBy}) => nurses ?? notBy),
    "own shifts": nurses.some(({shiftMinutes}) => shiftMinutes !== file.shiftMinutes),
    "own bases": nurses.some(({home}) => home !== DEPOT),
    appointments: versionOf(file) >= 3,
    "split shifts": shifts.some(({follows}) => follows !== undefined),
    "weekly hours": nurses.some(({weeklyMinutes}) => weeklyMinutes < Infinity),
    breaks: shifts.some((shift) => shift.break),
    "a patient's day": services.some(({earlierCalls}) => earlierCalls.length > 0),
    "preferred nurses": services.some(({preferred}) => preferred),
    "optional patients": file.patients.some(({optional}) => optional),
    "hard limits": Object.keys(file.limits ?? {}).length > 0
  };
  return (Object.keys(inUse) as RuleName[]).filter((rule) => inUse[rule]);
}
