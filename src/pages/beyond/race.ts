import {computed} from "@preact/signals-core";
import {convergenceChart} from "../../components/charts/convergence.js";
import {COLOR} from "../../components/charts/palette.js";
import {columns, folded, follow, html, note, readout, table} from "../../components/dom.js";
import {fixed, percentChange} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {planView} from "../../components/plan/plan-view.js";
import {bestPlan, bestScore, boundOnShow, gapText, planOnShow} from "../../components/run/best.js";
import type {RunController} from "../../components/run/controller.js";
import {runPanel} from "../../components/run/panel.js";
import {OBJECTIVE_ROWS, timeSpan} from "../../components/run/score-views.js";
import {weightedScore} from "../../solver/model/objectives.js";
import {judged} from "../../solver/search/archive.js";
import {operatorChart} from "./operators.js";

const THESIS = 0;
const TUNED = 1;
const ALNS = 2;
const COLUMNS = [THESIS, ALNS, TUNED];

/** Three engines on the same week and seed, each in a worker of its own. */
export function raceFigure(run: RunController): HTMLElement {
  const chart = liveChart("race", run.shown, (shown, width) => {
    const [thesis, tuned, alns] = shown.reports.map(({history}) => history);
    return convergenceChart(
      [
        {label: "thesis engine", color: COLOR.orange, history: thesis},
        {label: "ALNS", color: COLOR.purple, history: alns},
        {label: "tuned engine", color: COLOR.blue, history: tuned}
      ],
      timeSpan(shown),
      width
    );
  });
  const sentence = readout(run.shown, (shown) => {
    const [thesis, tuned, alns] = [THESIS, TUNED, ALNS].map((variant) => bestScore(shown, variant));
    const passed = shown.reports[TUNED].history.find(({best}) => best < thesis);
    const lead = passed
      ? `The tuned engine had beaten the thesis engine's best after ${fixed(passed.seconds, 2)} s.`
      : "The tuned engine has not beaten the thesis engine.";
    return `The thesis engine's f is ${fixed(thesis)}, ALNS's ${fixed(alns)} (${percentChange(thesis, alns)}) and the tuned engine's ${fixed(tuned)} (${percentChange(thesis, tuned)}). ${lead}`;
  });
  const lowerBound = boundOnShow(run);
  const scores = follow(
    computed(() => ({shown: run.shown.value, bound: lowerBound.value})),
    ({shown, bound}) => {
      const {weights} = shown.reports[0].settings;
      const sides = [...COLUMNS.map((variant) => judged(bestPlan(shown, variant))), bound].map(
        (side) => side && {...side, f: weightedScore(side, weights)}
      );
      const cell = (side: object | undefined, key: string, digits: number): string =>
        side && key in side ? fixed((side as Record<string, number>)[key], digits) : "";
      const rows = OBJECTIVE_ROWS.map(([key, label, digits]) => [
        label,
        ...sides.map((side) => cell(side, key, digits))
      ]);
      const speeds = COLUMNS.map((variant) => shown.reports[variant]).map(({iterations, seconds}) =>
        fixed(iterations / seconds, 0)
      );
      const gap = gapText(shown, bound, TUNED);
      return [
        table(
          "The three engines",
          ["Lower is better", "Thesis", "ALNS", "Tuned", "Bound"],
          [...rows, ["Iterations a second", ...speeds, ""]]
        ),
        note(gap ? `The tuned plan is ${gap}.` : "\u00a0")
      ];
    }
  );
  const wheels = (["removal", "insertion"] as const).map((wheel) =>
    liveChart(`${wheel}-chances`, run.shown, (shown, width) =>
      operatorChart(shown.reports[ALNS].history, wheel, timeSpan(shown), width)
    )
  );
  return runPanel(
    run,
    {
      main: ["seconds", "strength", "week", "method"],
      more: {
        "Seed, reading, weights and threads": [
          "seed",
          "reading",
          "weightU",
          "weightLoyalty",
          "weightW",
          "spread",
          "threads"
        ]
      }
    },
    sentence,
    columns("3fr 2fr", chart, scores),
    html`<h3 class="part">What ALNS learns: which of its operators pay</h3>`,
    columns("1fr 1fr", ...wheels),
    folded("The tuned engine's plan", planView(planOnShow(run, TUNED)))
  );
}
