import {nursesByPatient} from "../model/plan.js";
import {patientsWithVisits, travelMinutes} from "../model/week.js";
import type {Random} from "../random.js";
import {removalSaving} from "../draft/insertion.js";
import {drawPatients} from "../thesis/perturbation.js";
import type {PartialPlan} from "./partial-plan.js";
import type {Prices} from "./prices.js";
import {REMOVAL} from "./tuning.js";

/** Chooses so many patients, all of whose visits are then taken out. */
type Choice = (plan: PartialPlan, prices: Prices, count: number, random: Random) => number[];

const anyone: Choice = ({week}, _, count, random) => random.shuffle(patientsWithVisits(week)).slice(0, count);

/** Mostly those whose detours and extra nurses cost most, since they may well be in the wrong place. */
const worst: Choice = (plan, prices, count, random) => {
  const {week, tours} = plan;
  const costs = nursesByPatient(week, tours).map(({size}) => prices.extraNurse * (size - 1));
  tours.forEach((tour, slot) => {
    tour.forEach((service, position) => {
      const {patient, minutes} = week.services[service];
      costs[patient] -= prices.ofAdding(plan, slot, minutes - removalSaving(week, tour, position), 0);
    });
  });
  const ranking = patientsWithVisits(week).sort((a, b) => costs[b] - costs[a]);
  return drawPatients(ranking, count, REMOVAL.worstP, random);
};

/** Shaw's removal: mostly those who live near one patient, since neighbours can trade places. */
const related: Choice = ({week}, _, count, random) => {
  const patients = patientsWithVisits(week);
  const centre = random.pick(patients) + 1;
  const drives = week.patients.map((_, patient) => travelMinutes(week, centre, patient + 1));
  const ranking = patients.sort((a, b) => drives[a] - drives[b]);
  return drawPatients(ranking, count, REMOVAL.relatedP, random);
};

export const REMOVALS = {random: anyone, worst, related};

/** A number of patients that varies from one iteration to the next, and is 0 only at a strength of 0. */
export function drawCount(patients: number, strength: number, random: Random): number {
  if (strength === 0) return 0;
  const most = Math.max(2, Math.round(strength * REMOVAL.patientsPerStrength));
  return Math.min(patients, 2 + random.below(most - 1));
}
