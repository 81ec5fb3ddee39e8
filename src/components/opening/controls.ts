import {computed, effect, signal} from "@preact/signals-core";
import {sweepValues} from "../../analysis/sweep.js";
import {InputError} from "../../io/input-error.js";
import {toQuery, type Request} from "../../runner/request.js";
import {keepsPool} from "../../solver/settings.js";
import {button, buttonRow} from "../controls.js";
import {html} from "../dom.js";
import type {RunController} from "../run/controller.js";
import {runAlerts, statusLine} from "../run/panel.js";
import {requestControl, settingName, type ControlName} from "../run/request-controls.js";
import type {Sweeper} from "./sweeper.js";

/** Any of Observable's Inputs: an element that has a value, and fires "input" when the reader changes it. */
export type Input = HTMLElement & {value: unknown};

/** The chapters whose opening cells the notebook page holds. */
const IN_NOTEBOOK = ["ils", "multiobjective", "stochastic", "rules"];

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
  const range = {min, max, step: Number(ends.step) || (max - min) / 100};
  const isOn = computed(() => sweeper.key.value === key);
  const element = button("Sweep", () =>
    isOn.value ? sweeper.clear() : sweeper.start(key, sweepValues(range, run.request.value[key] as number))
  );
  element.classList.add("sweep");
  element.title = element.ariaLabel = `Sweep this slider: ${settingName(key)}`;
  effect(() => {
    element.ariaPressed = String(isOn.value);
    element.hidden = !keepsPool(run.shown.value.reports.at(-1)!.settings.method);
  });
  return element;
}

function fullScreenButton(): HTMLElement {
  const isFull = signal(false);
  document.addEventListener("fullscreenchange", () => (isFull.value = document.fullscreenElement !== null));
  const element = button(
    computed(() => (isFull.value ? "Leave full screen" : "Full screen")),
    () => (isFull.value ? document.exitFullscreen() : element.closest(".opening")?.requestFullscreen())
  );
  element.classList.add("full-screen");
  element.hidden = !document.fullscreenEnabled;
  return element;
}

/** The link names the chapter and carries settings only, since code from a link never runs. */
function notebookLink(run: RunController): HTMLElement | false {
  const chapter = IN_NOTEBOOK.find((name) => new RegExp(`/${name}(\\.html)?$`).test(location.pathname));
  if (!chapter) return false;
  const link = html<HTMLAnchorElement>`<a>Open as a notebook</a>`;
  run.request.subscribe((request) => {
    const {defaults} = run.chapter;
    const query = toQuery({...request, iterations: "", revision: defaults.revision}, defaults);
    link.href = `./notebook.html?chapter=${chapter}${query && `&${query}`}`;
  });
  return link;
}

/** The page's own inputs, tied to the run, each slider with its sweep, and the figure's tools. */
export function openingControls(
  run: RunController,
  sweeper: Sweeper,
  inputs: Readonly<Record<string, Input>>,
  stock: readonly ControlName[]
): HTMLElement {
  const rows = (Object.entries(inputs) as [keyof Request, Input][]).map(([key, input]) => {
    tie(run, key, input);
    return html`<div class="setting">${input}${sweepButton(run, sweeper, key, input)}</div>`;
  });
  const element = html`<div class="settings" role="group" aria-label="Settings of the figure">
    ${rows}${stock.map((name) => requestControl(run, name))}${runAlerts(run)}
    <div class="tools">${buttonRow(fullScreenButton(), notebookLink(run))}${statusLine(run)}</div>
  </div>`;
  run.status.subscribe((status) => (element.dataset.status = status));
  return element;
}
