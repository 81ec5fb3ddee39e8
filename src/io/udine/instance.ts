// The one-day instances of the Udine repository, iolab-uniud/hhcrsp. See docs/formats.md.
import * as v from "valibot";
import type {LinkEntry, Place, ServiceEntry, WeekFile} from "../../solver/model/week-file.js";
import {InputError} from "../input-error.js";
import {LIMITS} from "../limits.js";
import {list, name, object, optional, parseWith} from "../schema.js";

export const UDINE_DAY = "Mon";

/** The benchmark has no shift, and a week needs one. */
export const ENDLESS_SHIFT = 1_000_000;
const THIRD = 1 / 3;

const number = v.number("must be a number");
const pair = (what: string): v.GenericSchema<[number, number]> => v.strictTuple([number, number], `must be ${what}`);
const location = optional(pair("two coordinates"));

const PATIENT = object({
  id: name,
  location,
  time_window: pair("two times, such as [240, 360]"),
  required_caregivers: v.pipe(
    list(object({service: name, duration: optional(number)})),
    v.check(({length}) => length === 1 || length === 2, "must list one or two services")
  ),
  synchronization: optional(
    object({
      type: v.picklist(["simultaneous", "sequential"], 'must be "simultaneous" or "sequential"'),
      distance: optional(pair("the least and the most minutes between the two starts"))
    })
  )
});

const INSTANCE = object({
  name: optional(v.string("must be text in quotes")),
  area: optional(v.unknown()),
  patients: list(PATIENT, LIMITS.patients),
  services: list(object({id: name, default_duration: optional(number)})),
  caregivers: list(object({id: name, abilities: list(name)}), LIMITS.nurses),
  central_offices: v.pipe(list(object({location})), v.length(1, "must list exactly one office")),
  distances: v.custom<number[][]>(Array.isArray, "must be a list of rows")
});

type Instance = v.InferOutput<typeof INSTANCE>;
type Patient = Instance["patients"][number];

/** Fields that only the repository's `extended` instances have. */
const EXTENDED_FIELDS = [
  "departing_points",
  "working_shift",
  "starting_point_id",
  "departing_point",
  "incompatible_caregivers"
];

export function isUdineInstance(data: unknown): boolean {
  return typeof data === "object" && data !== null && "caregivers" in data && !("format" in data);
}

export function udineServiceId(patient: string, service: string): string {
  return `${patient}-${service}`;
}

/** The instance as a week of one day, whose f is the benchmark's objective. It still has to be checked as a week. */
export function weekFromUdine(data: unknown, fileName?: string): WeekFile {
  refuseExtended(data as Record<string, unknown>);
  const instance = parseWith(INSTANCE, data, "The Udine instance");
  InputError.throwIfAny(instance.patients.flatMap((patient) => patientFaults(instance, patient)));
  // Only the Italian instances give an area, and only their locations are longitude and latitude.
  const placeOf = ({location}: {location?: [number, number]}): Place =>
    !location ? {} : instance.area ? {lat: location[1], lon: location[0]} : {x: location[0], y: location[1]};
  return {
    format: "rounds-week/2",
    name: /([^\\/]+)\.json$/i.exec(fileName ?? "")?.[1] ?? instance.name ?? "instance",
    days: [UDINE_DAY],
    startMinute: 0,
    shiftMinutes: ENDLESS_SHIFT,
    weights: {u: 0, loyalty: 0, w: 0, travel: THIRD, lateness: THIRD, maxLateness: THIRD},
    depot: placeOf(instance.central_offices[0]),
    patients: instance.patients.map((patient) => ({id: patient.id, ...placeOf(patient)})),
    nurses: instance.caregivers.map(({id, abilities}) => ({id, days: [UDINE_DAY], skills: abilities})),
    services: instance.patients.flatMap((patient) => servicesOf(instance, patient)),
    links: instance.patients.flatMap(linksOf),
    travelMinutes: instance.distances
  };
}

function refuseExtended(data: Record<string, unknown>): void {
  const entries = [
    data,
    ...[data.caregivers, data.patients].flatMap((entries) => (Array.isArray(entries) ? entries : []))
  ];
  const found = EXTENDED_FIELDS.filter((field) => entries.some((entry) => entry?.[field] !== undefined));
  if (found.length === 0) return;
  throw new InputError([
    `This is one of the Udine repository's extended instances: it has ${found.join(", ")}. Those have another ` +
      "objective, which Rounds does not score. Use an instance of the mankowska, kummer or italian family."
  ]);
}

function minutesOf(
  {services}: Instance,
  {service, duration}: Patient["required_caregivers"][number]
): number | undefined {
  return duration ?? services.find(({id}) => id === service)?.default_duration;
}

function patientFaults(instance: Instance, {id, required_caregivers: needs, synchronization}: Patient): string[] {
  return [
    ...needs
      .filter((need) => minutesOf(instance, need) === undefined)
      .map(({service}) => `${id} needs ${service}, which has no duration. Give one, or a default_duration.`),
    needs.length === 2 && !synchronization && `${id} needs two caregivers. Add a synchronization that says how.`,
    needs.length === 1 &&
      synchronization &&
      `${id} has a synchronization but one service. Add the other, or remove it.`,
    synchronization?.type === "sequential" &&
      !synchronization.distance &&
      `${id} has a sequential synchronization. Add its distance, such as [30, 60].`
  ].filter((fault) => typeof fault === "string");
}

/** A patient who needs one service from two caregivers gets a second id for it. */
function serviceIds({id, required_caregivers: needs}: Patient): string[] {
  const [first, second] = needs.map(({service}) => udineServiceId(id, service));
  return second === undefined ? [first] : [first, second === first ? `${second}-2` : second];
}

function servicesOf(instance: Instance, patient: Patient): ServiceEntry[] {
  const ids = serviceIds(patient);
  return patient.required_caregivers.map((need, index) => ({
    id: ids[index],
    patient: patient.id,
    minutes: minutesOf(instance, need)!,
    frequency: 1,
    skill: need.service,
    window: [...patient.time_window]
  }));
}

function linksOf(patient: Patient): LinkEntry[] {
  const {synchronization} = patient;
  if (!synchronization) return [];
  const [first, second] = serviceIds(patient);
  const [minMinutes, maxMinutes] = synchronization.type === "sequential" ? synchronization.distance! : [0, 0];
  return [{first, second, minMinutes, maxMinutes}];
}
