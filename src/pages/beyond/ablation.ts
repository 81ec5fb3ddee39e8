import {ABLATION, ablationRuns, RUNGS, type Ablation} from "../../analysis/ablation.js";
import {BatchTask} from "../../components/batch-task.js";
import {AXIS, COLOR} from "../../components/charts/palette.js";
import {stripChart} from "../../components/charts/strips.js";
import {figure, follow, note} from "../../components/dom.js";
import {duration} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {Signal} from "../../components/signal.js";
import {poolSize} from "../../runner/browser/threads.js";
import {example} from "../example-weeks.js";

const LIVE_SEEDS = 4;

export function ablationFigure(saved: Ablation): HTMLElement {
  const ablation = new Signal(saved);
  const task = new BatchTask();
  const runs = ablationRuns(LIVE_SEEDS);
  const measure = (): Promise<void> => {
    const scores = RUNGS.map((): number[] => []);
    return task.solveAll(
      runs,
      (run) => ({...run, week: example("ferrara").week}),
      ({rung}, {plans}) => {
        scores[rung].push(plans[0].objectives.f);
        ablation.set({machine: "this machine, just now", scores});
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
    follow(ablation, ({machine}) =>
      note(`A dot is one seed. The diamond is the mean, with its 95% interval. Measured on ${machine}.`)
    ),
    task.controls(
      "Measure it here",
      measure,
      new Signal(`It takes about ${duration((runs.length * ABLATION.seconds) / poolSize())}.`)
    )
  );
}
