// Measures of fronts. Each takes a front, or rows of scores from anywhere, so that a rival's results can be judged too.
import * as attainment from "../analysis/attainment.js";
import {optionsOf, warnOfUnknown} from "../io/unknown-options.js";
import {hypervolume as volumeOf, type Point} from "../analysis/hypervolume.js";
import * as indicators from "../analysis/indicators.js";
import type {Scores} from "../analysis/staircase.js";
import {InputError} from "../io/input-error.js";
import type {PlanEntry} from "../io/plan-file.js";
import {lowest, sum} from "../solver/lists.js";
import {CRITERIA} from "../solver/search/dominance.js";
import {entriesOf, type Plans} from "./plans.js";

/** A front, or a list of its plans, or a list of rows such as `{cost: 412, loyalty: 30}`. */
export type Scored<Row extends object = object> = Plans | readonly Row[];

const PLANE = ["loyalty", "cost"];

function membersOf(front: Scored): readonly object[] {
  return Array.isArray(front) ? front : entriesOf(front as Plans);
}

/** A plan counts by its simulated scores, where it has some. They must include these names. */
function scoreOf(member: object, names: readonly string[]): Scores {
  const {simulated, objectives} = member as Partial<PlanEntry>;
  const scores = (simulated ?? objectives ?? member) as Scores;
  const missing = names.find((name) => !Number.isFinite(scores[name]));
  if (missing === undefined) return scores;
  const known = Object.keys(scores).filter((name) => Number.isFinite(scores[name]));
  throw new InputError([
    `A plan has no number for "${missing}". Name two or three objectives, among ${known.join(", ")}.`
  ]);
}

export function scoresOf(front: Scored, names: readonly string[]): Scores[] {
  return membersOf(front).map((member) => scoreOf(member, names));
}

function pointOf(member: object, names: readonly string[]): Point {
  const scores = scoreOf(member, names);
  return names.map((name) => scores[name]);
}

function pointsOf(front: Scored, names: readonly string[]): Point[] {
  const members = membersOf(front);
  if (members.length === 0) throw new InputError(["A front to be measured needs at least one plan."]);
  return members.map((member) => pointOf(member, names));
}

/** Those asked for, or else those that the front was searched on. */
function namesOf(front: Scored, asked?: readonly string[]): readonly string[] {
  const names = asked ?? (front as {run?: {objectives?: readonly string[]}} | undefined)?.run?.objectives ?? CRITERIA;
  if (Array.isArray(names) && names.length >= 2) return names;
  throw new InputError(['Give the objectives as a list of two or more, such as ["cost", "loyalty"].']);
}

/** The area or volume that a front dominates, up to a worst value for each of two or three objectives. */
export function hypervolume(front: Scored, reference: Readonly<Record<string, number | undefined>>): number {
  const names = Object.keys(reference ?? {});
  if (names.length < 2 || names.length > 3 || !names.every((name) => Number.isFinite(reference[name]))) {
    throw new InputError(["The reference must give two or three objectives, such as {cost: 450, loyalty: 120}."]);
  }
  const points = membersOf(front).map((member) => pointOf(member, names));
  return volumeOf(points, pointOf(reference, names));
}

export interface IndicatorOptions {
  readonly objectives?: readonly string[];
  /** Unless false, each objective is scaled from 0 at the reference's best to 1 at its worst. */
  readonly normalise?: boolean;
}

function onOneScale(front: Scored, reference: Scored, {objectives, normalise = true}: IndicatorOptions): Point[][] {
  const names = namesOf(reference, objectives);
  const both = [front, reference].map((each) => pointsOf(each, names));
  return normalise ? both.map((points) => points.map(indicators.scaleOver(both[1]))) : both;
}

/** The mean distance by which the front falls short of the reference's plans. */
export function igdPlus(front: Scored, reference: Scored, options: IndicatorOptions = {}): number {
  warnOfUnknown("igdPlus", options, optionsOf<typeof options>()(["objectives", "normalise"]));
  const [points, target] = onOneScale(front, reference, options);
  return indicators.igdPlus(points, target);
}

/** The most by which the front falls short of any of the reference's plans: an amount, or a factor. */
export function epsilon(
  front: Scored,
  reference: Scored,
  given: IndicatorOptions & {readonly multiplicative?: boolean} = {}
): number {
  warnOfUnknown("epsilon", given, optionsOf<typeof given>()(["objectives", "normalise", "multiplicative"]));
  const {multiplicative = false, ...options} = given;
  const [points, target] = onOneScale(front, reference, multiplicative ? {...options, normalise: false} : options);
  if (multiplicative && [...points, ...target].flat().some((value) => value <= 0)) {
    throw new InputError(["A multiplicative epsilon needs every value above 0. Use the additive one."]);
  }
  return indicators.epsilon(points, target, multiplicative);
}

/** The plans or rows that no other dominates, in order of the first objective. Of equal ones, the first. */
export function nonDominated<Row extends object = PlanEntry>(
  front: Scored<Row>,
  objectives?: readonly string[]
): Row[] {
  const names = namesOf(front, objectives);
  return indicators.paretoSet(membersOf(front) as readonly Row[], (member) => pointOf(member, names));
}

/** The plan or row with the lowest sum of objectives, once each is scaled from 0 to 1 over the non-dominated ones. */
export function knee<Row extends object = PlanEntry>(front: Scored<Row>, objectives?: readonly string[]): Row {
  const names = namesOf(front, objectives);
  const members = nonDominated(front, names);
  const scale = indicators.scaleOver(pointsOf(members, names));
  return lowest(members, (member) => sum(scale(pointOf(member, names))));
}

export interface AttainmentOptions {
  readonly objectives?: readonly string[];
  /** The worst value to draw in each of the two. If the objectives are not given, they are these. */
  readonly upTo?: Readonly<Record<string, number>>;
}

function planeOf({upTo, objectives = upTo ? Object.keys(upTo) : PLANE}: AttainmentOptions): {
  names: readonly string[];
  corner?: attainment.Corner;
  runsOf: (fronts: readonly Scored[]) => attainment.Corner[][];
} {
  const refusal = new InputError([
    'Attainment takes a list of fronts, and two objectives such as ["loyalty", "cost"].'
  ]);
  if (objectives.length !== 2) throw refusal;
  const cornerOf = (member: object): attainment.Corner => {
    const [x, y] = pointOf(member, objectives);
    return {x, y};
  };
  const runsOf = (fronts: readonly Scored[]): attainment.Corner[][] => {
    if (!Array.isArray(fronts)) throw refusal;
    return fronts.map((front) => membersOf(front).map(cornerOf));
  };
  return {names: objectives, corner: upTo && cornerOf(upTo), runsOf};
}

/** The corners of the staircase that at least this share of the fronts attain: 0 for any one of them, 1 for all. */
export function attainmentSurface(
  fronts: readonly Scored[],
  given: AttainmentOptions & {readonly share?: number} = {}
): Record<string, number>[] {
  warnOfUnknown("attainmentSurface", given, optionsOf<typeof given>()(["objectives", "share", "upTo"]));
  const {share = 0.5, ...options} = given;
  if (!(share >= 0 && share <= 1)) throw new InputError([`share must be a number from 0 to 1, not ${share}.`]);
  const {names, corner, runsOf} = planeOf(options);
  const corners = attainment.attainmentSurface(runsOf(fronts), Math.max(1, Math.ceil(share * fronts.length - 1e-9)));
  return (corner ? attainment.outline(corners, corner) : corners).map(({x, y}) => ({[names[0]]: x, [names[1]]: y}));
}

/** Rectangles for `Plot.rect`, in which the share of the first fronts that attain them differs from that of the second. */
export function attainmentDifference(
  first: readonly Scored[],
  second: readonly Scored[],
  options: AttainmentOptions = {}
): attainment.Patch[] {
  warnOfUnknown("attainmentDifference", options, optionsOf<typeof options>()(["objectives", "upTo"]));
  const {corner, runsOf} = planeOf(options);
  return attainment.attainmentDifference(runsOf(first), runsOf(second), corner);
}
