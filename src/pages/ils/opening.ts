import {timelineChart} from "../../components/charts/timeline.js";
import {columns, figure, html} from "../../components/dom.js";
import {fixed} from "../../components/format.js";
import {staticChart} from "../../components/live-chart.js";
import type {TrailedReport} from "../../runner/trail.js";
import type {ScoredPlan} from "../../solver/search/archive.js";
import {example} from "../example-weeks.js";

export function openingFigure([{initial, plans, iterations}]: readonly TrailedReport[]): HTMLElement {
  const {file, week} = example("ferrara");
  const side = (title: string, name: string, {plan, objectives}: ScoredPlan): HTMLElement[] => [
    html`<h4>${title}: u = ${fixed(objectives.u)}, loyalty ${objectives.loyalty}</h4>`,
    staticChart(name, (width) => timelineChart({file, week, plan, selection: {}, allDays: true}, width))
  ];
  return figure(
    "What does it achieve? Every tour of the full synthetic week",
    columns(
      "1fr 1fr",
      side("The first plan", "first-plan", initial),
      side(`After ${iterations} iterations`, "best-plan", plans[0])
    )
  );
}
