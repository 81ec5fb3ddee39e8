import {columns, html} from "../../components/dom.js";
import {planView} from "../../components/plan/plan-view.js";
import {planOnShow} from "../../components/run/best.js";
import type {RunController} from "../../components/run/controller.js";
import {runPanel} from "../../components/run/panel.js";
import {pseudoCode} from "../../components/run/pseudo-code.js";
import {changeSentence, convergenceView, improvementTable} from "../../components/run/score-views.js";

export function runFigure(run: RunController): HTMLElement {
  return runPanel(
    run,
    {
      main: ["seconds", "strength", "week", "engine", "reading"],
      showsSteps: true,
      more: {
        "Seed, acceptance rule and weights": [
          "seed",
          "acceptance",
          "weightU",
          "weightLoyalty",
          "weightW",
          "removalP",
          "threads"
        ]
      }
    },
    changeSentence(run),
    columns("4.4fr 4.2fr 3.6fr", convergenceView(run, 250), improvementTable(run), pseudoCode(run)),
    html`<h3 class="part">The plan</h3>`,
    planView(planOnShow(run))
  );
}
