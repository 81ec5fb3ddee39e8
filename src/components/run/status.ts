import {computed, signal} from "@preact/signals-core";
import {brokenRules} from "../../solver/model/rules.js";
import {titleOf} from "../../solver/model/week-file.js";
import {button} from "../controls.js";
import {alertBox, follow, html} from "../dom.js";
import {fixed, listOf, plural} from "../format.js";
import {isOwn} from "../week-store.js";
import type {RunController, Shown, Status} from "./controller.js";
import {ENGINE_LABELS, METHOD_LABELS} from "./request-controls.js";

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
    const isRace = run.chapter.variants.some(({engine}) => engine);
    const counts = listOf(
      reports.map(({iterations, settings: {engine, method}}) => {
        return `${fixed(iterations, 0)} (${isRace ? ENGINE_LABELS[engine] : METHOD_LABELS[method]})`;
      })
    );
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
  const notices = computed(() =>
    [run.notice.value, weightsNotice(run.shown.value), noiseNotice(run.shown.value)].filter(Boolean).join(" ")
  );
  return html`<div>
    ${alertBox(run.error)}${follow(notices, (text) => text, html`<p class="note notice" role="status"></p>`)}
    ${overtimeWarning(run)}
  </div>`;
}

/** No control shows a link's noise. */
function noiseNotice({request, reports}: Shown): string | undefined {
  if (request.noise === "") return undefined;
  const spread = reports[0].settings.noise?.service ? " It takes the place of the spread, until you move that." : "";
  return `This run has a noise of its own: ${request.noise.replace(/"/g, "").replace(/[:,]/g, "$& ")}.${spread}`;
}

function weightsNotice({request, file, week, reports}: Shown): string | undefined {
  if (request.cost !== "" || !file.weights) return undefined;
  const terms = Object.keys(week.weights).filter((term) => week.weights[term] > 0);
  const own = listOf(terms.map((term) => `${term} ${Number(week.weights[term].toPrecision(3))}`));
  const changed = Object.keys(week.weights).filter((term) => reports[0].settings.weights[term] !== week.weights[term]);
  const steered = changed.length > 0 ? ` The search was steered by your weight for ${listOf(changed)}.` : "";
  return `This week has weights of its own, by which cost and f are scored: ${own}.${steered}`;
}

/** Keeps `data-status` on an element, for styles and tests. */
export function showStatus(run: RunController, element: HTMLElement): void {
  computed(() => (run.status.value === "stopped" && !run.shown.value.done ? "stopping" : run.status.value)).subscribe(
    (status) => (element.dataset.status = status)
  );
}

/** The button, and the place for what it has to say. */
export function linkCopier(run: RunController): [button: HTMLElement, message: HTMLElement] {
  const message = signal("");
  run.status.subscribe(() => (message.value = ""));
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
  return [
    button("Copy link", copyLink, {enabled: computed(() => !run.isLive.value && run.upToDate.value)}),
    follow(message, (text) => text, html`<p class="note" role="status"></p>`)
  ];
}
