import {highest, sumOf} from "../../lists.js";
import type {Term} from "./term.js";

export const w: Term = {
  name: "w",
  label: "Worst overtime w",
  unit: "min",
  meaning: "The largest overtime of any tour.",
  weights: {thesis: 10, planner: 0},
  measure: (figures) => highest(figures.overtime)
};

export const overtime: Term = {
  name: "overtime",
  label: "Out of shift",
  unit: "min",
  meaning: "Every minute by which a tour ends after its shift, summed.",
  weights: {planner: 150},
  measure: (figures) => sumOf(figures.overtime)
};

export const travel: Term = {
  name: "travel",
  label: "Travel",
  unit: "min",
  meaning: "The minutes of all drives.",
  weights: {thesis: 0, planner: 1},
  measure: (figures) => figures.travel
};

export const waiting: Term = {
  name: "waiting",
  label: "Waiting",
  unit: "min",
  meaning: "The minutes that nurses wait between visits, summed.",
  weights: {planner: 0},
  measure: (figures) => sumOf(figures.waiting)
};

export const missedBreaks: Term = {
  name: "missedBreaks",
  label: "Missed breaks",
  unit: "",
  meaning: "Shifts that are owed a break and have none.",
  weights: {planner: 2000},
  measure({week, visits, breakMinutes}) {
    let missed = 0;
    for (let slot = 0; slot < visits.length; slot++) {
      const owed = week.shifts[slot].break;
      if (owed && breakMinutes[slot] === 0 && (owed.always || visits[slot] > 0)) missed++;
    }
    return missed;
  }
};
