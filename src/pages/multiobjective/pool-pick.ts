import * as Plot from "@observablehq/plot";
import {computed, signal} from "@preact/signals-core";
import {criterionText} from "../../components/charts/front.js";
import {AXIS, COLOR} from "../../components/charts/palette.js";
import {button, buttonRow, slider} from "../../components/controls.js";
import {columns, controlRow, figure, readout} from "../../components/dom.js";
import {percent} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {field, patch} from "../../components/signal.js";
import type {TrailedReport} from "../../runner/trail.js";
import {groupBy, range, sum} from "../../solver/lists.js";
import {Random} from "../../solver/random.js";
import type {Criteria} from "../../solver/search/dominance.js";
import {pickFromPool} from "../../solver/search/pool-rules.js";

const DRAWS = 1000;

export function poolPickFigure([{plans, settings}]: readonly TrailedReport[]): HTMLElement {
  const choice = signal({p: settings.poolP, draw: 0});
  const p = field(choice, "p");
  const picks = computed(() => {
    const random = new Random("1", "pool figure");
    return range(DRAWS).map(() => pickFromPool({pool: plans, poolP: p.value, random}));
  });
  const scene = computed(() => {
    const counts = groupBy(picks.value, ({picked}) => picked);
    return {
      last: picks.value[choice.value.draw % DRAWS],
      dots: plans.map((plan) => ({...plan.objectives, share: (counts.get(plan)?.length ?? 0) / DRAWS}))
    };
  });
  const xy = {x: "loyalty", y: "cost"};
  const chart = liveChart("pool-pick", scene, ({last, dots}, width) => ({
    alt: `The ${plans.length} plans of a pool, each as large as its share of ${DRAWS} picks.`,
    width,
    height: 300,
    x: {type: "sqrt", label: AXIS.loyalty, labelArrow: false, inset: 16},
    y: {label: AXIS.cost, labelArrow: false, inset: 16},
    r: {domain: [0, 0.33], range: [0, 26]},
    marks: [
      Plot.dot(dots, {...xy, r: "share", fill: COLOR.blue, fillOpacity: 0.3}),
      Plot.dot(dots, {...xy, r: 1.8, fill: COLOR.blue}),
      Plot.dot([last.picked.objectives], {...xy, r: 8, stroke: COLOR.red, strokeWidth: 2.5})
    ]
  }));
  const sentence = readout(scene, ({last: {criterion, picked}, dots}) => {
    const value = picked.objectives[criterion];
    const rank = 1 + plans.filter(({objectives}) => objectives[criterion] < value).length;
    const favourites = sum(
      dots
        .map(({share}) => share)
        .sort((a, b) => b - a)
        .slice(0, 3)
    );
    const habit = `Over ${DRAWS.toLocaleString("en")} picks, the three favourites get ${percent(favourites)} of the turns.`;
    return `This pick drew ${criterion}, then the plan ranked ${rank} of ${plans.length} by it (${criterionText(criterion as keyof Criteria, value)}). ${habit}`;
  });
  const controls = controlRow(
    slider("Geometric p", p, {min: 0, max: 1, step: 0.01}),
    buttonRow(button("Pick again", () => patch(choice, {draw: choice.value.draw + 1})))
  );
  return figure(
    "Which plan is perturbed next? A disc's area is its share of the picks",
    columns("3fr 2fr", chart, [controls, sentence])
  );
}
