import {signal} from "@preact/signals-core";
import {mapChart} from "../../components/charts/map.js";
import {button, buttonRow} from "../../components/controls.js";
import {columns, figure, follow, html, note} from "../../components/dom.js";
import {plural} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import type {Opening} from "../../components/run/controller.js";
import {Run} from "../../solver/run.js";
import {example} from "../example-weeks.js";

/** Whom each engine takes out in its next iteration, when it goes on from its own finished plan. */
export function shakesFigure([thesis, tuned]: Opening): HTMLElement {
  const {file, week} = example("ferrara");
  const runs = [thesis, tuned].map(({settings, plans}) => new Run(week, settings, {start: plans[0].plan}));
  const shake = (run: Run): readonly number[] => {
    while (run.step() !== "perturb");
    return [...run.engine.removedPatients()];
  };
  const removed = signal(runs.map(shake));
  const side = (engine: string, at: number): HTMLElement[] => {
    const title = (all: typeof removed.value): string =>
      `The ${engine} engine takes out ${plural(all[at].length, "patient")}`;
    return [
      follow(removed, title, html`<h4></h4>`),
      liveChart(`shake-${engine}`, removed, (all, width) =>
        mapChart({file, week, routes: [], marked: all[at], height: 340, alt: title(all)}, width)
      )
    ];
  };
  return figure(
    "How large is a shake? The real engines on the full synthetic week",
    columns("1fr 1fr", ...["thesis", "tuned"].map(side)),
    buttonRow(button("Shake again", () => (removed.value = runs.map(shake)), {primary: true})),
    note(
      "A green patient loses visits, which are then put back. Shake a few times: the tuned engine has several ways of choosing."
    )
  );
}
