import {computed, signal, type Signal} from "@preact/signals-core";
import {button, buttonRow} from "../controls.js";
import {controlRow, folded, follow, html, type Content} from "../dom.js";
import {isOwn} from "../week-store.js";
import type {RunController} from "./controller.js";
import {pseudoCode} from "./pseudo-code.js";
import {requestControl, type ControlName} from "./request-controls.js";
import {runAlerts, showStatus, statusLine} from "./status.js";

export interface PanelOptions {
  readonly main: readonly ControlName[];
  /** Groups of controls that fold away, by their heading. */
  readonly more: Readonly<Record<string, readonly ControlName[]>>;
  /** The chapter's own views hold the pseudo-code. Otherwise the panel shows it while the reader steps. */
  readonly showsSteps?: boolean;
}

function transport(run: RunController, message: Signal<string>): HTMLElement {
  const live = run.isLive;
  const afresh = (stepping: boolean): Promise<void> => run.run({stepping, byClock: true});
  const copyLink = async (): Promise<void> => {
    const {request, reports} = run.shown.value;
    const copied = await navigator.clipboard?.writeText(run.link()).then(
      () => true,
      () => false
    );
    const outcome = reports[0].start
      ? "It holds the settings, but not the plan that this run went on from."
      : "It replays this run exactly.";
    const privacy = isOwn(request.week) ? " Your week is not in it: the recipient needs the file." : "";
    message.value = `${copied ? "Link copied." : `The link is ${run.link()}`} ${outcome}${privacy}`;
  };
  return buttonRow(
    button("Run", () => afresh(false), {primary: true}),
    button(
      computed(() => (run.status.value === "paused" ? "Resume" : "Pause")),
      () => run.command(run.status.value === "paused" ? "resume" : "pause"),
      {enabled: live}
    ),
    button("Step", () => (live.value ? run.command("step") : afresh(true))),
    button("Stop", () => run.command("stop"), {enabled: live}),
    button("Copy link", copyLink, {enabled: computed(() => !live.value && run.upToDate.value)}),
    statusLine(run)
  );
}

/** The controls of a run, which stay in view above whatever the chapter shows of it. */
export function runPanel(run: RunController, {main, more, showsSteps}: PanelOptions, ...views: Content[]): HTMLElement {
  const controls = (names: readonly ControlName[]): HTMLElement =>
    controlRow(...names.map((name) => requestControl(run, name)));
  const message = signal("");
  const steps = pseudoCode(run);
  run.step.subscribe((step) => (steps.hidden = !step));
  const element = html`<section class="figure run" aria-label="Run the algorithm">
    <div class="panel">
      ${controls(main)}${transport(run, message)}${runAlerts(run)}
      ${follow(message, (text) => text, html`<p class="note" role="status"></p>`)}
    </div>
    <div class="folds">${Object.entries(more).map(([heading, names]) => folded(heading, controls(names)))}</div>
    ${showsSteps ? null : steps}${views}
  </section>`;
  run.status.subscribe(() => (message.value = ""));
  showStatus(run, element);
  return element;
}
