import * as Plot from "@observablehq/plot";
import type {ReadonlySignal} from "@preact/signals-core";
import {dominatedShare, hypervolumeShare, REFERENCE, type Frame, type Front} from "../../analysis/fronts.js";
import {nearFrame} from "../../analysis/staircase.js";
import {estimate} from "../../analysis/statistics.js";
import {criterionText, type Layer} from "../../components/charts/front.js";
import {COLOR} from "../../components/charts/palette.js";
import {follow, note, readout, table} from "../../components/dom.js";
import {fixed, movement, percent} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import type {RunController} from "../../components/run/controller.js";
import {timeSpan} from "../../components/run/score-views.js";
import {frontSentence} from "../../components/run/sentences.js";
import {frontOf, type TrailedReport} from "../../runner/trail.js";
import {CRITERIA} from "../../solver/search/dominance.js";

function sharedFrame(layers: readonly Layer[]): Frame {
  return nearFrame(layers.map(({front}) => front));
}

export function shiftSentence(run: RunController, layers: ReadonlySignal<readonly Layer[]>): HTMLElement {
  return readout(layers, (all) => {
    const [shown, previous] = [run.shown.value, run.previous.value];
    const sentence = frontSentence(shown, previous);
    if (!shown.done || !previous) return sentence;
    const [before, front] = [previous, shown].map(({reports}) => frontOf(reports[0]));
    const [volumeBefore, volume] = [before, front].map((points) => hypervolumeShare(points, sharedFrame(all)));
    const shares = `the new front dominates ${percent(dominatedShare(front, before))} of the old, and the old ${percent(dominatedShare(before, front))} of the new`;
    return `${sentence} Over all three objectives, the hypervolume ${movement(volumeBefore, volume, 3)}: ${shares}.`;
  });
}

export function hypervolumeView(run: RunController, layers: ReadonlySignal<readonly Layer[]>): HTMLElement {
  return liveChart("hypervolume", layers, (all, width) => {
    const frame = sharedFrame(all);
    const curve = (report: TrailedReport): [number, number][] =>
      [...report.trail, {seconds: report.seconds, front: frontOf(report)}].map(({seconds, front}) => [
        seconds,
        hypervolumeShare(front, frame)
      ]);
    const now = curve(run.shown.value.reports[0]);
    const before = run.previous.value ? curve(run.previous.value.reports[0]) : [];
    return {
      alt: `Hypervolume over time. It has reached ${fixed(now.at(-1)![1], 3)}.`,
      width,
      height: 300,
      x: {
        domain: [0, Math.max(timeSpan(run.shown.value), ...[...now, ...before].map(([seconds]) => seconds))],
        label: "Seconds",
        ticks: 5
      },
      y: {domain: [0, 1], grid: true, label: "Hypervolume (higher is better)", labelArrow: false},
      marks: [
        Plot.line(before, {curve: "step-after", stroke: COLOR.muted, strokeDasharray: "4 4"}),
        Plot.line(now, {curve: "step-after", stroke: COLOR.blue, strokeWidth: 2.5})
      ]
    };
  });
}

function meanAndDeviation(front: Front): string[] {
  return CRITERIA.map((criterion) => {
    const {mean, deviation} = estimate(front.map((point) => point[criterion]));
    return `${fixed(mean)} ± ${fixed(deviation)}`;
  });
}

/** A row of the thesis's Table 4.2 for each front on show. */
export function frontTable(layers: ReadonlySignal<readonly Layer[]>): HTMLElement {
  return follow(layers, (all) => {
    const frame = sharedFrame(all);
    const rows = all
      .toReversed()
      .map(({label, front}) => [
        label,
        String(front.length),
        ...meanAndDeviation(front),
        fixed(hypervolumeShare(front, frame), 3)
      ]);
    const spans = CRITERIA.map(
      (c) => `${c} ${criterionText(c, frame.best[c])} to ${criterionText(c, frame.worst[c])}`
    ).join(", ");
    return [
      table(
        "Mean and deviation of each front",
        ["Mean ± deviation", "Plans", "Cost, min", "Loyalty", "Balance, min²", "Hypervolume"],
        rows
      ),
      note(
        `All hypervolumes share one scale, from 0 to 1 over ${spans}. Each is the share of the box up to ${REFERENCE} that the front dominates. Far plans do not stretch the scale.`
      )
    ];
  });
}
