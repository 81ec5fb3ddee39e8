// The one-day instances of the Udine repository, iolab-uniud/hhcrsp. See docs/formats.md.
import * as v from "valibot";
import type {LinkEntry, Place, ServiceEntry, WeekFile} from "../../solver/model/week-file.js";
import {InputError} from "../input-error.js";
import {LIMITS} from "../limits.js";
import {anyNumber, hasField, list, name, object, optional, parseWith} from "../schema.js";
import {
  DISTANCES,
  durationFaults,
  ENDLESS_SHIFT,
  instanceName,
  LOCATION,
  minutesOf,
  NEEDS,
  placeAt,
  serviceIds,
  SERVICES,
  UDINE_DAY
} from "./shared.js";

const THIRD = 1 / 3;

const pair = (what: string): v.GenericSchema<[number, number]> =>
  v.strictTuple([anyNumber, anyNumber], `must be ${what}`);

const PATIENT = object({
  id: name,
  location: LOCATION,
  time_window: pair("two times, such as [240, 360]"),
  required_caregivers: v.pipe(
    NEEDS,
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
  services: SERVICES,
  caregivers: list(object({id: name, abilities: list(name)}), LIMITS.nurses),
  central_offices: v.pipe(list(object({location: LOCATION})), v.length(1, "must list exactly one office")),
  distances: DISTANCES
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
  return hasField(data, "caregivers") && !hasField(data, "format");
}

/** The instance as a week of one day, whose f is the benchmark's objective. It still has to be checked as a week. */
export function weekFromUdine(data: unknown, fileName?: string): WeekFile {
  refuseExtended(data as Record<string, unknown>);
  const instance = parseWith(INSTANCE, data, "The Udine instance");
  InputError.throwIfAny(instance.patients.flatMap((patient) => patientFaults(instance, patient)));
  // Only the Italian instances give an area, and only their locations are longitude and latitude.
  const placeOf = ({location}: {location?: [number, number]}): Place => placeAt(location, Boolean(instance.area));
  return {
    format: "rounds-week/2",
    name: instanceName(fileName, instance.name),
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

function patientFaults(instance: Instance, {id, required_caregivers: needs, synchronization}: Patient): string[] {
  return [
    ...durationFaults(instance.services, id, needs),
    needs.length === 2 && !synchronization && `${id} needs two caregivers. Add a synchronization that says how.`,
    needs.length === 1 &&
      synchronization &&
      `${id} has a synchronization but one service. Add the other, or remove it.`,
    synchronization?.type === "sequential" &&
      !synchronization.distance &&
      `${id} has a sequential synchronization. Add its distance, such as [30, 60].`
  ].filter((fault) => typeof fault === "string");
}

function servicesOf(instance: Instance, patient: Patient): ServiceEntry[] {
  const ids = serviceIds(patient.id, patient.required_caregivers);
  return patient.required_caregivers.map((need, index) => ({
    id: ids[index],
    patient: patient.id,
    minutes: minutesOf(instance.services, need)!,
    frequency: 1,
    skill: need.service,
    window: [...patient.time_window]
  }));
}

function linksOf(patient: Patient): LinkEntry[] {
  const {synchronization} = patient;
  if (!synchronization) return [];
  const [first, second] = serviceIds(patient.id, patient.required_caregivers);
  const [minMinutes, maxMinutes] = synchronization.type === "sequential" ? synchronization.distance! : [0, 0];
  return [{first, second, minMinutes, maxMinutes}];
}
