import * as Plot from "@observablehq/plot";
import {computed, signal} from "@preact/signals-core";
import {COLOR} from "../../components/charts/palette.js";
import {withLegend, type Chart} from "../../components/charts/plot.js";
import {slider} from "../../components/controls.js";
import {alertBox, controlRow, figure, follow, html, note, readout, table} from "../../components/dom.js";
import {fixed, movement, percent} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {answers} from "../../components/signal.js";
import {comparePunctuality, PUNCTUALITY, type Comparison} from "../../course/punctuality.js";
import {messageOf} from "../../io/input-error.js";
import {auditRisk, solve} from "../../rounds.js";

const PLANS = [
  {key: "blind", label: "ILS, blind to noise", color: COLOR.orange, symbol: "●"},
  {key: "aware", label: "SimILS", color: COLOR.blue, symbol: "●"}
] as const;

const SLACK = [-5, PUNCTUALITY.windowWidth];

function riskChart(comparison: Comparison, width: number): Chart {
  const counts = PLANS.map(({key, label}) => `${label}: ${fixed(comparison[key].lateVisits)} late visits a week`);
  const chances = PLANS.flatMap(({key}) => comparison[key].visits.map(({lateChance}) => lateChance));
  return withLegend(PLANS, {
    alt: `Each visit's chance of being late, against its slack on paper. ${counts.join(". ")}.`,
    width,
    height: 320,
    x: {label: "Slack on paper: min before the window closes", labelArrow: false, domain: SLACK, clamp: true, inset: 6},
    y: {
      label: "Chance of being late",
      domain: [0, Math.max(0.6, ...chances)],
      tickFormat: (chance: number) => percent(chance),
      grid: true
    },
    marks: [
      Plot.ruleX([0], {stroke: COLOR.muted, strokeDasharray: "3 3"}),
      ...PLANS.map(({key, color}) =>
        Plot.dot(comparison[key].visits, {x: "slack", y: "lateChance", r: 4.5, fill: color, fillOpacity: 0.7})
      )
    ]
  });
}

function describe({spread, blind, aware}: Comparison): string {
  if (spread === 0) return "With no noise the two searches are one, and every visit starts just as planned.";
  const [paper, late, real] = (["plannedF", "lateVisits", "f"] as const).map((key) => movement(blind[key], aware[key]));
  return `With planning for a spread of ${spread} min, f on paper ${paper}. The late visits of a mean week ${late}, and the mean f under noise ${real}.`;
}

function summary(comparison: Comparison): HTMLElement {
  return table(
    "The two plans, on paper and under noise",
    ["Plan", "f on paper", "Mean f", "Late visits a week", "Lateness, min"],
    PLANS.map(({key, label}) => {
      const {plannedF, f, lateVisits, lateness} = comparison[key];
      return [label, ...[plannedF, f, lateVisits, lateness].map((value) => fixed(value))];
    })
  );
}

export function punctualityFigure(saved: Comparison): HTMLElement {
  const {windowWidth, iterations, scenarios} = PUNCTUALITY;
  const spread = signal(saved.spread);
  const answer = answers(spread, async (asked) =>
    asked === saved.spread ? saved : comparePunctuality({solve, auditRisk}, asked)
  );
  const shown = computed(() => answer.value?.value ?? saved);
  const status = computed(() => ((answer.value?.question ?? saved.spread) === spread.value ? "" : "Planning both…"));
  return figure(
    `What does punctuality cost? The small synthetic week, with windows of ${windowWidth} min`,
    controlRow(
      slider("Spread of every visit", spread, {min: 0, max: 20, step: 2.5}, (minutes) => `±${minutes} min`),
      follow(status, (text) => text, html`<span class="status" role="status"></span>`)
    ),
    alertBox(computed(() => (answer.value?.error ? messageOf(answer.value.error) : undefined))),
    liveChart("punctuality", shown, riskChart),
    readout(shown, describe),
    follow(shown, summary),
    note(
      `A dot is one visit that has a window. Each search makes ${fixed(iterations, 0)} iterations on one seed, and both plans face the same ${fixed(scenarios, 0)} fresh scenarios.`
    )
  );
}
