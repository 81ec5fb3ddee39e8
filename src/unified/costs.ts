import {TERMS} from "../solver/model/terms/index.js";
import type {WeekFile} from "../solver/model/week-file.js";
import type {Instance} from "./schema.js";

/** The benchmark's components, and the terms that they are here. */
export const TERM_OF: Readonly<Record<string, string>> = {
  travel_time: "travel",
  total_tardiness: "lateness",
  highest_tardiness: "maxLateness",
  total_waiting_time: "waiting",
  total_extra_time: "overtime",
  max_idle_time: "maxIdle",
  workload_balance: "unevenness",
  caregiver_preferences: "unpreferred",
  optional_patients: "leftOut",
  missed_lunch_break: "missedBreaks"
};

/** Weights and limits under which f is the benchmark's total. */
export function costsOf({metadata, patients, caregivers}: Instance): Pick<WeekFile, "weights" | "limits"> {
  const weights = Object.fromEntries(TERMS.filter((term) => term.weights).map(({name}) => [name, 0]));
  const limits: Record<string, number> = {open: 0};
  // These are hard unless they have a price.
  const canBreak: Record<string, boolean> = {
    unpreferred: patients.some((patient) => patient.preferred_caregivers),
    leftOut: patients.some((patient) => patient.optional),
    missedBreaks: caregivers.some((caregiver) => caregiver.lunch_break)
  };
  for (const [component, term] of Object.entries(TERM_OF)) {
    const weight = metadata.cost_components[component] ?? (canBreak[term] ? "HARD" : 0);
    if (weight === "HARD") limits[term] = 0;
    else weights[term] = weight;
  }
  return {weights, limits};
}

/** The components that bind in this instance, and that no term stands for. */
export function costFaults({metadata}: Instance): string[] {
  return Object.entries(metadata.cost_components).flatMap(([component, weight]) => {
    // The benchmark's own validator passes over tw_max_dev_in_time and its like.
    if (weight === undefined || Object.hasOwn(TERM_OF, component) || component.startsWith("tw_max_dev")) return [];
    if (component === "qualification" || component === "incompabilities") {
      return weight === "HARD" ? [] : `${component} has a price, and in Rounds it is a rule. Make it "HARD".`;
    }
    return weight === 0 ? [] : `Rounds has no term for the cost component ${component}. Remove it, or make it 0.`;
  });
}
