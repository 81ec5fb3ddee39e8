import {termsOfVersion} from "./terms/index.js";
import {versionOf, type WeekFile} from "./week-file.js";
import type {Weights} from "./week.js";

export type {Weights};

/** The weights of a week of this version that gives none: the thesis's, and from version 3 a planner's. */
export function defaultWeights(version: number, requested: readonly string[] = []): Weights {
  return Object.fromEntries(
    termsOfVersion(version, requested).flatMap(({name, weights}) =>
      weights ? [[name, version < 3 ? weights.thesis : weights.planner]] : []
    )
  ) as Weights;
}

/** The thesis's α0, α1 and α2, and the rest. */
export const THESIS_WEIGHTS = defaultWeights(1);

/** Some weights, with the base's for the rest. */
export function withWeights(base: Weights, given: Partial<Weights> = {}): Weights {
  return {
    ...base,
    ...Object.fromEntries(Object.entries(given).filter(([, weight]) => weight !== undefined))
  } as Weights;
}

/** The terms that a week names in its weights or limits. */
export function requestedTerms({weights, limits}: Weighted): string[] {
  return Object.keys({...weights, ...limits});
}

/** A week, as a file or indexed. */
export type Weighted = Partial<Pick<WeekFile, "format" | "weights">> & {readonly limits?: object};

/** Those of a week's cost and f. */
export function weightsOf(week: Weighted): Weights {
  const {format} = week;
  return withWeights(format ? defaultWeights(versionOf({format}), requestedTerms(week)) : THESIS_WEIGHTS, week.weights);
}
