import * as v from "valibot";
import {InputError} from "../../io/input-error.js";
import {list, name, object, parseWith} from "../../io/schema.js";
import {parseSettings} from "../../io/settings.js";
import {range} from "../../solver/lists.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {ENGINES, type Budget, type EngineName, type Settings} from "../../solver/settings.js";

export const PARAMETERS = [
  "strength",
  "acceptance",
  "reading",
  "removalP",
  "poolP",
  "spread",
  "shortScenarios",
  "loyaltyWeight",
  "seconds",
  "iterations"
] as const;
export type Parameter = (typeof PARAMETERS)[number];
export type Level = number | string;

export interface Sweep {
  readonly parameter: Parameter;
  readonly values: readonly Level[];
}

/** `rounds-experiment/1` in docs/formats.md: every combination of these is one run. */
export interface Experiment {
  readonly format: "rounds-experiment/1";
  readonly weeks: readonly string[];
  readonly engines: readonly EngineName[];
  readonly sweeps: readonly Sweep[];
  /** Seeds 1 to this. */
  readonly seeds: number;
  /** Shared by all runs: the budget, the method, and any other setting. */
  readonly settings: Readonly<Record<string, unknown>>;
}

export interface Task {
  /** Its position in the whole experiment, from 1. */
  readonly run: number;
  readonly week: string;
  readonly levels: readonly {parameter: Parameter; value: Level}[];
  readonly settings: Settings;
  readonly budget: Budget;
}

const MOST_RUNS = 100_000;

function distinct<In, Out>(item: v.GenericSchema<In, Out>): v.GenericSchema<unknown, Out[]> {
  const noRepeats = (items: Out[]): boolean => items.length > 0 && new Set(items).size === items.length;
  return v.pipe(list(item), v.check(noRepeats, "must have at least one entry, and none twice"));
}

const EXPERIMENT = object({
  format: v.literal("rounds-experiment/1", 'must be "rounds-experiment/1"'),
  weeks: distinct(name),
  engines: distinct(v.picklist(ENGINES, `must be one of ${ENGINES.join(", ")}`)),
  sweeps: v.optional(
    list(
      object({
        parameter: v.picklist(PARAMETERS, `must be one of ${PARAMETERS.join(", ")}`),
        values: distinct(v.union([v.number(), v.string()], "must be a number or a name"))
      })
    ),
    []
  ),
  seeds: v.pipe(v.number("must be a count"), v.integer("must be a count"), v.minValue(1, "must be 1 or more")),
  settings: v.optional(v.record(v.string(), v.unknown(), "must be an object in braces"), {})
});

export function parseExperiment(data: unknown): Experiment {
  const experiment = parseWith(EXPERIMENT, data, "The experiment");
  const {weeks, engines, sweeps, seeds} = experiment;
  if (sweeps.length > 2 || new Set(sweeps.map(({parameter}) => parameter)).size < sweeps.length) {
    throw new InputError(["Sweep one parameter, or two different ones."]);
  }
  const runs = sweeps.reduce((count, {values}) => count * values.length, weeks.length * engines.length * seeds);
  if (runs > MOST_RUNS) {
    throw new InputError([`That makes ${runs} runs, and the limit is ${MOST_RUNS}. Split the experiment.`]);
  }
  listTasks({...experiment, seeds: 1});
  return experiment;
}

/**
 * Seeds come outermost, so that an experiment stopped early has whole replications of every combination.
 * Weights that the experiment leaves open are those of the week, where `loaded` has it.
 */
export function listTasks(
  {weeks, engines, sweeps, seeds, settings}: Experiment,
  loaded?: ReadonlyMap<string, Pick<WeekFile, "weights">>
): Task[] {
  const grid = sweeps.reduce<Task["levels"][]>(
    (combinations, {parameter, values}) =>
      combinations.flatMap((levels) => values.map((value) => [...levels, {parameter, value}])),
    [[]]
  );
  const cells = weeks.flatMap((week) => engines.flatMap((engine) => grid.map((levels) => ({week, engine, levels}))));
  return range(seeds).flatMap((seed) =>
    cells.map(({week, engine, levels}, cell) => {
      const given: Record<string, unknown> = {...settings, engine, seed: seed + 1, threads: 1};
      // A swept budget replaces the shared one.
      if (levels.some(({parameter}) => parameter === "seconds" || parameter === "iterations")) {
        given.seconds = given.iterations = undefined;
      }
      for (const {parameter, value} of levels) {
        if (parameter === "loyaltyWeight") {
          given.weights = {...(settings.weights as object), loyalty: value};
        } else given[parameter] = value;
      }
      return {run: seed * cells.length + cell + 1, week, levels, ...parseSettings(given, loaded?.get(week))};
    })
  );
}

/** Tells one experiment's rows from another's. More seeds extend an experiment. */
export function fingerprint(experiment: Experiment, weekContents: readonly unknown[]): string {
  const {weeks, engines, sweeps, settings} = experiment;
  return hashOf([weeks, engines, sweeps, Object.entries(settings).sort(), weekContents]);
}

/** A short hash (FNV-1a) of plain data. */
export function hashOf(data: unknown): string {
  const text = JSON.stringify(data);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `x${(hash >>> 0).toString(16).padStart(8, "0")}`;
}
