import {computed, type ReadonlySignal} from "@preact/signals-core";
import {figure, follow, html, table} from "../../components/dom.js";
import {fixed, percent} from "../../components/format.js";
import type {Now} from "../../components/opening/live-run.js";
import {answers} from "../../components/signal.js";
import {lowerBound} from "../../rounds.js";
import {optimalityGap, type LowerBound} from "../../solver/exact/lower-bound.js";
import {lowest, sum} from "../../solver/lists.js";

function slack({week, results: [, tuned]}: Now, bound: LowerBound): HTMLElement[] {
  const {objectives} = "plans" in tuned ? lowest(tuned.plans, (plan) => plan.objectives.f) : tuned;
  const nurseDays = sum(week.nurses.map(({days}) => days.length));
  const [care, least, travel] = [bound.careMinutes, bound.travel, objectives.travel].map(
    (minutes) => minutes / nurseDays
  );
  const parts: [string, number, number][] = [
    ["Care, min per nurse and day", care, care],
    ["Travel, min per nurse and day", least, travel],
    ["The busiest nurse's lead over the mean", bound.u - care - least, objectives.u - care - travel],
    ["Loyalty", bound.loyalty, objectives.loyalty],
    ["Overtime, times 10", 10 * bound.w, 10 * objectives.w],
    ["f", bound.f, objectives.f]
  ];
  const rows = parts.map(([label, low, found]) => [label, fixed(low), fixed(found), fixed(found - low)]);
  return [
    table("The bound, part by part", ["Part of f", "No plan has less", "The tuned plan", "Slack"], rows),
    html`<p>The tuned plan is at most ${percent(optimalityGap(objectives.f, bound.f), 1)} from optimal.</p>`
  ];
}

/** Where the distance between the bound and the race's tuned plan lies. */
export function boundFigure(now: ReadonlySignal<Now>): HTMLElement {
  let last = now.value;
  const ended = computed(() => (last = now.value.done ? now.value : last));
  const bounds = answers(ended, ({week}) => lowerBound(week));
  const element = figure(
    "Where is the slack? The week of the race above",
    follow(
      bounds,
      (answer) => answer?.value && slack(answer.question, answer.value),
      html`<div style="min-height: 17rem"></div>`
    )
  );
  element.classList.add("narrow");
  return element;
}
