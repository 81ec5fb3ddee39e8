import {computed, type ReadonlySignal} from "@preact/signals-core";
import {toursOnMap, type ShownPlan} from "../charts/shown-plan.js";
import {territoriesChart} from "../charts/territories.js";
import {timelineChart} from "../charts/timeline.js";
import {workloadChart} from "../charts/workload.js";
import {columns, html} from "../dom.js";
import {liveChart} from "../live-chart.js";
import {scoreExplanation} from "./explanation.js";
import {itinerary} from "./itinerary.js";
import {paced} from "./paced.js";
import {pickers} from "./pickers.js";
import {selectable} from "./selection.js";
import {zoomableMap} from "./zoomable-map.js";

/** One plan in linked views, with its score explained. Every page that shows a plan uses this. */
export function planView(shown: ReadonlySignal<ShownPlan>): HTMLElement {
  const input = selectable(shown);
  const map = zoomableMap(
    "map",
    computed(() => toursOnMap(input.value, 420))
  );
  return html`<div class="plan-view">
    ${scoreExplanation(paced(shown))} ${pickers(input)} ${liveChart("timeline", input, timelineChart)}
    ${columns("3fr 2fr", map, itinerary(paced(input)))}
    ${columns(
      "3fr 2fr",
      [
        html`<h4>Each nurse's territory, and her count of patients</h4>`,
        liveChart("territories", input, territoriesChart)
      ],
      [html`<h4>Who works more than the rest?</h4>`, liveChart("workload", input, workloadChart)]
    )}
  </div>`;
}
