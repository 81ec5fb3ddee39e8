import * as v from "valibot";
import {MENDING_SECONDS} from "../solver/mend/mending.js";
import {TERMS} from "../solver/model/terms/index.js";
import {weightsOf, type Weighted} from "../solver/model/weights.js";
import {
  ACCEPTANCES,
  ENGINES,
  IDEAS,
  METHODS,
  READINGS,
  withDefaults,
  type Budget,
  type Settings
} from "../solver/settings.js";
import {checkedObjectives} from "./front-objectives.js";
import {InputError} from "./input-error.js";
import {NOISE, RISK} from "./noise-schema.js";
import {list, number, object, parseWith} from "./schema.js";
import {weightsSchema} from "./week-schema.js";

function oneOf<const T extends readonly string[]>(options: T): v.GenericSchema<T[number]> {
  return v.picklist(options, `must be one of ${options.join(", ")}`);
}

const count = (least: number, most: number): v.GenericSchema<number> => number(least, most, "whole number");

const REQUEST = v.partial(
  object({
    method: oneOf(METHODS),
    engine: oneOf(ENGINES),
    reading: oneOf(READINGS),
    seed: v.pipe(v.union([v.string(), v.number()], "must be text or a number"), v.transform(String)),
    strength: number(0, 1),
    acceptance: oneOf(ACCEPTANCES),
    objectives: list(v.string("must be the name of a term")),
    removalP: number(0, 1),
    poolP: number(0, 1),
    spread: number(0, 1440),
    noise: NOISE,
    risk: RISK,
    shortScenarios: count(1, 10_000),
    longScenarios: count(1, 10_000),
    threads: count(1, 256),
    without: list(oneOf(IDEAS)),
    seconds: number(0, 604_800),
    iterations: count(0, Number.MAX_SAFE_INTEGER)
  })
);

/** Checks settings that come from outside (flags, links, programs) and fills in the rest, weights from the week. */
export function parseSettings(data: unknown, week?: Weighted): {settings: Settings; budget: Budget} {
  const ownTerms = Object.keys((data as {terms?: object} | null)?.terms ?? {});
  const weights = week && weightsOf(week);
  const terms = TERMS.filter((term) => !weights || !term.weights || term.name in weights);
  const names = (some: typeof terms): string[] => [...some.map(({name}) => name), ...ownTerms];
  const schema = object({
    ...REQUEST.entries,
    weights: v.optional(weightsSchema(names(terms.filter((term) => term.weights))))
  });
  const {seconds, iterations, objectives, ...rest} = parseWith(schema, data, "The settings");
  const given = {...rest, objectives: objectives && checkedObjectives(objectives, rest.method, names(terms))};
  if (given.spread && given.noise?.service) {
    throw new InputError(["spread and noise.service both say how long a visit takes. Leave out one of them."]);
  }
  const mends = (data as {replanFrom?: unknown}).replanFrom !== undefined && iterations === undefined;
  return {
    settings: withDefaults(given, week),
    budget: {seconds: seconds ?? (mends ? MENDING_SECONDS : undefined), iterations}
  };
}
