import {signal} from "@preact/signals-core";
import {ARMS, CASES, keyOf, losses, TRIALS, type Ablation, type CaseName} from "../../analysis/ablation.js";
import {estimate} from "../../analysis/statistics.js";
import {BatchTask} from "../../components/batch-task.js";
import {COLOR} from "../../components/charts/palette.js";
import type {Chart} from "../../components/charts/plot.js";
import {stripChart} from "../../components/charts/strips.js";
import {figure, follow, note, readout} from "../../components/dom.js";
import {duration, listOf, signed} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {poolSize} from "../../runner/browser/threads.js";
import {range, sum} from "../../solver/lists.js";
import {indexWeek, type Week} from "../../solver/model/week.js";
import {withDefaults} from "../../solver/settings.js";

const LIVE_SEEDS = 8;

/** Judges each idea on the case that it is there for, by the interval of its paired differences. */
function verdict(ablation: Ablation): string {
  const found = TRIALS.map(({idea, label, cases}) => ({label, values: losses(ablation, cases.at(-1)!, idea)}));
  const seeds = Math.min(...found.map(({values}) => values.length));
  if (seeds < 6) return "It takes six seeds on every row to tell a gain from luck.";
  const judged = found.map(({label, values}) => ({label, ...estimate(values)}));
  const missed = judged.filter(({low}) => low > 0).map(({label, mean}) => `${label} (${signed(mean)}%)`);
  const rest = judged.filter(({low}) => low <= 0).map(({label}) => label);
  const doubts = rest.length > 0 ? ` No loss shows without ${listOf(rest)}.` : "";
  return `Missed beyond luck on its own case, over at least ${seeds} seeds: ${listOf(missed) || "none"}.${doubts}`;
}

function lossChart(ablation: Ablation, width: number): Chart {
  const strips = TRIALS.flatMap(({idea, label, cases}) =>
    cases.map((name) => ({
      label: `Without ${label}, ${CASES[name].label}`,
      values: losses(ablation, name, idea),
      color: name === cases.at(-1) ? COLOR.blue : COLOR.muted
    }))
  );
  const chart = stripChart(strips, "How much higher f ends without the idea (%)", width);
  const all = strips.flatMap(({values}) => values);
  const domain = [Math.min(-1, ...all) * 1.1, Math.max(5, ...all) * 1.1];
  const ticks = [-5, -2, -1, 0, 1, 2, 5, 10, 20, 50].filter((tick) => tick >= domain[0] && tick <= domain[1]);
  return {...chart, x: {...chart.x, type: "symlog", domain, ticks, tickFormat: (tick: number) => signed(tick, 0)}};
}

export function ablationFigure(saved: Ablation): HTMLElement {
  const ablation = signal(saved);
  const task = new BatchTask();
  const runs = range(LIVE_SEEDS).flatMap((seed) => ARMS.map((arm) => ({...arm, seed})));
  const weeks: Partial<Record<CaseName, Week>> = {};
  const measure = (): Promise<void> => {
    const scores: Record<string, number[]> = {};
    return task.solveAll(
      runs,
      ({name, without, seed}) => ({
        week: (weeks[name] ??= indexWeek(CASES[name].week())),
        settings: withDefaults({without, seed: String(seed + 1)}),
        budget: {seconds: CASES[name].seconds}
      }),
      (run, {plans}) => {
        (scores[keyOf(run)] ??= [])[run.seed] = plans[0].objectives.f;
        ablation.value = {machine: "this machine, just now", scores};
      }
    );
  };
  const seconds = sum(runs.map(({name}) => CASES[name].seconds)) / poolSize();
  const budgets = `${CASES.full.seconds} s a run, and ${CASES.large.seconds} s on the large week`;
  return figure(
    "What is each idea worth? The engine without it, against the whole engine, on synthetic weeks",
    liveChart("ablation", ablation, lossChart),
    readout(ablation, verdict),
    follow(ablation, ({machine}) =>
      note(
        `A dot is one seed, and blue marks the case that an idea is there for. The diamond is the mean, with its 95% interval. The axis is stretched near zero. Equal time: ${budgets}, on ${machine}.`
      )
    ),
    task.controls("Measure it here", measure, signal(`It takes about ${duration(seconds)}.`))
  );
}
