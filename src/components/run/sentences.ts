// What a run found, and what changed since the one before.
import {frameOf} from "../../analysis/fronts.js";
import {meanShift, staircase} from "../../analysis/staircase.js";
import {frontOf} from "../../runner/trail.js";
import {weightedScore} from "../../solver/model/objectives.js";
import {describeTerm} from "../../solver/model/terms/index.js";
import {fixed, listOf, movement, plural} from "../format.js";
import {bestPlan, bestScore} from "./best.js";
import type {Shown} from "./controller.js";
import {describeChange} from "./request-controls.js";

/** Minutes of cost. A smaller mean shift would be printed as 0.0. */
const LEAST_SHIFT = 0.05;
const MOST_TERMS = 3;

function efforts(shown: Shown, previous: Shown): string {
  const [now, before] = [shown, previous].map(({reports}) => reports.at(-1)!.iterations);
  if (now === before) return `Both runs made ${plural(now, "iteration")}.`;
  return `It made ${plural(now, "iteration")}, against ${before.toLocaleString("en")}.`;
}

export function planSentence(shown: Shown, previous?: Shown): string {
  const {iterations, initial, settings} = shown.reports[0];
  const compared = shown.done ? previous : undefined;
  const [before, after] = [compared ? bestPlan(compared) : initial, bestPlan(shown)].map((plan) => plan.objectives);
  const weightOfChange = (name: string): number => settings.weights[name] * Math.abs(after[name] - before[name]);
  const counted = shown.week.terms.filter((name) => settings.weights[name] > 0 && before[name] + after[name] > 0);
  const chief = counted.toSorted((a, b) => weightOfChange(b) - weightOfChange(a)).slice(0, MOST_TERMS);
  const told = (name: string): string => {
    const digits = Number.isInteger(before[name]) && Number.isInteger(after[name]) ? 0 : 1;
    return `${describeTerm(name).label.toLowerCase()} ${movement(before[name], after[name], digits)}`;
  };
  const parts = listOf(counted.filter((name) => chief.includes(name)).map(told));
  if (!previous || !shown.done) {
    const score = `f ${movement(weightedScore(before, settings.weights), bestScore(shown))}`;
    if (!shown.done) return `In ${plural(iterations, "iteration")} so far, ${score}.`;
    return `In ${plural(iterations, "iteration")}, ${score}: ${parts}. Move a slider to run it again.`;
  }
  return `${describeChange(previous.request, shown.request, shown.file)}, f ${movement(bestScore(previous), bestScore(shown))}: ${parts}. ${efforts(shown, previous)}`;
}

export function frontSentence(shown: Shown, previous?: Shown): string {
  const front = frontOf(shown.reports.at(-1)!);
  if (!shown.done) return `The pool holds ${plural(front.length, "plan")} so far.`;
  if (!previous) {
    const corners = staircase(front).map(({cost, loyalty}) => `loyalty ${loyalty} at a cost of ${fixed(cost)}`);
    const reach = corners.length > 1 ? `runs from ${corners[0]} to ${corners.at(-1)}` : `has one step, ${corners[0]}`;
    return `The front has ${plural(front.length, "plan")}. Its staircase ${reach}. Move a slider, and it stays as a ghost behind the new one.`;
  }
  const before = frontOf(previous.reports.at(-1)!);
  const shift = meanShift(before, front);
  const ground =
    Math.abs(shift) < LEAST_SHIFT
      ? "the front costs the same on average at equal loyalty"
      : `the front costs ${fixed(Math.abs(shift))} min ${shift < 0 ? "less" : "more"} on average at equal loyalty`;
  const [a, b] = [before, front].map((points) => frameOf([points]).best);
  const ends = `The lowest cost ${movement(a.cost, b.cost)}, and the lowest loyalty ${movement(a.loyalty, b.loyalty, 0)}`;
  return `${describeChange(previous.request, shown.request, shown.file)}, ${ground}. ${ends}. ${efforts(shown, previous)}`;
}
