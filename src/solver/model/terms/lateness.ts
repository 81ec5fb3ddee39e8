import {highest} from "../../lists.js";
import type {Term} from "./term.js";

/** The thesis has no windows. Where a week of its kind has them, a minute late costs as much as one of u. */
export const lateness: Term = {
  name: "lateness",
  label: "Lateness",
  unit: "min",
  meaning: "The minutes by which visits miss their windows, summed.",
  weights: {thesis: 1, planner: 150},
  measure: (figures) => figures.lateness
};

export const maxLateness: Term = {
  name: "maxLateness",
  label: "Worst lateness",
  unit: "min",
  meaning: "The most by which any visit misses its window.",
  weights: {thesis: 0, planner: 0},
  measure: ({worstLateness}) => highest(worstLateness)
};
