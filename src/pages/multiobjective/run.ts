import {computed} from "@preact/signals-core";
import type {Front} from "../../analysis/fronts.js";
import {columns, html, note} from "../../components/dom.js";
import {FrontChoice} from "../../components/front/choice.js";
import {comparisonView} from "../../components/front/compare.js";
import {parallelView, scatterView, scatterViews} from "../../components/front/front-view.js";
import {planView} from "../../components/plan/plan-view.js";
import type {RunController} from "../../components/run/controller.js";
import {runPanel} from "../../components/run/panel.js";
import {frontOf, type TrailedReport} from "../../runner/trail.js";
import {Pins} from "./pins.js";
import {seedsView} from "./seeds.js";
import {frontTable, hypervolumeView, shiftSentence} from "./shift.js";

/** The plans that a run's pool has ever held, with balance left out, for the figures that teach in two dimensions. */
export function inTwoDimensions([report]: readonly TrailedReport[]): Front {
  const held = [...report.trail.flatMap(({front}) => front), ...frontOf(report)];
  return [...new Map(held.map(({cost, loyalty}) => [`${cost} ${loyalty}`, {cost, loyalty, balance: 0}])).values()];
}

export function runFigure(run: RunController): HTMLElement {
  const pins = new Pins(run);
  const choice = new FrontChoice(run);
  const scene = computed(() => {
    const {front, limits, knee, index} = choice.chosen.value;
    return {
      layers: pins.layers.value,
      domains: pins.domains.value,
      limits,
      knee,
      chosen: index === undefined ? undefined : front[index]
    };
  });
  return runPanel(
    run,
    {
      main: ["seconds", "strength", "poolP", "engine", "cost"],
      more: {
        "What if…": ["absentNurse", "absentDay", "shiftCut", "extraDemand"],
        "Week, seed and threads": ["week", "seed", "reading", "removalP", "threads"]
      }
    },
    shiftSentence(run, pins.layers),
    scatterViews(scene, choice),
    columns("3fr 2fr", parallelView(scene, choice), hypervolumeView(run, pins.layers)),
    note(
      "Click a point or a line to choose its plan. Drag a box, or along an axis, to set limits in all four views. Loyalty and balance are drawn on square-root scales, and a triangle at the edge is a plan beyond it."
    ),
    pins.controls(),
    frontTable(pins.layers),
    html`<h3 class="part">Is the shift more than luck?</h3>`,
    seedsView(run),
    html`<h3 class="part">Choose a plan, by limits or by preferences</h3>`,
    columns("1fr 2fr", scatterView("choice", scene, choice, "loyalty", "cost"), choice.controls()),
    planView(choice.plan),
    html`<h3 class="part">What does the choice change?</h3>`,
    comparisonView(run, choice)
  );
}
