import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {explainPlan, type Explanation} from "../../analysis/explain.js";
import {describeLateness} from "../../analysis/lateness.js";
import {listedOpen} from "../../io/open-visits.js";
import {lowest, range, sum} from "../../solver/lists.js";
import {figuresOf, scorePlan, TOLERANCE, type Objectives} from "../../solver/model/objectives.js";
import {dayOf, nurseOf} from "../../solver/model/plan.js";
import type {RuleName, Week} from "../../solver/model/week.js";
import {termsOf} from "../../solver/model/terms/index.js";
import type {Term} from "../../solver/model/terms/term.js";
import type {ShownPlan} from "../charts/shown-plan.js";
import {folded, follow, html, note, table, type Content} from "../dom.js";
import {fixed, listOf, percent, plural} from "../format.js";

type Explained = ShownPlan & Explanation & {readonly objectives: Objectives};

const MOST_LISTED = 100;

function tourOf(week: Week, slot: number): string {
  return `${week.nurses[nurseOf(week, slot)].id}'s on ${week.days[dayOf(week, slot)]}`;
}

/** For the terms that can be traced to a nurse or a patient. The others are explained by their meaning. */
const CAUSES: Partial<Record<string, (explained: Explained) => string>> = {
  u: ({week, busiestNurse}) => `is the workload of ${week.nurses[busiestNurse].id}, the busiest nurse.`,
  loyalty: ({splits}) =>
    splits.length === 0
      ? "since no patient is split."
      : `comes from ${plural(splits.length, "split patient")}. The duty roster forces ${sum(splits.map(({fewest}) => fewest - 1))} of it.`,
  w: ({week, longestSlot, objectives}) =>
    objectives.w > TOLERANCE
      ? `is the overtime of the tour that runs furthest past its shift, ${tourOf(week, longestSlot)}.`
      : `since every tour ends within its shift. The tightest is ${tourOf(week, longestSlot)}.`,
  travel: ({week, plan, minutes, objectives: {travel}}) => {
    const driving = (slot: number): number =>
      minutes[slot] - sum(plan[slot].map((visit) => week.services[visit].minutes));
    const most = lowest(range(plan.length), (slot) => -driving(slot));
    return `is ${percent(travel / (sum(minutes) || 1))} of all work. The tour with most is ${tourOf(week, most)}, at ${fixed(driving(most), 0)} min.`;
  },
  lateness: ({late}) =>
    late.length === 0
      ? "since every visit starts within its window."
      : `comes from ${plural(late.length, "late visit")}.`,
  open: ({week, plan}) => {
    const visits = listedOpen(week, plan).open ?? [];
    const names = visits.map(({service, patient, day}) => `${service} for ${patient}${day ? ` on ${day}` : ""}`);
    return visits.length === 0 ? "since every visit has a nurse." : `since nobody makes ${listOf(names, 8)}.`;
  },
  overtime: ({week, longestSlot, objectives}) =>
    objectives.overtime > TOLERANCE
      ? `is summed over all tours. The furthest past its shift is ${tourOf(week, longestSlot)}.`
      : "since every tour ends within its shift.",
  drift: ({week, plan, objectives}) => {
    const steady = `${week.steadyMinutes} min`;
    if (objectives.drift <= TOLERANCE) return `since every recurring call stays within ${steady} all week.`;
    const {startRange} = figuresOf(week, plan);
    const worst = lowest(range(startRange.length), (service) => -startRange[service]);
    return `counts what recurring calls move beyond ${steady}. ${week.services[worst].id} moves most, by ${fixed(startRange[worst], 0)} min.`;
  },
  maxLateness: ({week, late}) => {
    if (late.length === 0) return "since no visit is late.";
    const {service, slot} = late[0].visit;
    return `is at ${week.patients[week.services[service].patient].id}, on a tour of ${week.nurses[nurseOf(week, slot)].id}.`;
  }
};

/** Terms that are 0 in every plan of a week without that rule. */
const NEEDS: Partial<Record<string, RuleName>> = {
  lateness: "time windows",
  maxLateness: "time windows",
  overContract: "weekly hours",
  missedBreaks: "breaks",
  unpreferred: "preferred nurses",
  leftOut: "optional patients"
};

/** The terms that this week's f counts, with open visits first. */
function countedTerms(week: Week): Term[] {
  return termsOf(week)
    .filter(({name}) => week.weights[name] > 0 && (!NEEDS[name] || week.rules.includes(NEEDS[name])))
    .sort((a, b) => Number(b.name === "open") - Number(a.name === "open"));
}

function reasons(explained: Explained): Content {
  const {week, objectives, late} = explained;
  const terms = countedTerms(week);
  // A term of one letter is known by it.
  const nameOf = ({name, label}: Term): string => (name.length === 1 ? name : label);
  const valueOf = ({name, unit}: Term): string =>
    fixed(objectives[name], unit !== "min" || objectives[name] <= TOLERANCE ? 0 : 1);
  const causeOf = ({name, meaning}: Term): string => CAUSES[name]?.(explained) ?? `(${meaning})`;
  const weighted = (term: Term): string => {
    const [weight, name] = [Number(week.weights[term.name].toPrecision(3)), nameOf(term).toLowerCase()];
    return weight === 1 ? name : `${weight} × ${name}`;
  };
  return [
    html`<p class="total">
      <b>f = ${fixed(objectives.f)}</b> under the week's weights: ${terms.map(weighted).join(" + ")}
    </p>`,
    html`<ul class="reasons">
      ${terms.map((term) => html`<li><b>${nameOf(term)} = ${valueOf(term)}</b> ${causeOf(term)}</li>`)}
    </ul>`,
    week.rules.includes("time windows") &&
      html`<p class="worst">${late.length > 0 ? `The worst case: ${describeLateness(week, late[0])}` : ""}</p>`
  ];
}

/** A list that is made only while it is open, and hidden while it is empty. */
function foldedList<T>(
  summary: string,
  items: ReadonlySignal<readonly T[]>,
  render: (items: readonly T[]) => Content
): HTMLElement {
  const open = signal(false);
  const content = follow(
    computed(() => open.value && items.value),
    (all) =>
      all && [
        render(all.slice(0, MOST_LISTED)),
        all.length > MOST_LISTED && note(`These are the worst ${MOST_LISTED} of ${fixed(all.length, 0)}.`)
      ]
  );
  const details = folded(summary, content) as HTMLDetailsElement;
  details.ontoggle = (): boolean => (open.value = details.open);
  items.subscribe(({length}) => (details.hidden = length === 0));
  return details;
}

/** Each term that the week's weights count, with the nurse, tour or patient that causes it. */
export function scoreExplanation(shown: ReadonlySignal<ShownPlan>): HTMLElement {
  const explained = computed((): Explained => {
    const {week, plan} = shown.value;
    return {...shown.value, ...explainPlan(week, plan), objectives: scorePlan(week, plan)};
  });
  const splits = foldedList(
    "The split patients",
    computed(() => explained.value.splits),
    (listed) => {
      const {week} = explained.value;
      const rows = listed.map(({patient, nurses, fewest}) => [
        week.patients[patient].id,
        nurses.map((nurse) => week.nurses[nurse].id).join(", "),
        fewest === nurses.length ? "Yes" : fewest > 1 ? `Partly: ${fewest} would do` : "No"
      ]);
      return table("Split patients", ["Patient", "Nurses", "Forced by the duty roster?"], rows);
    }
  );
  const late = foldedList(
    "The late visits: who, when and why",
    computed(() => explained.value.late),
    (listed) =>
      html`<ol>
        ${listed.map((visit) => html`<li>${describeLateness(explained.value.week, visit)}</li>`)}
      </ol>`
  );
  return html`<div>${follow(explained, reasons)}${late}${splits}</div>`;
}
