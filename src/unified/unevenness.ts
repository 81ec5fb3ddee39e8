import {sumOf} from "../solver/lists.js";
import type {Term} from "../solver/model/terms/term.js";

/** Keeps a whole number that has gathered rounding error from being rounded up. */
const HAIR = 1e-6;

/** The unified benchmark's `workload_balance`. */
export const unevenness: Term = {
  name: "unevenness",
  label: "Uneven work",
  unit: "min",
  meaning: "How far each nurse's care and driving is from the team's mean, rounded up and summed.",
  weights: {planner: 0},
  onRequest: true,
  measure({nurseMinutes}) {
    const mean = sumOf(nurseMinutes) / nurseMinutes.length;
    return nurseMinutes.reduce((total, minutes) => total + Math.max(0, Math.ceil(Math.abs(minutes - mean) - HAIR)), 0);
  },
  byNurse: {value: ({nurseMinutes}, nurse) => nurseMinutes[nurse], perMinute: () => 1, total: "deviation"}
};
