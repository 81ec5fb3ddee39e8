import {maxIdle} from "../../../unified/idle.js";
import {unevenness} from "../../../unified/unevenness.js";
import type {Week} from "../week.js";
import {drift, loyalty, unpreferred} from "./continuity.js";
import {leftOut, open} from "./coverage.js";
import {lateness, maxLateness} from "./lateness.js";
import {missedBreaks, overtime, travel, w, waiting} from "./shift.js";
import type {Term} from "./term.js";
import {balance, overContract, u} from "./workload.js";

/** Every built-in term. The scorer, the schemas, checks, rows and labels all follow from this table. */
export const TERMS: readonly Term[] = [
  u,
  loyalty,
  w,
  balance,
  travel,
  lateness,
  maxLateness,
  open,
  overtime,
  overContract,
  missedBreaks,
  drift,
  waiting,
  unpreferred,
  leftOut,
  maxIdle,
  unevenness
];

const BY_NAME = new Map(TERMS.map((term) => [term.name, term]));

/** The built-in terms of a week of this version, which asks for these by name. */
export function termsOfVersion(version: number, requested: readonly string[] = []): Term[] {
  return TERMS.filter(({name, weights, onRequest}) =>
    version < 3 ? !weights || weights.thesis !== undefined : !onRequest || requested.includes(name)
  );
}

export type WeekWithTerms = Week & {readonly ownTerms?: readonly Term[]};

/** The terms by which plans of this week are judged: built-in ones, then a reader's own. */
export function termsOf({terms, ownTerms = []}: WeekWithTerms): Term[] {
  return [...terms.map((name) => BY_NAME.get(name)!), ...ownTerms];
}

/** The week, judged by these terms too. They are functions, so it can no longer be posted to a worker. */
export function withOwnTerms(week: Week, ownTerms: readonly Term[]): WeekWithTerms {
  return {...week, ownTerms};
}

const TOTALS: Record<string, Pick<Term, "label" | "unit">> = {
  cost: {label: "Cost", unit: ""},
  f: {label: "f", unit: ""}
};

/** The label and unit of any objective. One that is not built in goes by its name. */
export function describeTerm(name: string): Pick<Term, "label" | "unit"> {
  return BY_NAME.get(name) ?? (Object.hasOwn(TOTALS, name) ? TOTALS[name] : {label: name, unit: ""});
}
