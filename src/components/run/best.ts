import {computed, type ReadonlySignal} from "@preact/signals-core";
import {askAnalyst} from "../../runner/browser/analyst.js";
import {forWorker} from "../../runner/browser/large-weeks.js";
import {optimalityGap, type LowerBound} from "../../solver/exact/lower-bound.js";
import {weightedScore} from "../../solver/model/objectives.js";
import {judged, type ScoredPlan} from "../../solver/search/archive.js";
import {bestOf} from "../../solver/search/best-plan.js";
import type {ShownPlan} from "../charts/shown-plan.js";
import {percent} from "../format.js";
import {answers, steady} from "../signal.js";
import type {RunController, Shown} from "./controller.js";

export function bestPlan({week, reports}: Shown, variant = 0): ScoredPlan {
  return bestOf(week, reports[variant].settings.weights, reports[variant].plans);
}

/** f under the run's own weights. */
export function bestScore(shown: Shown, variant = 0): number {
  return weightedScore(judged(bestPlan(shown, variant)), shown.reports[variant].settings.weights);
}

/** The best plan so far, or the plan in hand while the reader steps. It changes only when the plan does. */
export function planOnShow(run: RunController, variant = 0): ReadonlySignal<ShownPlan> {
  let last: ScoredPlan | undefined;
  return steady(() => {
    const shown = run.shown.value;
    const {file, week} = shown;
    const best = bestPlan(shown, variant);
    // Each report brings a fresh copy of the plan, even when it is the same plan.
    const same = last && !shown.done && JSON.stringify(last) === JSON.stringify(best);
    last = same ? last : best;
    const stepping = variant === 0 && run.step.value?.plan.length === best.plan.length ? run.step.value : undefined;
    return {
      file,
      week,
      plan: stepping?.plan ?? last!.plan,
      marked: stepping?.step === "perturb" ? stepping.removed : undefined
    };
  });
}

/** The lower bound for the week on show, once the analyst has it. */
export function boundOnShow(run: RunController): ReadonlySignal<LowerBound | undefined> {
  const week = computed(() => run.shown.value.week);
  const answer = answers(week, async (asked) => {
    const sent = await forWorker(asked, (copy) => copy);
    return askAnalyst((analyst) => analyst.lowerBound(sent));
  });
  return computed(() => (answer.value?.question === week.value ? answer.value.value : undefined));
}

/** "at most 7.9% from optimal". */
export function gapText(shown: Shown, bound: LowerBound | undefined, variant = 0): string {
  const {weights} = shown.reports[variant].settings;
  const floor = bound && weightedScore(bound, weights);
  if (!floor) return "";
  return `at most ${percent(optimalityGap(weightedScore(bestPlan(shown, variant).objectives, weights), floor), 1)} from optimal`;
}
