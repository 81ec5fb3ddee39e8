import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {domainsOf, type Layer, type Ranges} from "../../components/charts/front.js";
import {COLOR} from "../../components/charts/palette.js";
import {button, buttonRow, textBox} from "../../components/controls.js";
import {controlRow, follow, html} from "../../components/dom.js";
import type {RunController, Shown} from "../../components/run/controller.js";
import {frontOf} from "../../runner/trail.js";
import {CRITERIA} from "../../solver/search/dominance.js";

const PIN_COLORS = [COLOR.orange, COLOR.green, COLOR.purple, COLOR.ink];

interface Pin extends Layer {
  readonly run: Shown;
}

/** The fronts on show: pinned runs, the previous run as a ghost, and this run last. */
export class Pins {
  readonly layers: ReadonlySignal<readonly Layer[]>;
  readonly domains: ReadonlySignal<Ranges>;
  private readonly pins = signal<readonly Pin[]>([]);

  constructor(private readonly run: RunController) {
    // A pin rests while cost means something else, since the two cannot share an axis.
    const pins = computed(() => this.pins.value.filter((pin) => pin.run.request.cost === run.shown.value.request.cost));
    this.layers = computed(() => {
      const previous = run.previous.value;
      const ghost = previous && !pins.value.some((pin) => pin.run === previous);
      return [
        ...pins.value,
        ...(ghost
          ? [{label: "Previous run", color: COLOR.muted, front: frontOf(previous.reports[0]), ghost: true}]
          : []),
        {label: "This run", color: COLOR.blue, front: frontOf(run.shown.value.reports[0])}
      ];
    });

    // The axes fit when a run ends. While it goes on, they only give way to a plan outside them.
    let settled: Ranges | undefined;
    this.domains = computed(() => {
      const {done} = run.shown.value;
      const fitted = domainsOf(this.layers.value.map(({front}) => front));
      const base = done ? undefined : settled;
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
    const name = signal("");
    let pinned = 0;
    const pin = (): void => {
      const color = PIN_COLORS.find((candidate) => !pins.value.some((other) => other.color === candidate))!;
      const label = name.value.trim() || `Run ${String.fromCharCode(65 + (pinned++ % 26))}`;
      pins.value = [
        ...pins.value,
        {label, color, front: frontOf(run.shown.value.reports[0]), ghost: true, run: run.shown.value}
      ];
      name.value = "";
    };
    const canPin = computed(
      () =>
        run.shown.value.done &&
        pins.value.length < PIN_COLORS.length &&
        !pins.value.some((other) => other.run === run.shown.value)
    );
    const removers = follow(
      pins,
      (all) =>
        all.map((gone) => button(`Unpin ${gone.label}`, () => (pins.value = all.filter((other) => other !== gone)))),
      html`<div class="buttons"></div>`
    );
    return controlRow(
      textBox("Name for this run", name),
      buttonRow(button("Pin this run", pin, {enabled: canPin})),
      removers
    );
  }
}
