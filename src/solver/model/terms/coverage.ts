import type {Figures} from "../figures.js";
import type {Term} from "./term.js";

type Coverage = Pick<Figures, "week" | "given">;

/** Whether she is optional, and gets no visit at all. */
export function isLeftOut({week, given}: Coverage, patient: number): boolean {
  const {optional, services} = week.patients[patient];
  return optional && services.length > 0 && services.every((service) => given[service] === 0);
}

/** The visits that a service is owed and does not get. An optional patient is owed all of hers, or none. */
export function openVisitsOf(figures: Coverage, service: number): number {
  const {frequency, patient} = figures.week.services[service];
  const missing = frequency - figures.given[service];
  return missing > 0 && !isLeftOut(figures, patient) ? missing : 0;
}

/** At a planner's weights, a visit is left open before it is made much over an hour late or out of shift. */
export const open: Term = {
  name: "open",
  label: "Open visits",
  unit: "",
  meaning: "Visits that nobody makes.",
  weights: {planner: 10_000},
  measure(figures) {
    let visits = 0;
    for (let service = 0; service < figures.given.length; service++) visits += openVisitsOf(figures, service);
    return visits;
  }
};

export const leftOut: Term = {
  name: "leftOut",
  label: "Optional patients left out",
  unit: "",
  meaning: "Optional patients who get no visit.",
  weights: {planner: 1000},
  measure(figures) {
    let patients = 0;
    for (let patient = 0; patient < figures.week.patients.length; patient++) {
      if (isLeftOut(figures, patient)) patients++;
    }
    return patients;
  }
};
