import {MEASURES, type Measure, type Row} from "../../analysis/experiment/row.js";
import {compareVariants, variantOf} from "../../analysis/experiment/summary.js";
import {describeTest} from "../../analysis/statistics.js";
import {COLOR} from "../../components/charts/palette.js";
import {stripChart} from "../../components/charts/strips.js";
import {bind, select} from "../../components/controls.js";
import {columns, controlRow, html, readout} from "../../components/dom.js";
import {liveChart} from "../../components/live-chart.js";
import {derive, Signal, type Readable} from "../../components/signal.js";
import {groupBy} from "../../solver/lists.js";
import {anytimeChart, attainmentChart, engineColor, heatChart, MEASURE_AXES, responseChart} from "./charts.js";

/** A menu over a list that may change under it. While the reader's choice is not in the list, `fallback` is used. */
function menu(
  label: string,
  options: Readable<readonly string[]>,
  fallback: (list: readonly string[]) => string
): {value: Readable<string>; element: HTMLElement} {
  const wanted = new Signal("");
  const value = derive([options, wanted], (list, choice) => (list.includes(choice) ? choice : fallback(list)));
  const joined = derive([options], (list) => list.join("\n"));
  const choices = derive([joined], () => options.value.map((option) => [option, option] as const));
  return {
    value,
    element: select(
      label,
      bind(value, (choice) => wanted.set(choice)),
      choices
    )
  };
}

/** An experiment's rows as distributions, curves and a paired test. */
export function findings(finished: Readable<readonly Row[]>): HTMLElement {
  const rows = derive([finished], (all) => all.toSorted((a, b) => a.run - b.run));
  const measure = new Signal<Measure>("f");
  const variants = derive([rows], (all) => groupBy(all, variantOf));
  const names = derive([variants], (groups) => [...groups.keys()]);
  const a = menu("Compare", names, (list) => list[0]);
  const b = menu("With", names, (list) => list.at(-1)!);
  const week = menu(
    "On the week",
    derive([rows], (all) => [...new Set(all.map((row) => row.week))]),
    (list) => list[0]
  );
  const pair = derive([variants, a.value, b.value], (groups, ...labels) =>
    [...new Set(labels)]
      .filter((label) => groups.has(label))
      .map((label, index) => ({label, color: [COLOR.purple, COLOR.ink][index], rows: groups.get(label)!}))
  );
  const measured = derive([rows, measure, week.value], (all, name, on) => ({
    all,
    name,
    on,
    sweeps: all[0]?.levels.length ?? 0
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
    derive([pair, week.value], (groups, on) => ({groups, on})),
    ({groups, on}, width) => attainmentChart(groups, on, width)
  );
  const verdict = readout(
    derive([measured, a.value, b.value], (value, first, second) => ({...value, first, second})),
    ({all, name, first, second}) => {
      if (first === second) return "A test needs two variants. Add an engine or a sweep, or choose another to compare.";
      const test = compareVariants(all, first, second, name);
      return test
        ? describeTest(test, {a: `“${first}”`, b: `“${second}”`, measure: name})
        : "No week and seed has both runs yet.";
    }
  );

  return html`<div>
    ${controlRow(
      select(
        "Measure",
        measure,
        MEASURES.map((name) => [name, name] as const)
      ),
      week.element
    )}
    ${columns("1fr 1fr", distributions, [response, heat])}
    <h3 class="part">Is the difference more than luck? Runs are paired by week and seed</h3>
    ${columns("1fr 1fr", [controlRow(a.element, b.element), verdict, attainment], anytime)}
  </div>`;
}
