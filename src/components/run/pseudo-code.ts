import {computed} from "@preact/signals-core";
import type {StepReport} from "../../runner/live-run.js";
import type {Step} from "../../solver/search/ils.js";
import {keepsPool, simulates} from "../../solver/settings.js";
import {button, buttonRow} from "../controls.js";
import {follow, html, readout} from "../dom.js";
import {fixed, plural} from "../format.js";
import type {RunController} from "./controller.js";

function stepSentence({step, iteration, objectives: {u, loyalty, w}, removed}: StepReport): string {
  const done: Record<Step, string> = {
    construct: "The construction has built the first plan",
    settle: "The local search has improved the first plan",
    pick: "The search goes on from a plan that it had kept",
    perturb: `The perturbation has taken out ${plural(removed.length, "patient")} and put them back`,
    search: "The local search has repaired the plan",
    accept: "The new plan is accepted",
    reject: "The new plan is rejected, and the search goes back"
  };
  return `${iteration > 0 ? `Iteration ${iteration.toLocaleString("en")}. ` : ""}${done[step]}: u ${fixed(u)}, loyalty ${loyalty}, w ${fixed(w)}.`;
}

/** The algorithm in a few lines. A step lights the line that has just run. */
export function pseudoCode(run: RunController): HTMLElement {
  const method = computed(() => run.shown.value.reports[0].settings.method);
  const listing = follow(
    computed(() => ({name: method.value, step: run.step.value})),
    ({name, step}) => {
      const keep = `${simulates(name) ? "simulate it, and " : ""}${keepsPool(name) ? "offer it to the pool" : "keep it if it is the best yet"}`;
      const lines: (false | [text: string, ...steps: Step[]])[] = [
        ["plan ← construct()", "construct"],
        ["plan ← localSearch(plan)", "settle"],
        ["repeat until the time is up"],
        keepsPool(name) && ["    plan ← pick(pool)", "pick"],
        ["    trial ← perturb(plan)", "perturb"],
        ["    trial ← localSearch(trial)", "search"],
        [`    ${keep}`, "search"],
        ["    if accept(trial): plan ← trial", "accept", "reject"]
      ];
      return lines.map(
        (line) => line && html`<li aria-current=${step && line.includes(step.step) ? "step" : null}>${line[0]}</li>`
      );
    },
    html`<ol class="pseudo-code" aria-label="Pseudo-code"></ol>`
  );
  const caption = readout(run.step, (step) => (step ? stepSentence(step) : "Press Step to run one line at a time."));
  caption.role = "status";
  return html`<div>${listing}${caption}</div>`;
}

export function stepView(run: RunController): HTMLElement {
  const step = (): unknown => (run.isLive.value ? run.command("step") : run.run({stepping: true, byClock: true}));
  const paused = computed(() => run.status.value === "paused");
  return html`<div class="steps">
    ${buttonRow(
      button("Step", step),
      button("Resume", () => run.command("resume"), {enabled: paused})
    )}${pseudoCode(run)}
  </div>`;
}
