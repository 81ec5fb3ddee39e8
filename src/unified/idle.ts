import type {Figures} from "../solver/model/figures.js";
import {overNurses, type Term} from "../solver/model/terms/term.js";

/** Late departure, waits and early return add up to her time on duty less her work and her break. */
function idleMinutes({week, nurseMinutes, overtime, breakMinutes}: Figures, nurse: number): number {
  let minutes = -nurseMinutes[nurse];
  for (const slot of week.nurses[nurse].slots) {
    minutes += week.shifts[slot].minutes + overtime[slot] - breakMinutes[slot];
  }
  return minutes;
}

/** The unified benchmark's `max_idle_time`. A nurse with no visit idles all her shift. */
export const maxIdle: Term = {
  name: "maxIdle",
  label: "Longest idle time",
  unit: "min",
  meaning: "The most time that any nurse has on duty without care, driving or a break.",
  weights: {planner: 0},
  onRequest: true,
  measure: (figures) => overNurses(figures, idleMinutes, "largest"),
  byNurse: {value: idleMinutes, perMinute: () => -1, total: "largest"}
};
