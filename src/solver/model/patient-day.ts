import {groupBy, range} from "../lists.js";
import type {Service} from "./week.js";
import {versionOf, type WeekFile} from "./week-file.js";

/**
 * Gives each service the patient's calls that come before it. They come in the order in which their windows open, and
 * else in the week's order. Two linked services are one call, which has the place of the first of them.
 */
export function inOrderOfTheDay(file: WeekFile, services: readonly Service[]): readonly Service[] {
  if (versionOf(file) < 3 || file.callsMayOverlap) return services;
  const callOf = (service: number): number => services[service].link?.first ?? service;
  const compare = (a: number, b: number): number =>
    services[callOf(a)].opens - services[callOf(b)].opens || callOf(a) - callOf(b);
  const byPatient = groupBy(range(services.length), (service) => services[service].patient);
  return services.map((service, index) => ({
    ...service,
    earlierCalls: byPatient
      .get(service.patient)!
      .filter((other) => compare(other, index) < 0 && (services[other].allowedDays & service.allowedDays) !== 0)
      .sort((a, b) => compare(b, a))
  }));
}
