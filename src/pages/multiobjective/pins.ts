import {domainsOf, type Layer, type Ranges} from "../../components/charts/front.js";
import {COLOR} from "../../components/charts/palette.js";
import {button, buttonRow, textBox} from "../../components/controls.js";
import {controlRow, follow, html} from "../../components/dom.js";
import type {RunController, Shown} from "../../components/run/controller.js";
import {derive, Signal, type Readable} from "../../components/signal.js";
import {frontOf} from "../../runner/trail.js";
import {CRITERIA} from "../../solver/search/dominance.js";

const PIN_COLORS = [COLOR.orange, COLOR.green, COLOR.purple, COLOR.ink];

interface Pin extends Layer {
  readonly run: Shown;
}

/** The fronts on show: pinned runs, the previous run as a ghost, and this run last. */
export class Pins {
  readonly layers: Readable<readonly Layer[]>;
  readonly domains: Readable<Ranges>;
  private readonly pins = new Signal<readonly Pin[]>([]);

  constructor(private readonly run: RunController) {
    this.layers = derive([run.shown, this.pins], (shown, pins) => {
      const previous = run.previous.value;
      const ghost = previous && !pins.some((pin) => pin.run === previous);
      return [
        ...pins,
        ...(ghost
          ? [{label: "Previous run", color: COLOR.muted, front: frontOf(previous.reports[0]), ghost: true}]
          : []),
        {label: "This run", color: COLOR.blue, front: frontOf(shown.reports[0])}
      ];
    });

    // The axes fit when a run ends. While it goes on, or anything is pinned, they only give way to a plan outside them.
    let settled: Ranges | undefined;
    this.domains = derive([this.layers], (layers) => {
      const {done} = run.shown.value;
      const fitted = domainsOf(layers.map(({front}) => front));
      const base = done && this.pins.value.length === 0 ? undefined : settled;
      const [cost, loyalty, balance] = CRITERIA.map((criterion): readonly [number, number] => {
        const [low, high] = fitted[criterion];
        return base ? [Math.min(low, base[criterion][0]), Math.max(high, base[criterion][1])] : [low, high];
      });
      if (done) settled = {cost, loyalty, balance};
      return {cost, loyalty, balance};
    });
  }

  controls(): HTMLElement {
    const {pins, run} = this;
    const name = new Signal("");
    let pinned = 0;
    const pin = (): void => {
      const color = PIN_COLORS.find((candidate) => !pins.value.some((other) => other.color === candidate))!;
      const label = name.value.trim() || `Run ${String.fromCharCode(65 + (pinned++ % 26))}`;
      pins.set([
        ...pins.value,
        {label, color, front: frontOf(run.shown.value.reports[0]), ghost: true, run: run.shown.value}
      ]);
      name.set("");
    };
    const canPin = derive(
      [run.shown, pins],
      (shown, all) => shown.done && all.length < PIN_COLORS.length && !all.some((other) => other.run === shown)
    );
    const removers = follow(
      pins,
      (all) => all.map((gone) => button(`Unpin ${gone.label}`, () => pins.set(all.filter((other) => other !== gone)))),
      html`<div class="buttons"></div>`
    );
    return controlRow(
      textBox("Name for this run", name),
      buttonRow(button("Pin this run", pin, {enabled: canPin})),
      removers
    );
  }
}
