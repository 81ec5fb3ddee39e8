import {computed} from "@preact/signals-core";
import {toursOnMap} from "../components/charts/shown-plan.js";
import {timelineChart} from "../components/charts/timeline.js";
import {button, buttonRow} from "../components/controls.js";
import {alertBox, columns, figure, follow, html} from "../components/dom.js";
import {fixed, plural} from "../components/format.js";
import {liveChart} from "../components/live-chart.js";
import {selectable} from "../components/plan/selection.js";
import {zoomableMap} from "../components/plan/zoomable-map.js";
import {bestPlan, planOnShow} from "../components/run/best.js";
import type {RunController} from "../components/run/controller.js";
import {visitCount} from "../solver/model/week.js";

/** A week being solved as the page opens, unless the reader has asked for less motion. */
export function liveWeek(run: RunController): HTMLElement {
  if (run.status.value === "opening" && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
    void run.run({byClock: true});
  }
  const input = selectable(planOnShow(run));
  const {week} = run.shown.value;
  const running = computed(() => run.status.value === "running");
  const toggle = (): void =>
    running.value ? run.command("stop") : run.change({seed: String(Number(run.request.value.seed) + 1)});
  const score = follow(
    run.shown,
    (shown) => {
      const {u, loyalty, w} = bestPlan(shown).objectives;
      const parts = `the busiest nurse works ${fixed(u)} min a day, patients meet ${plural(loyalty, "extra nurse")}, and overtime is ${fixed(w, 0)} min`;
      return `After ${plural(shown.reports[0].iterations, "iteration")}, ${parts}.`;
    },
    html`<span class="status"></span>`
  );
  const element = figure(
    `A synthetic week in Ferrara: ${week.nurses.length} nurses, ${week.patients.length} patients, ${visitCount(week)} visits`,
    buttonRow(
      button(
        computed(() => (running.value ? "Stop" : "Solve it again")),
        toggle,
        {primary: true}
      ),
      score
    ),
    alertBox(run.error),
    columns(
      "2fr 3fr",
      zoomableMap(
        "map",
        computed(() => toursOnMap(input.value, 370))
      ),
      liveChart("timeline", input, timelineChart)
    )
  );
  run.status.subscribe((status) => (element.dataset.status = status));
  return element;
}
