import {signal} from "@preact/signals-core";
import {mapChart} from "../../components/charts/map.js";
import {button, buttonRow} from "../../components/controls.js";
import {columns, figure, follow, html, note} from "../../components/dom.js";
import {plural} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import type {Opening} from "../../components/run/controller.js";
import type {Run} from "../../solver/run.js";
import {example} from "../example-weeks.js";

/** Whom each engine takes out in its next iteration, when it goes on from its own finished plan. */
export function shakesFigure([thesis, tuned]: Opening): HTMLElement {
  const {file, week} = example("ferrara");
  let runs: Run[] | undefined;
  const shake = (run: Run): readonly number[] => {
    while (run.step() !== "perturb");
    return [...run.engine.removedPatients()];
  };
  const removed = signal<(readonly number[])[]>([[], []]);
  const shakeBoth = async (): Promise<void> => {
    // The engines are a tenth of the page's weight, so they are fetched as the figure comes near.
    const solver = await import("../../solver/run.js");
    runs ??= [thesis, tuned].map(({settings, plans}) => new solver.Run(week, settings, {start: plans[0].plan}));
    removed.value = runs.map(shake);
  };
  const side = (engine: string, at: number): HTMLElement[] => {
    const title = (all: typeof removed.value): string =>
      `The ${engine} engine${runs ? ` takes out ${plural(all[at].length, "patient")}` : ""}`;
    return [
      follow(removed, title, html`<h4></h4>`),
      liveChart(`shake-${engine}`, removed, (all, width) =>
        mapChart({file, week, routes: [], marked: all[at], height: 340, alt: title(all)}, width)
      )
    ];
  };
  const element = figure(
    "How large is a shake? The real engines on the full synthetic week",
    columns("1fr 1fr", ...["thesis", "tuned"].map(side)),
    buttonRow(button("Shake again", () => void shakeBoth(), {primary: true})),
    note(
      "A green patient loses visits, which are then put back. Shake a few times: the tuned engine has several ways of choosing."
    )
  );
  const onceNear = ([{isIntersecting}]: IntersectionObserverEntry[]): void => {
    if (!isIntersecting) return;
    observer.disconnect();
    void shakeBoth();
  };
  const observer = new IntersectionObserver(onceNear, {rootMargin: "600px"});
  observer.observe(element);
  return element;
}
