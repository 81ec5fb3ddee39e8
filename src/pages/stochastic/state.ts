import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import type {Audit} from "../../analysis/risk-audit.js";
import {bestPlan} from "../../components/run/best.js";
import type {RunController, Shown} from "../../components/run/controller.js";
import {answers, steady} from "../../components/signal.js";
import {messageOf} from "../../io/input-error.js";
import {askAnalyst} from "../../runner/browser/analyst.js";
import type {AnalysisWorker} from "../../runner/browser/analysis.worker.js";
import type {Remote} from "comlink";

/** The chapter's two runs, in the order of its variants. */
export const BLIND = 0;
export const AWARE = 1;

export interface Subject {
  /** The last run that ended. Its plans are rescored while the next run is still going. */
  readonly shown: Shown;
  readonly spread: number;
}

export interface NoiseChapter {
  readonly run: RunController;
  /** Asks the analyst about the plans on show, again whenever they or the spread change. */
  analyse<T>(
    ask: (analyst: Remote<AnalysisWorker>, subject: Subject) => Promise<T>,
    when?: "at once" | "after the run"
  ): ReadonlySignal<(Subject & {value: T}) | undefined>;
  /** Of each run's plan with the lowest f. */
  readonly audits: readonly ReadonlySignal<(Subject & {value: Audit}) | undefined>[];
}

export function openNoiseChapter(run: RunController): NoiseChapter {
  const ended = signal(run.shown.value);
  run.shown.subscribe((shown) => shown.done && (ended.value = shown));
  const subjects = {
    "at once": steady(() => ({shown: ended.value, spread: run.request.value.spread})),
    "after the run": computed(() => ({shown: ended.value, spread: ended.value.request.spread}))
  };
  const analyse: NoiseChapter["analyse"] = (ask, when = "after the run") => {
    const answer = answers(subjects[when], (subject) => askAnalyst((analyst) => ask(analyst, subject)));
    answer.subscribe((given) => given?.error && (run.error.value = messageOf(given.error)));
    return computed(() => answer.value?.value && {...answer.value.question, value: answer.value.value});
  };
  const audits = [BLIND, AWARE].map((variant) =>
    analyse(
      (analyst, {shown, spread}) =>
        analyst.auditPlan(shown.week, bestPlan(shown, variant).plan, {spread, seed: shown.request.seed}),
      variant === BLIND ? "at once" : "after the run"
    )
  );
  return {run, analyse, audits};
}
