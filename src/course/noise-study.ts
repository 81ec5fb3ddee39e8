// What planning for noise is worth. The cases were fixed before any was run, and all of them are reported.
import type {Week} from "../solver/model/week.js";
import type {GivenNoise} from "../solver/simulation/noise.js";

/** A synthetic log of twenty visits planned at 30 minutes: most end a little early, and two go badly wrong. */
const LOG = [22, 24, 25, 26, 26, 27, 28, 28, 29, 30, 30, 30, 31, 32, 33, 35, 37, 40, 52, 65];

export const NOISES: Record<string, GivenNoise> = {
  Triangular: {service: {shape: "triangular", spread: 10}},
  Lognormal: {service: {shape: "lognormal", cv: 0.25}},
  Observed: {service: {shape: "observed", durations: LOG.map((taken) => ({planned: 30, taken}))}},
  Drives: {travel: {shape: "lognormal", cv: 0.4}},
  "Bad days": {badDay: {chance: 0.1, service: 1.1, travel: 1.5}}
};

/** The planner's rules of thumb: keep minutes free at the end of every shift and window, or pad every visit and drive. */
export const BUFFERS: Record<string, (week: Week) => Week> = Object.fromEntries([
  ...[5, 10, 20, 30, 45].map((minutes) => [`${minutes} min free`, (week: Week) => keepFree(week, minutes)]),
  ...[2, 5, 10, 15, 25].map((percent) => [`${percent}% padding`, (week: Week) => pad(week, 1 + percent / 100)])
]);

/** A window gives up half as much as a shift, since about half of a tour's delay has gathered by any one visit. */
function keepFree(week: Week, minutes: number): Week {
  return {
    ...week,
    nurses: week.nurses.map((nurse) => ({...nurse, shiftMinutes: nurse.shiftMinutes - minutes})),
    shifts: week.shifts.map((shift) => ({...shift, minutes: shift.minutes - minutes})),
    services: week.services.map((service) => ({
      ...service,
      closes: Math.max(service.opens, service.closes - minutes / 2)
    }))
  };
}

function pad(week: Week, factor: number): Week {
  return {
    ...week,
    services: week.services.map((service) => ({...service, minutes: service.minutes * factor})),
    travel: week.travel.map((minutes) => minutes * factor),
    careMinutes: week.careMinutes * factor
  };
}
