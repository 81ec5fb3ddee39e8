import type {Term} from "./term.js";

export const loyalty: Term = {
  name: "loyalty",
  label: "Loyalty",
  unit: "extra nurses",
  meaning: "Each patient's nurses beyond the first, summed.",
  weights: {thesis: 1, planner: 100},
  measure: ({extraNurses}) => extraNurses
};

export const drift: Term = {
  name: "drift",
  label: "Unsteady times",
  unit: "min",
  meaning: "How far each recurring call moves across the week, beyond what the week counts as steady, summed.",
  weights: {planner: 5},
  measure({week, startRange}) {
    let minutes = 0;
    for (let service = 0; service < startRange.length; service++) {
      // Two nurses together are one call.
      const {link} = week.services[service];
      if (link?.second === service && link.maxMinutes === 0) continue;
      if (startRange[service] > week.steadyMinutes) minutes += startRange[service] - week.steadyMinutes;
    }
    return minutes;
  }
};

export const unpreferred: Term = {
  name: "unpreferred",
  label: "Visits by others than the preferred",
  unit: "",
  meaning: "Visits of a service that has preferred nurses, by somebody else.",
  weights: {planner: 10},
  measure: ({unpreferredVisits}) => unpreferredVisits
};
