// The unified benchmark of Ceschia and others (2026), iolab-uniud/uhhc. See docs/formats.md.
import * as v from "valibot";
import {LIMITS} from "../io/limits.js";
import {anyNumber, list, name, object, optional} from "../io/schema.js";
import {DISTANCES, LOCATION, NEEDS, SERVICES} from "../io/udine/shared.js";

const flag = optional(v.boolean("must be true or false"));
const span = object({start: anyNumber, end: anyNumber});
const INDEX = "must be a row of distances, counted from 0";
const place = {
  id: name,
  distance_matrix_index: v.pipe(v.number(INDEX), v.integer(INDEX), v.minValue(0, INDEX)),
  location: LOCATION
};

const PATIENT = object({
  ...place,
  required_services: NEEDS,
  time_windows: optional(list(span)),
  synchronization: optional(
    object({
      type: v.picklist(
        ["simultaneous", "sequential", "independent"],
        'must be "simultaneous", "sequential" or "independent"'
      ),
      distance: optional(object({min: anyNumber, max: anyNumber}))
    })
  ),
  optional: flag,
  preferred_caregivers: optional(list(name)),
  incompatible_caregivers: optional(list(name))
});

const CAREGIVER = object({
  id: name,
  abilities: list(name),
  departing_point: name,
  arrival_point: optional(name),
  working_shift: optional(span),
  lunch_break: flag
});

export const INSTANCE = object({
  metadata: object({
    cost_components: v.record(
      v.string(),
      optional(v.union([anyNumber, v.literal("HARD")], 'must be a weight or "HARD"')),
      "must be an object in braces"
    ),
    time_window_met: optional(
      v.picklist(["at_service_start", "at_service_end"], 'must be "at_service_start" or "at_service_end"')
    ),
    name: optional(name),
    origin: optional(name),
    area: optional(v.unknown()),
    generator_info: optional(v.unknown())
  }),
  distances: DISTANCES,
  terminal_points: v.pipe(list(object(place), LIMITS.nurses), v.minLength(1, "must list at least one point")),
  services: SERVICES,
  lunch_breaks: optional(object({start: anyNumber, end: anyNumber, min_duration: anyNumber})),
  caregivers: list(CAREGIVER, LIMITS.nurses),
  patients: list(PATIENT, LIMITS.patients)
});

export type Instance = v.InferOutput<typeof INSTANCE>;
export type Patient = v.InferOutput<typeof PATIENT>;
export type Caregiver = v.InferOutput<typeof CAREGIVER>;
