import {computed} from "@preact/signals-core";
import {button, buttonRow} from "../controls.js";
import {controlRow, folded, html, type Content} from "../dom.js";
import type {RunController} from "./controller.js";
import {pseudoCode} from "./pseudo-code.js";
import {requestControl, type ControlName} from "./request-controls.js";
import {linkCopier, runAlerts, showStatus, statusLine} from "./status.js";

export interface PanelOptions {
  readonly main: readonly ControlName[];
  /** Groups of controls that fold away, by their heading. */
  readonly more: Readonly<Record<string, readonly ControlName[]>>;
  /** The chapter's own views hold the pseudo-code. Otherwise the panel shows it while the reader steps. */
  readonly showsSteps?: boolean;
}

function transport(run: RunController, copier: HTMLElement): HTMLElement {
  const live = run.isLive;
  const afresh = (stepping: boolean): Promise<void> => run.run({stepping, byClock: true});
  return buttonRow(
    button("Run", () => afresh(false), {primary: true}),
    button(
      computed(() => (run.status.value === "paused" ? "Resume" : "Pause")),
      () => run.command(run.status.value === "paused" ? "resume" : "pause"),
      {enabled: live}
    ),
    button("Step", () => (live.value ? run.command("step") : afresh(true))),
    button("Stop", () => run.command("stop"), {enabled: live}),
    copier,
    statusLine(run)
  );
}

/** The controls of a run, which stay in view above whatever the chapter shows of it. */
export function runPanel(run: RunController, {main, more, showsSteps}: PanelOptions, ...views: Content[]): HTMLElement {
  const controls = (names: readonly ControlName[]): HTMLElement =>
    controlRow(...names.map((name) => requestControl(run, name)));
  const [copier, message] = linkCopier(run);
  const steps = pseudoCode(run);
  run.step.subscribe((step) => (steps.hidden = !step));
  const element = html`<section class="figure run" aria-label="Run the algorithm">
    <div class="panel">${controls(main)}${transport(run, copier)}${runAlerts(run)} ${message}</div>
    <div class="folds">${Object.entries(more).map(([heading, names]) => folded(heading, controls(names)))}</div>
    ${showsSteps ? null : steps}${views}
  </section>`;
  showStatus(run, element);
  return element;
}
