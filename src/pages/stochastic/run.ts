import {columns, html} from "../../components/dom.js";
import {runPanel} from "../../components/run/panel.js";
import {riskView} from "./risk.js";
import {AWARE, BLIND, type NoiseChapter} from "./state.js";
import {twoFronts} from "./two-fronts.js";

export function runFigure(chapter: NoiseChapter): HTMLElement {
  const {run, audits} = chapter;
  return runPanel(
    run,
    {
      main: ["spread", "seconds", "strength", "engine", "cost"],
      more: {
        "Week, seed and scenarios": [
          "week",
          "seed",
          "shortScenarios",
          "longScenarios",
          "shiftCut",
          "reading",
          "threads"
        ]
      }
    },
    twoFronts(chapter),
    html`<h3 class="part">Where does overtime threaten? The plan with the lowest f on each front</h3>`,
    columns(
      "1fr 1fr",
      riskView("MoILS, blind to noise", "risk-moils", audits[BLIND]),
      riskView("MoSimILS", "risk-mosimils", audits[AWARE])
    )
  );
}
