// What the one-day instances have in common with those of the unified benchmark, which grew out of them.
import * as v from "valibot";
import type {Place} from "../../solver/model/week-file.js";
import {anyNumber, list, name, object, optional} from "../schema.js";

export const UDINE_DAY = "Mon";

/** The benchmark has no shift, and a week needs one. */
export const ENDLESS_SHIFT = 1_000_000;

export const NEEDS = list(object({service: name, duration: optional(anyNumber)}));
export const SERVICES = list(object({id: name, default_duration: optional(anyNumber)}));
export const DISTANCES = v.custom<number[][]>(Array.isArray, "must be a list of rows");
export const LOCATION = optional(v.strictTuple([anyNumber, anyNumber], "must be two coordinates"));

type Need = v.InferOutput<typeof NEEDS>[number];
type Services = v.InferOutput<typeof SERVICES>;

export function minutesOf(services: Services, {service, duration}: Need): number | undefined {
  return duration ?? services.find(({id}) => id === service)?.default_duration;
}

export function durationFaults(services: Services, patient: string, needs: readonly Need[]): string[] {
  return needs
    .filter((need) => minutesOf(services, need) === undefined)
    .map(({service}) => `${patient} needs ${service}, which has no duration. Give one, or a default_duration.`);
}

export function udineServiceId(patient: string, service: string): string {
  return `${patient}-${service}`;
}

/** A patient who needs one service twice gets a second id for it. */
export function serviceIds(patient: string, needs: readonly Need[]): string[] {
  return needs.map(({service}, index) => {
    const earlier = needs.slice(0, index).filter((need) => need.service === service).length;
    return udineServiceId(patient, service) + (earlier > 0 ? `-${earlier + 1}` : "");
  });
}

export function placeAt(location: [number, number] | undefined, inDegrees: boolean): Place {
  if (!location) return {};
  return inDegrees ? {lat: location[1], lon: location[0]} : {x: location[0], y: location[1]};
}

/** The published results go by the names of the files. */
export function instanceName(fileName = "", stated = "instance"): string {
  return /([^\\/]+)\.json$/i.exec(fileName)?.[1] ?? stated;
}
