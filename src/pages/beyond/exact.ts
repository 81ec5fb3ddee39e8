import * as Plot from "@observablehq/plot";
import {computed, signal} from "@preact/signals-core";
import {BatchTask} from "../../components/batch-task.js";
import {COLOR} from "../../components/charts/palette.js";
import {HALO} from "../../components/charts/plot.js";
import {button, buttonRow, slider} from "../../components/controls.js";
import {columns, controlRow, figure, follow, html, note, table} from "../../components/dom.js";
import {download} from "../../components/files.js";
import {fixed, percentChange} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {runShowdown, SHOWDOWN_ITERATIONS, weekOfSize, type Showdown} from "../../course/showdown.js";
import {lowerBound, solve, solveExact} from "../../rounds.js";
import {columnCount, integerModel, MOST_COLUMNS, sizeFault} from "../../solver/exact/integer-model.js";
import {indexWeek} from "../../solver/model/index-week.js";

const SIZES = [4, 6, 8, 10, 12, 14, 16, 20, 30, 50, 100, 225];

function showdownTable({patients, proof, exact, thesis, tuned, bound}: Showdown): HTMLElement[] {
  const row = (label: string, f: number): string[] => [label, fixed(f), percentChange(exact, f)];
  const rows = [
    row(proof.status === "optimal" ? "HiGHS: proven optimum" : "HiGHS: out of time, not proven", exact),
    row(`Tuned engine, ${fixed(SHOWDOWN_ITERATIONS.tuned, 0)} iterations`, tuned),
    row(`Thesis engine, ${fixed(SHOWDOWN_ITERATIONS.thesis, 0)} iterations`, thesis),
    row("Lower bound", bound)
  ];
  return [
    table("The optimum and the heuristics", [`${patients} patients`, "f", "Against HiGHS"], rows),
    note(`HiGHS took ${fixed(proof.seconds)} s.`)
  ];
}

export function exactFigure(opening: Showdown): HTMLElement {
  const sizes = SIZES.map((patients) => {
    const week = indexWeek(weekOfSize(patients));
    const digits = String(columnCount(week));
    return {
      patients,
      week,
      magnitude: digits.length - 1 + Math.log10(Number(`${digits[0]}.${digits.slice(1, 8)}`)),
      fault: sizeFault(week)
    };
  });
  const index = signal(SIZES.indexOf(opening.patients));
  const chosen = computed(() => sizes[index.value]);
  const result = signal(opening);
  const task = new BatchTask();
  const prove = async (): Promise<void> => {
    task.begin(1);
    result.value = await runShowdown({solve, solveExact, lowerBound}, chosen.value.patients, task.signal);
    task.tick();
  };

  const limit = Math.log10(MOST_COLUMNS);
  const chart = liveChart("model-size", chosen, (size, width) => ({
    alt: `The model's variables against the patients: about 10 to the power ${fixed(size.magnitude, 0)} for ${size.patients}.`,
    width,
    height: 300,
    marginLeft: 52,
    x: {type: "log", label: "Patients", ticks: [4, 12, 30, 100, 225], tickFormat: "d", labelArrow: false},
    y: {
      type: "sqrt",
      domain: [0, sizes.at(-1)!.magnitude],
      ticks: [1, 3, 6, 12, 24, 40],
      tickFormat: (power: number) => `10${[...String(power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("")}`,
      grid: true,
      label: "Tour variables",
      labelArrow: false
    },
    marks: [
      Plot.ruleY([limit], {stroke: COLOR.red, strokeDasharray: "4 4"}),
      Plot.text(["refused above this"], {...HALO, y: limit, frameAnchor: "right", dy: -9, fill: COLOR.red}),
      Plot.line(sizes, {x: "patients", y: "magnitude", stroke: COLOR.blue, marker: "circle"}),
      Plot.dot([size], {x: "patients", y: "magnitude", r: 8, stroke: COLOR.ink, strokeWidth: 2})
    ]
  }));
  const fits = computed(() => !chosen.value.fault);
  const saveModel = (): void =>
    download(`rounds-${chosen.value.patients}-patients.lp`, integerModel(chosen.value.week).lp, "text/plain");
  return figure(
    "How far does the exact model reach? Synthetic weeks of growing size",
    columns("1fr 1fr", chart, [
      controlRow(
        slider("Patients", index, {min: 0, max: SIZES.length - 1, step: 1}, (at) => String(SIZES[at])),
        buttonRow(button("Download the LP file", saveModel, {enabled: fits}))
      ),
      follow(
        chosen,
        ({fault, week}) => fault ?? `This week's model has ${columnCount(week).toLocaleString("en")} tour variables.`,
        html`<p class="readout" role="status"></p>`
      ),
      task.controls("Prove the optimum", prove, signal("It loads HiGHS, and may take a minute."), fits),
      follow(result, showdownTable)
    ])
  );
}
