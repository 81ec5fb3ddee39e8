import {ROAD, straightKm} from "../../solver/model/travel.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {indexWeek} from "../../solver/model/index-week.js";

const DAYS = ["Mon", "Tue", "Wed"];

/** Km east and south of the depot, minutes of care, and visits. */
const PATIENTS = {
  A: [-5.6, -2.4, 20, 3],
  B: [-4.2, -4.4, 15, 2],
  C: [-1.8, -3.6, 25, 1],
  D: [0.8, -4.6, 15, 3],
  E: [3.2, -3.4, 20, 2],
  F: [5.8, -3.8, 30, 1],
  G: [6, -0.8, 15, 3],
  H: [3.4, 0.4, 25, 1],
  I: [5, 3.2, 20, 2],
  J: [2.2, 4.4, 15, 3],
  K: [-0.4, 3, 30, 1],
  L: [-2.8, 4.6, 20, 2],
  M: [-5.4, 3.2, 15, 3],
  N: [-3.2, 1.2, 25, 1],
  O: [-6.2, 0.4, 20, 2]
};

const patients = Object.entries(PATIENTS).map(([id, [x, south]]) => ({id, x, y: -south}));
const places = [{x: 0, y: 0}, ...patients];
const km = straightKm(places);

const file: WeekFile = {
  format: "rounds-week/1",
  name: "village",
  synthetic: true,
  days: DAYS,
  shiftMinutes: 150,
  depot: places[0],
  patients,
  nurses: ["N1", "N2", "N3"].map((id) => ({id, days: DAYS})),
  services: Object.entries(PATIENTS).map(([id, [, , minutes, frequency]]) => ({
    id,
    patient: id,
    minutes,
    frequency,
    gapDays: frequency === 2 ? 1 : 0
  })),
  // Whole minutes, so that a reader can check the sums.
  travelMinutes: places.map((_, from) =>
    places.map((_, to) => Math.round(ROAD.startMinutes + ROAD.minutesPerKm * km(from, to)))
  )
};

/** A made-up week of three days, so small that every visit can be followed by its patient's letter. */
export const VILLAGE = {file, week: indexWeek(file)};

/** Chosen for a first iteration that is short and ends well. Those after it are as they come. */
export const SEED = "50";
