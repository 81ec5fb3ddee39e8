import * as v from "valibot";
import type {GivenNoise, OwnNoise} from "../solver/simulation/noise.js";
import type {Risk} from "../solver/simulation/risk.js";
import {list, number} from "./schema.js";

const DURATION = v.object(
  {planned: number(0.01, 1440), taken: number(0, 1440)},
  "must give the minutes planned and taken, as in {planned: 30, taken: 41}"
);

const SHAPE = v.variant(
  "shape",
  [
    v.strictObject({shape: v.literal("triangular"), spread: number(0, 1440)}, "has shape and spread"),
    v.strictObject({shape: v.literal("lognormal"), cv: number(0, 3)}, "has shape and cv"),
    v.strictObject(
      {shape: v.literal("observed"), durations: v.pipe(list(DURATION), v.nonEmpty("must hold at least one duration"))},
      "has shape and durations"
    )
  ],
  ({input}) =>
    input === "own"
      ? "stands for a function, which a record cannot hold. Give that function again, or a built-in shape"
      : 'must name a shape (triangular, lognormal or observed), as in {"shape": "lognormal", "cv": 0.25}'
);

const SOURCE = v.optional(v.lazy((given) => (typeof given === "function" ? v.custom<OwnNoise>(() => true) : SHAPE)));
const FACTOR = v.optional(number(0.1, 10));

const BAD_DAY = v.pipe(
  v.strictObject({chance: number(0, 1), service: FACTOR, travel: FACTOR}, "has chance, service and travel"),
  v.check(
    ({service, travel}) => (service ?? travel) !== undefined,
    "must say how many times as long service or travel takes, as in {chance: 0.1, travel: 1.5}"
  )
);

export const NOISE: v.GenericSchema<unknown, GivenNoise> = v.strictObject(
  {service: SOURCE, travel: SOURCE, badDay: v.optional(BAD_DAY)},
  "must be an object with any of service, travel and badDay"
);

const RISK_FORMS = 'must be "mean", or {cvar: 0.9} for the mean of the worst tenth';

export const RISK: v.GenericSchema<unknown, Risk> = v.lazy((given) =>
  typeof given === "object" ? v.strictObject({cvar: number(0, 0.999)}, RISK_FORMS) : v.literal("mean", RISK_FORMS)
);

/** A noise as plain data. A function leaves only the word that it was there: code never runs from a record. */
export function recordedNoise(noise: GivenNoise): GivenNoise {
  const parts = Object.entries(noise).map(([name, part]) => [name, typeof part === "function" ? {shape: "own"} : part]);
  return Object.fromEntries(parts) as GivenNoise;
}
