import {signal} from "@preact/signals-core";
import {ABLATION, ablationRuns, RUNGS, type Ablation} from "../../analysis/ablation.js";
import {pairedTest} from "../../analysis/statistics.js";
import {BatchTask} from "../../components/batch-task.js";
import {AXIS, COLOR} from "../../components/charts/palette.js";
import {stripChart} from "../../components/charts/strips.js";
import {figure, follow, note, readout} from "../../components/dom.js";
import {duration, listOf, signed} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {poolSize} from "../../runner/browser/threads.js";
import {example} from "../example-weeks.js";

const LIVE_SEEDS = 4;

/** Tests each of the tuned engine's rungs against the one before, paired by seed. */
function verdict({scores}: Ablation): string {
  const seeds = Math.min(...scores.map(({length}) => length));
  if (seeds < 2) return "It takes two seeds on every row to tell a gain from luck.";
  const steps = RUNGS.slice(2).map(({label}, index) => {
    const {mean, p} = pairedTest(scores[index + 1].slice(0, seeds), scores[index + 2].slice(0, seeds));
    return {name: `“${label.replace("+ ", "")}”`, mean, helps: p < 0.05 && mean < 0};
  });
  const gains = steps.filter(({helps}) => helps).map(({name, mean}) => `${name} (${signed(mean)})`);
  const rest = steps.filter(({helps}) => !helps).map(({name}) => name);
  return `Gains beyond luck, over ${seeds} seeds: ${listOf(gains) || "none"}. No gain that shows: ${listOf(rest) || "none"}.`;
}

export function ablationFigure(saved: Ablation): HTMLElement {
  const ablation = signal(saved);
  const task = new BatchTask();
  const runs = ablationRuns(LIVE_SEEDS);
  const measure = (): Promise<void> => {
    const scores = RUNGS.map((): number[] => []);
    return task.solveAll(
      runs,
      (run) => ({...run, week: example("ferrara").week}),
      ({rung}, {plans}) => {
        scores[rung].push(plans[0].objectives.f);
        ablation.value = {machine: "this machine, just now", scores};
      }
    );
  };
  const chart = liveChart("ablation", ablation, ({scores}, width) =>
    stripChart(
      RUNGS.map(({label}, rung) => ({label, values: scores[rung], color: rung === 0 ? COLOR.orange : COLOR.blue})),
      AXIS.f,
      width
    )
  );
  return figure(
    `What is each idea worth? f after ${ABLATION.seconds} s on the full synthetic week, adding one idea at a time`,
    chart,
    readout(ablation, verdict),
    follow(ablation, ({machine}) =>
      note(`A dot is one seed. The diamond is the mean, with its 95% interval. Measured on ${machine}.`)
    ),
    task.controls(
      "Measure it here",
      measure,
      signal(`It takes about ${duration((runs.length * ABLATION.seconds) / poolSize())}.`)
    )
  );
}
