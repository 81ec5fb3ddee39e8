import {computed, signal, type Signal} from "@preact/signals-core";
import {brokenRules} from "../../solver/model/rules.js";
import {titleOf} from "../../solver/model/week-file.js";
import {TERMS} from "../../solver/model/weights.js";
import {button, buttonRow} from "../controls.js";
import {alertBox, controlRow, folded, follow, html, type Content} from "../dom.js";
import {fixed, listOf, plural} from "../format.js";
import {patch} from "../signal.js";
import {isOwn} from "../week-store.js";
import type {RunController, Shown, Status} from "./controller.js";
import {pseudoCode} from "./pseudo-code.js";
import {METHOD_LABELS, requestControl, type ControlName} from "./request-controls.js";

export interface PanelOptions {
  readonly main: readonly ControlName[];
  /** Groups of controls that fold away, by their heading. */
  readonly more: Readonly<Record<string, readonly ControlName[]>>;
  /** The chapter's own views hold the pseudo-code. Otherwise the panel shows it while the reader steps. */
  readonly showsSteps?: boolean;
}

const STATUS_WORDS: Record<Status, string> = {
  opening: "Computed when the site was built",
  running: "Running",
  paused: "Paused",
  finished: "Finished",
  stopped: "Stopped",
  idle: "Not running. The last run"
};

export function statusLine(run: RunController): HTMLElement {
  const text = computed(() => {
    const {reports, file} = run.shown.value;
    if (!run.upToDate.value) return run.status.value === "idle" ? "Not running" : "Starting";
    const counts = listOf(reports.map(({iterations}) => iterations.toLocaleString("en")));
    const effort = reports.length === 1 ? plural(reports[0].iterations, "iteration") : `${counts} iterations`;
    return `${STATUS_WORDS[run.status.value]}: ${effort} in ${fixed(Math.max(...reports.map(({seconds}) => seconds)))} s, week ${titleOf(file)}`;
  });
  return follow(text, (line) => line, html`<span class="status"></span>`);
}

/** Names the tours at fault when even the best plan passes the week's limit on overtime. */
function overtimeWarning(run: RunController): HTMLElement {
  return alertBox(
    computed(() => {
      const {week, reports, done} = run.shown.value;
      const lines = (done && run.upToDate.value ? reports : []).flatMap(({plans, settings: {method, engine}}) => {
        const faults = brokenRules(week, plans[0].plan).map(({message}) => `${message}.`);
        const who = `${METHOD_LABELS[method]} with the ${engine} engine`;
        return faults.length > 0
          ? [`${who} found no plan within the limit on overtime. Its closest is shown.`, ...faults.slice(0, 5)]
          : [];
      });
      return lines.join("\n") || undefined;
    })
  );
}

/** Errors, and whatever else the reader should know before trusting the run. */
export function runAlerts(run: RunController): HTMLElement {
  const notices = computed(() => [run.notice.value, weightsNotice(run.shown.value)].filter(Boolean).join(" "));
  return html`<div>
    ${alertBox(run.error)}${follow(notices, (text) => text, html`<p class="note notice" role="status"></p>`)}
  </div>`;
}

function weightsNotice({request, file, week, reports}: Shown): string | undefined {
  if (request.cost !== "" || !file.weights) return undefined;
  const terms = TERMS.filter((term) => week.weights[term] > 0);
  const own = listOf(terms.map((term) => `${term} ${Number(week.weights[term].toPrecision(3))}`));
  const changed = TERMS.filter((term) => reports[0].settings.weights[term] !== week.weights[term]);
  const steered = changed.length > 0 ? ` The search was steered by your weight for ${listOf(changed)}.` : "";
  return `This week has weights of its own, by which cost and f are scored: ${own}.${steered}`;
}

function transport(run: RunController, message: Signal<string>): HTMLElement {
  const live = computed(() => run.status.value === "running" || run.status.value === "paused");
  const afresh = (stepping: boolean): Promise<void> => {
    patch(run.request, {iterations: ""});
    return run.run({stepping});
  };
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
    ${overtimeWarning(run)}${showsSteps ? null : steps}${views}
  </section>`;
  run.status.subscribe(() => (message.value = ""));
  computed(() => (run.status.value === "stopped" && !run.shown.value.done ? "stopping" : run.status.value)).subscribe(
    (status) => (element.dataset.status = status)
  );
  return element;
}
