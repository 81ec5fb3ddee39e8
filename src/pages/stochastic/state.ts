import type {Audit} from "../../analysis/risk-audit.js";
import {bestPlan} from "../../components/run/best.js";
import type {RunController, Shown} from "../../components/run/controller.js";
import {openChapter} from "../../components/run/open.js";
import {answers, derive, Signal, steady, type Readable} from "../../components/signal.js";
import {messageOf} from "../../io/input-error.js";
import {askAnalyst} from "../../runner/browser/analyst.js";
import type {AnalysisWorker} from "../../runner/browser/analysis.worker.js";
import type {TrailedReport} from "../../runner/trail.js";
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
  ): Readable<(Subject & {value: T}) | undefined>;
  /** Of each run's plan with the lowest f. */
  readonly audits: readonly Readable<(Subject & {value: Audit}) | undefined>[];
}

export function openNoiseChapter(opening: readonly TrailedReport[]): NoiseChapter {
  const run = openChapter("stochastic", opening);
  const ended = new Signal(run.shown.value);
  run.shown.watch((shown) => shown.done && ended.set(shown));
  const subjects = {
    "at once": steady(derive([ended, run.request], (shown, {spread}) => ({shown, spread}))),
    "after the run": derive([ended], (shown) => ({shown, spread: shown.request.spread}))
  };
  const analyse: NoiseChapter["analyse"] = (ask, when = "after the run") => {
    const answer = answers(subjects[when], (subject) => askAnalyst((analyst) => ask(analyst, subject)));
    answer.watch((given) => given?.error && run.error.set(messageOf(given.error)));
    return derive([answer], (given) => given?.value && {...given.question, value: given.value});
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
