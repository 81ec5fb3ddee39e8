import {computed, signal} from "@preact/signals-core";
import {hypervolumeShare, type Front} from "../../analysis/fronts.js";
import {nearFrame} from "../../analysis/staircase.js";
import {describeTest, pairedTest} from "../../analysis/statistics.js";
import {BatchTask} from "../../components/batch-task.js";
import {COLOR} from "../../components/charts/palette.js";
import {stripChart} from "../../components/charts/strips.js";
import {follow, html} from "../../components/dom.js";
import {duration} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import type {RunController, Shown} from "../../components/run/controller.js";
import {describeChange} from "../../components/run/request-controls.js";
import {poolSize} from "../../runner/browser/threads.js";
import {runsOf} from "../../runner/request.js";
import {frontOf} from "../../runner/trail.js";
import {range} from "../../solver/lists.js";

const SEEDS = 8;

/** Repeats the previous run and this one over several seeds, to tell a shift from luck. */
export function seedsView(run: RunController): HTMLElement {
  const task = new BatchTask();
  const trial = signal<{change: string; fronts: Front[][]}>();
  const repeat = (): Promise<void> => {
    const sides: Shown[] = [run.previous.value!, run.shown.value];
    const change = describeChange({...sides[0].request, seed: ""}, {...sides[1].request, seed: ""}, sides[1].file);
    const fronts = range(SEEDS).map((): Front[] => []);
    return task.solveAll(
      range(SEEDS).flatMap((seed) => sides.map(({week, request}, side) => ({seed, side, week, request}))),
      ({seed, week, request}) => ({
        week,
        ...runsOf({...request, seed: String(seed + 1), iterations: "", threads: 1}, [{}], week)[0]
      }),
      ({seed, side}, report) => {
        fronts[seed][side] = frontOf(report);
        trial.value = {change, fronts: fronts.filter((pair) => pair[0] && pair[1])};
      }
    );
  };
  const volumes = computed(() => {
    const value = trial.value;
    if (!value?.fronts.length) return undefined;
    const frame = nearFrame(value.fronts.flat());
    const [before, after] = [0, 1].map((side) => value.fronts.map((pair) => hypervolumeShare(pair[side], frame)));
    return {change: value.change, before, after};
  });

  const ready = computed(() => run.shown.value.done && run.previous.value !== undefined);
  const hint = computed(() => {
    const previous = run.previous.value;
    if (!previous) return "Change a setting first, so that there are two runs to compare.";
    return `It repeats this run and the previous one, in about ${duration((SEEDS * (run.shown.value.request.seconds + previous.request.seconds)) / poolSize())}.`;
  });
  const chart = liveChart("seeds", volumes, (value, width) => {
    const strips = value && [
      {label: "Previous settings", values: value.before, color: COLOR.muted},
      {label: "New settings", values: value.after}
    ];
    return strips && stripChart(strips, "Hypervolume, on one scale for all seeds (higher is better)", width, 3);
  });
  const names = {a: "the previous ones", b: "the new settings", measure: "the hypervolume"};
  const verdict = follow(
    volumes,
    (value) =>
      value &&
      html`<p class="readout">
        ${value.change}, over ${value.after.length} of ${SEEDS} seeds.
        ${describeTest(pairedTest(value.before, value.after), names, 3)}
      </p>`
  );
  return html`<div>${task.controls(`Repeat over ${SEEDS} seeds`, repeat, hint, ready)}${chart}${verdict}</div>`;
}
