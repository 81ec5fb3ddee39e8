import {html} from "../../components/dom.js";
import {planView} from "../../components/plan/plan-view.js";
import {planOnShow} from "../../components/run/best.js";
import type {RunController} from "../../components/run/controller.js";
import {runPanel} from "../../components/run/panel.js";

export function runFigure(run: RunController): HTMLElement {
  return runPanel(
    run,
    {
      main: ["windowWidth", "seconds", "week", "cost"],
      more: {
        "What if…": ["absentNurse", "absentDay", "shiftCut", "extraDemand"],
        "Seed and search": ["seed", "strength", "threads"]
      }
    },
    html`<h3 class="part">The plan with the lowest f</h3>`,
    planView(planOnShow(run))
  );
}
