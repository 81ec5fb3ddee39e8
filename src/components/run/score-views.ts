import {computed} from "@preact/signals-core";
import {weekKey} from "../../runner/request.js";
import {weightedScore, type Objectives} from "../../solver/model/objectives.js";
import {convergenceChart, type Curve} from "../charts/convergence.js";
import {COLOR} from "../charts/palette.js";
import {follow, note, readout, table} from "../dom.js";
import {percentChange, termRows} from "../format.js";
import {liveChart} from "../live-chart.js";
import {bestPlan, boundOnShow, gapText} from "./best.js";
import type {RunController, Shown} from "./controller.js";
import {planSentence} from "./sentences.js";

/** The seconds that the time axis should span, so that it does not stretch while the run goes on. */
export function timeSpan({request}: Shown): number {
  return request.iterations === "" ? request.seconds : 0;
}

export function convergenceView(run: RunController, height?: number): HTMLElement {
  return liveChart("convergence", run.shown, (shown, width) => {
    const previous = run.previous.value;
    const comparable = previous && weekKey(previous.request) === weekKey(shown.request);
    const curves: Curve[] = [
      {label: "best so far", color: COLOR.blue, history: shown.reports[0].history, current: true},
      ...(comparable
        ? [{label: "previous run", color: COLOR.muted, history: previous.reports[0].history, ghost: true}]
        : [])
    ];
    return convergenceChart(curves, timeSpan(shown), width, height);
  });
}

/** The first plan against the best, as in the thesis's Table 3.6. */
export function improvementTable(run: RunController): HTMLElement {
  const lowerBound = boundOnShow(run);
  return follow(
    computed(() => ({shown: run.shown.value, bound: lowerBound.value})),
    ({shown, bound}) => {
      const {initial, settings} = shown.reports[0];
      const [first, best] = [initial, bestPlan(shown)].map(({objectives}): Objectives => ({
        ...objectives,
        f: weightedScore(objectives, settings.weights)
      }));
      const names = [...shown.week.terms.filter((name) => settings.weights[name] > 0), "f", "balance"];
      const rows = termRows(names, [first, best]).map((row, at) => [
        ...row,
        percentChange(first[names[at]], best[names[at]])
      ]);
      const gap = gapText(shown, bound);
      return [
        table("The initial plan against the best", ["Lower is better", "Initial", "Best", "Change"], rows),
        note(gap ? `The best plan is ${gap}.` : "\u00a0")
      ];
    }
  );
}

export function changeSentence(run: RunController): HTMLElement {
  return readout(run.shown, (shown) => planSentence(shown, run.previous.value));
}
