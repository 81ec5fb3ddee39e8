import {computed, effect} from "@preact/signals-core";
import {sweepValues} from "../../analysis/sweep.js";
import {InputError} from "../../io/input-error.js";
import {toQuery, type Request} from "../../runner/request.js";
import {lowest, range} from "../../solver/lists.js";
import {keepsPool} from "../../solver/settings.js";
import {button, buttonRow} from "../controls.js";
import {folded, html} from "../dom.js";
import {openViewer} from "../plan/viewer.js";
import {bestScore, planOnShow} from "../run/best.js";
import type {RunController} from "../run/controller.js";
import {linkCopier, runAlerts, showStatus, statusLine} from "../run/status.js";
import {requestControl, settingName, type ControlName} from "../run/request-controls.js";
import type {Sweeper} from "./sweeper.js";

/** Any of Observable's Inputs: an element that has a value, and fires "input" when the reader changes it. */
export type Input = HTMLElement & {value: unknown};

function tie(run: RunController, key: keyof Request, input: Input): void {
  if (!Object.hasOwn(run.chapter.defaults, key)) {
    throw new InputError([`There is no setting called "${key}". To add your own, give it a first value in liveRun.`]);
  }
  const setting = computed(() => run.request.value[key]);
  setting.subscribe((value) => input.value !== value && (input.value = value));
  input.addEventListener("input", () => {
    const {value} = input;
    const usable = typeof value === typeof setting.value && !Number.isNaN(value);
    if (usable && value !== setting.value) run.change({[key]: value});
  });
}

function sweepButton(run: RunController, sweeper: Sweeper, key: keyof Request, input: Input): HTMLElement | undefined {
  const slider = input.querySelector<HTMLInputElement>("input[type=range]");
  if (!slider) return undefined;
  // A slider with a transform keeps its true range on its number box.
  const ends = input.querySelector<HTMLInputElement>("input[type=number]") ?? slider;
  const [min, max] = [Number(ends.min), Number(ends.max)];
  const scale = {min, max, step: Number(ends.step) || (max - min) / 100};
  const isOn = computed(() => sweeper.key.value === key);
  const element = button("Sweep", () =>
    isOn.value ? sweeper.clear() : sweeper.start(key, sweepValues(scale, run.request.value[key] as number))
  );
  element.classList.add("sweep");
  element.title = element.ariaLabel = `Sweep this slider: ${settingName(key)}`;
  effect(() => {
    element.ariaPressed = String(isOn.value);
    element.hidden = !keepsPool(run.shown.value.reports.at(-1)!.settings.method);
  });
  return element;
}

/** Run again by the clock, or stop. */
function runOrStop(run: RunController): HTMLElement {
  const live = run.isLive;
  return button(
    computed(() => (live.value ? "Stop" : "Run")),
    () => (live.value ? run.command("stop") : run.run({byClock: true}))
  );
}

/** The page's own inputs, tied to the run, each slider with its sweep, and the figure's tools. */
export function openingControls(
  run: RunController,
  sweeper: Sweeper,
  inputs: Readonly<Record<string, Input>>,
  stock: readonly (ControlName | ControlName[])[]
): HTMLElement {
  const rows = (Object.entries(inputs) as [keyof Request, Input][]).map(([key, input]) => {
    tie(run, key, input);
    return html`<div class="setting">${input}${sweepButton(run, sweeper, key, input)}</div>`;
  });
  const control = (name: ControlName | ControlName[]): HTMLElement =>
    Array.isArray(name) ? folded("More settings", name.map(control), linkCopier(run)) : requestControl(run, name);
  const {defaults, variants, byClock} = run.chapter;
  const winner = (): number => lowest(range(variants.length), (variant) => bestScore(run.shown.value, variant));
  const opener = button("Open the best plan", () =>
    openViewer(planOnShow(run, byClock ? winner() : variants.length - 1), "The plan with the lowest f")
  );
  const element = html`<div class="settings" role="group" aria-label="Settings of the figure">
    ${rows}${stock.map(control)}${runAlerts(run)}
    <div class="tools">${buttonRow(runOrStop(run), opener)}${statusLine(run)}</div>
  </div>`;
  showStatus(run, element);
  // The page's links to the notebook carry the settings: see book/figure-tools.ts.
  run.request.subscribe((request) => {
    element.dataset.query = toQuery({...request, iterations: "", revision: defaults.revision}, defaults);
  });
  return element;
}
