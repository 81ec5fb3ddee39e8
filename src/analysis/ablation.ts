import {builtInWeek} from "../io/catalogue.js";
import {generateWeek} from "../io/generator/generate.js";
import {range} from "../solver/lists.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {Random} from "../solver/random.js";
import type {Idea} from "../solver/settings.js";

/** One synthetic day of stops that take no time, scattered over a square, so that only the driving counts. */
function errands(stops: number, nurses = 1): WeekFile {
  const random = new Random("1", "errands");
  const patients = range(stops).map((stop) => ({id: `P${stop}`, x: 100 * random.next(), y: 100 * random.next()}));
  const places = [{x: 50, y: 50}, ...patients];
  return {
    format: "rounds-week/1",
    name: "errands",
    synthetic: true,
    days: ["Mon"],
    shiftMinutes: 1e6,
    depot: places[0],
    patients,
    nurses: range(nurses).map((nurse) => ({id: `N${nurse + 1}`, days: ["Mon"]})),
    services: patients.map(({id}) => ({id, patient: id, minutes: 0, frequency: 1})),
    travelMinutes: places.map((a) => places.map((b) => Math.round(10 * Math.hypot(a.x - b.x, a.y - b.y)) / 10))
  };
}

/** The cheap end of a front, where each day's tours are worth reworking on their own. */
function freeLoyalty(): WeekFile {
  return {...builtInWeek("ferrara")!, format: "rounds-week/2", weights: {loyalty: 0.02}};
}

/** Ideas change what an iteration costs, so runs are compared at equal time. */
export const CASES = {
  full: {label: "full week", seconds: 0.5, week: () => builtInWeek("ferrara")!},
  shared: {label: "100 stops in four tours", seconds: 0.5, week: () => errands(100, 4)},
  large: {label: "large week", seconds: 1.5, week: () => generateWeek({scale: 4})},
  free: {label: "loyalty nearly free", seconds: 0.5, week: freeLoyalty},
  long: {label: "one tour of 500 stops", seconds: 0.5, week: () => errands(500)}
} satisfies Record<string, {label: string; seconds: number; week: () => WeekFile}>;

export type CaseName = keyof typeof CASES;

/** An idea is left out on the full week, if it does anything there, and last on the case that it is there for. */
export const TRIALS: readonly {idea: Idea; label: string; cases: readonly CaseName[]}[] = [
  {idea: "patients", label: "whole patients", cases: ["full"]},
  {idea: "smoothing", label: "the smooth guide", cases: ["full"]},
  {idea: "annealing", label: "annealing", cases: ["full", "shared"]},
  {idea: "neighbours", label: "near neighbours", cases: ["full", "large"]},
  {idea: "strings", label: "strings", cases: ["full", "free"]},
  {idea: "polish", label: "untangling", cases: ["long"]}
];

/** A case, with the whole engine or without one idea. */
export interface Arm {
  readonly name: CaseName;
  readonly without: readonly Idea[];
}

export const ARMS: readonly Arm[] = [
  ...(Object.keys(CASES) as CaseName[]).map((name) => ({name, without: []})),
  ...TRIALS.flatMap(({idea, cases}) => cases.map((name) => ({name, without: [idea]})))
];

export function keyOf({name, without}: Arm): string {
  return [name, ...without].join(" without ");
}

/** Each arm's f by seed, and how it was measured. */
export interface Ablation {
  readonly machine: string;
  readonly scores: Readonly<Record<string, readonly number[]>>;
}

/** By how many percent f is higher without the idea, for each seed that both arms have finished. */
export function losses({scores}: Ablation, name: CaseName, idea: Idea): number[] {
  const [whole = [], maimed = []] = [[], [idea]].map((without) => scores[keyOf({name, without})]);
  return whole.flatMap((f, seed) => (seed in maimed ? [100 * (maimed[seed] / f - 1)] : []));
}
