import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import type {Measured} from "../../analysis/experiment/front-measures.js";
import {MEASURES, type Row} from "../../analysis/experiment/row.js";
import {compareVariants, variantOf} from "../../analysis/experiment/summary.js";
import {INDICATORS} from "../../analysis/indicators.js";
import {describeTest} from "../../analysis/statistics.js";
import {COLOR} from "../../components/charts/palette.js";
import {stripChart} from "../../components/charts/strips.js";
import {select} from "../../components/controls.js";
import {columns, controlRow, html, readout} from "../../components/dom.js";
import {liveChart} from "../../components/live-chart.js";
import {bind} from "../../components/signal.js";
import {withIndicators} from "../../rounds.js";
import {groupBy} from "../../solver/lists.js";
import {anytimeChart, attainmentChart, engineColor, heatChart, MEASURE_AXES, responseChart} from "./charts.js";

/** A menu over a list that may change under it. While the reader's choice is not in the list, `fallback` is used. */
function menu(
  label: string,
  options: ReadonlySignal<readonly string[]>,
  fallback: (list: readonly string[]) => string
): {chosen: ReadonlySignal<string>; element: HTMLElement} {
  const wanted = signal("");
  const chosen = computed(() => (options.value.includes(wanted.value) ? wanted.value : fallback(options.value)));
  const joined = computed(() => options.value.join("\n"));
  const choices = computed(() =>
    joined.value
      .split("\n")
      .filter(Boolean)
      .map((option) => [option, option] as const)
  );
  return {
    chosen,
    element: select(
      label,
      bind(chosen, (choice) => (wanted.value = choice)),
      choices
    )
  };
}

/** An experiment's rows as distributions, curves and a paired test. */
export function findings(finished: ReadonlySignal<readonly Row[]>): HTMLElement {
  const rows = computed(() => withIndicators(finished.value.toSorted((a, b) => a.run - b.run)));
  const measure = menu(
    "Measure",
    computed(() => [...(rows.value[0]?.front.length > 0 ? INDICATORS : []), ...MEASURES]),
    (list) => list[0]
  );
  const variants = computed(() => groupBy(rows.value, variantOf));
  const names = computed(() => [...variants.value.keys()]);
  const a = menu("Compare", names, (list) => list[0]);
  const b = menu("With", names, (list) => list.at(-1)!);
  const week = menu(
    "On the week",
    computed(() => [...new Set(rows.value.map((row) => row.week))]),
    (list) => list[0]
  );
  const pair = computed(() =>
    [...new Set([a.chosen.value, b.chosen.value])]
      .filter((label) => variants.value.has(label))
      .map((label, index) => ({label, color: [COLOR.orange, COLOR.blue][index], rows: variants.value.get(label)!}))
  );
  const measured = computed(() => ({
    all: rows.value,
    name: measure.chosen.value as Measured,
    on: week.chosen.value,
    sweeps: rows.value[0]?.levels.length ?? 0
  }));

  const distributions = liveChart("distributions", measured, ({all, name, on}, width) => {
    const strips = [
      ...groupBy(
        all.filter((row) => row.week === on),
        variantOf
      )
    ].map(([label, runs]) => ({label, color: engineColor(runs[0].engine), values: runs.map((row) => row[name])}));
    return strips.length > 0 ? stripChart(strips, MEASURE_AXES[name], width) : undefined;
  });
  const response = liveChart("response", measured, ({all, name, sweeps}, width) =>
    sweeps > 0 ? responseChart(all, name, width) : undefined
  );
  const heat = liveChart("heat-map", measured, ({all, name, sweeps}, width) =>
    sweeps > 1 ? heatChart(all, name, width) : undefined
  );
  const anytime = liveChart("anytime", pair, anytimeChart);
  const attainment = liveChart(
    "attainment",
    computed(() => ({groups: pair.value, on: week.chosen.value})),
    ({groups, on}, width) => attainmentChart(groups, on, width)
  );
  const verdict = readout(
    computed(() => ({...measured.value, first: a.chosen.value, second: b.chosen.value})),
    ({all, name, first, second}) => {
      if (first === second) return "A test needs two variants. Add an engine or a sweep, or choose another to compare.";
      const test = compareVariants(all, first, second, name);
      return test
        ? describeTest(test, {a: `“${first}”`, b: `“${second}”`, measure: name})
        : "No week and seed has both runs yet.";
    }
  );

  return html`<div>
    ${controlRow(measure.element, week.element)} ${columns("1fr 1fr", distributions, [response, heat])}
    <h3 class="part">Is the difference more than luck? Runs are paired by week and seed</h3>
    ${columns("1fr 1fr", [controlRow(a.element, b.element), verdict, attainment], anytime)}
  </div>`;
}
