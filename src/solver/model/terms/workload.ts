import {workloadMoments, workloadOf, type Figures} from "../figures.js";
import type {Week} from "../week.js";
import {overNurses, type Term} from "./term.js";

const perDay = ({nurses}: Week, nurse: number): number => 1 / Math.max(nurses[nurse].dayCount, 1);

export const u: Term = {
  name: "u",
  label: "Largest workload u",
  unit: "min",
  meaning: "The busiest nurse's care and driving per day on duty.",
  weights: {thesis: 1, planner: 0},
  measure: (figures) => overNurses(figures, workloadOf, "largest"),
  byNurse: {value: workloadOf, perMinute: perDay, total: "largest"}
};

export const balance: Term = {
  name: "balance",
  label: "Balance",
  unit: "min²",
  meaning: "The population variance of the workloads.",
  measure: (figures) => workloadMoments(figures).variance,
  byNurse: {value: workloadOf, perMinute: perDay, total: "variance"}
};

function pastContract({week, nurseMinutes}: Figures, nurse: number): number {
  return nurseMinutes[nurse] - week.nurses[nurse].weeklyMinutes;
}

export const overContract: Term = {
  name: "overContract",
  label: "Over weekly hours",
  unit: "min",
  meaning: "Care and driving beyond each nurse's weekly hours, summed.",
  weights: {planner: 150},
  measure: (figures) => overNurses(figures, pastContract, "excess"),
  byNurse: {value: pastContract, perMinute: () => 1, total: "excess"}
};
