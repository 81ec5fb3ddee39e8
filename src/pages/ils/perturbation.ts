import * as Plot from "@observablehq/plot";
import {computed, signal} from "@preact/signals-core";
import {beforeAfterChart} from "../../components/charts/before-after.js";
import {COLOR} from "../../components/charts/palette.js";
import {withLegend} from "../../components/charts/plot.js";
import {button, buttonRow, slider} from "../../components/controls.js";
import {columns, controlRow, figure, readout} from "../../components/dom.js";
import {movement, percent, plural} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import type {Opening} from "../../components/run/controller.js";
import {field, patch} from "../../components/signal.js";
import {Random} from "../../solver/random.js";
import {Draft} from "../../solver/draft/draft.js";
import {drawPatients, reinsertPatients, removalCount, worstServedFirst} from "../../solver/thesis/perturbation.js";
import {example} from "../example-weeks.js";

/** One perturbation of the chapter's opening plan. */
export function perturbationFigure([{plans, settings}]: Opening): HTMLElement {
  const {week} = example("ferrara");
  const choice = signal({share: settings.strength, p: settings.removalP, draw: 1});
  const shaken = computed(() => {
    const {share, p, draw} = choice.value;
    const random = new Random(String(draw), "perturbation figure");
    const draft = new Draft(week, plans[0].plan);
    const ranking = worstServedFirst(draft, random);
    const removed = drawPatients(ranking, removalCount(draft, share), p, random);
    const bars = ranking.map((patient, rank) => ({
      rank,
      nurses: patient.nurseCount,
      removed: removed.includes(patient)
    }));
    reinsertPatients(draft, removed);
    return {bars, removed, plan: draft.snapshot().plan, after: draft.objectives()};
  });

  const ranking = liveChart("removal", shaken, ({bars, removed}, width) =>
    withLegend(
      [
        {label: "removed", color: COLOR.green},
        {label: "left in place", color: COLOR.faint}
      ],
      {
        alt: `Patients ranked by their number of nurses. ${removed.length} of ${bars.length} are removed.`,
        width,
        height: 170,
        x: {label: "Patients, worst served first"},
        y: {label: "Nurses seen", interval: 1},
        color: {type: "identity"},
        marks: [
          Plot.rectY(bars, {
            x1: "rank",
            x2: ({rank}) => rank + 1,
            y: "nurses",
            fill: (bar) => (bar.removed ? COLOR.green : COLOR.faint)
          })
        ]
      }
    )
  );
  const sentence = readout(shaken, ({bars, removed, after}) => {
    const split = bars.filter(({nurses}) => nurses > 1);
    const before = plans[0].objectives;
    const who = `${plural(removed.length, "patient")}, among them ${split.filter((bar) => bar.removed).length} of the ${split.length} who are split`;
    return `It removes ${who}. Once they are back, u ${movement(before.u, after.u)} and loyalty ${movement(before.loyalty, after.loyalty, 0)}.`;
  });
  const controls = controlRow(
    slider("Share removed", field(choice, "share"), {min: 0.01, max: 1, step: 0.01}, (share) => percent(share)),
    slider("Geometric p", field(choice, "p"), {min: 0, max: 0.3, step: 0.005}),
    buttonRow(button("Draw again", () => patch(choice, {draw: choice.value.draw + 1})))
  );
  const damage = liveChart("shaken", shaken, ({plan}, width) =>
    beforeAfterChart(
      {week, before: plans[0].plan, after: plan, titles: ["Finished", "Shaken"]},
      width,
      width < 560 ? 310 : 380
    )
  );
  return figure(
    "Whom does a shake remove, and what does it break? The full synthetic week",
    columns("2fr 3fr", [controls, ranking, sentence], damage)
  );
}
