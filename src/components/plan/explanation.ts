import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {explainPlan} from "../../analysis/explain.js";
import {fewestNurses} from "../../solver/exact/fewest-nurses.js";
import {sum} from "../../solver/lists.js";
import {TOLERANCE} from "../../solver/model/objectives.js";
import {dayOf, nurseOf, slotOf, tourMinutes} from "../../solver/model/plan.js";
import type {PlanChartInput, ShownPlan} from "../charts/shown-plan.js";
import {folded, follow, html, readout, table} from "../dom.js";
import {fixed, listOf, plural} from "../format.js";

/** The selection in words: the charts' text alternative, down to the order of a tour. */
export function selectionSentence(input: ReadonlySignal<PlanChartInput>): HTMLElement {
  return readout(input, ({week, plan, selection: {day, nurse, patient}}) => {
    const patientOf = (service: number): number => week.services[service].patient;
    if (patient !== undefined) {
      const visits = plan
        .flatMap((tour, slot) => (tour.some((service) => patientOf(service) === patient) ? [slot] : []))
        .sort((a, b) => dayOf(week, a) - dayOf(week, b))
        .map((slot) => `${week.nurses[nurseOf(week, slot)].id} on ${week.days[dayOf(week, slot)]}`);
      const {id} = week.patients[patient];
      return visits.length === 0
        ? `${id} has no visit.`
        : `${id} sees ${listOf(visits)}. The duty roster needs at least ${plural(fewestNurses(week, patient), "nurse")} for that.`;
    }
    if (nurse === undefined) return "Pick a tour, a nurse or a patient in any view, and the others follow.";
    const {id} = week.nurses[nurse];
    if (day === undefined) {
      return `${id} works ${listOf(week.days.map((label, other) => `${fixed(tourMinutes(week, plan[slotOf(week, nurse, other)]), 0)} min on ${label}`))}.`;
    }
    const tour = plan[slotOf(week, nurse, day)];
    const stops = tour
      .map(patientOf)
      .filter((other, index, all) => other !== all[index - 1])
      .map((other) => week.patients[other].id);
    if (tour.length === 0) return `${id} has no tour on ${week.days[day]}.`;
    return `${id} works ${fixed(tourMinutes(week, tour), 0)} min on ${week.days[day]}, and visits ${listOf(stops, 25)}.`;
  });
}

/** Which nurse sets u, which tour sets w, and which patients are split. */
export function scoreExplanation(shown: ReadonlySignal<ShownPlan>): HTMLElement {
  const explained = computed(() => ({week: shown.value.week, ...explainPlan(shown.value.week, shown.value.plan)}));
  const reasons = follow(
    explained,
    ({week, loads, minutes, busiestNurse, longestSlot, splits}) => {
      const overtime = minutes[longestSlot] - week.shiftMinutes;
      const longest = `${week.nurses[nurseOf(week, longestSlot)].id}'s on ${week.days[dayOf(week, longestSlot)]}`;
      const loyalty = sum(splits.map(({nurses}) => nurses.length - 1));
      const forced = sum(splits.map(({fewest}) => fewest - 1));
      const reason = (term: string, cause: string): HTMLElement => html`<li><b>${term}</b> ${cause}</li>`;
      return [
        reason(
          `u = ${fixed(loads[busiestNurse])}`,
          `is the workload of ${week.nurses[busiestNurse].id}, the busiest nurse.`
        ),
        overtime > TOLERANCE
          ? reason(`w = ${fixed(overtime)}`, `is the overtime of the longest tour, ${longest}.`)
          : reason(
              "w = 0",
              `since the longest tour, ${longest}, takes ${fixed(minutes[longestSlot], 0)} of ${fixed(week.shiftMinutes, 0)} min.`
            ),
        reason(
          `Loyalty = ${loyalty}`,
          loyalty === 0
            ? "since no patient is split."
            : `comes from ${plural(splits.length, "split patient")}. The duty roster forces ${forced} of it.`
        )
      ];
    },
    html`<ul class="reasons"></ul>`
  );

  const open = signal(false);
  const list = follow(
    computed(() => open.value && explained.value),
    (value) => {
      if (!value) return undefined;
      const {week, splits} = value;
      const rows = splits.map(({patient, nurses, fewest}) => [
        week.patients[patient].id,
        nurses.map((nurse) => week.nurses[nurse].id).join(", "),
        fewest === nurses.length ? "Yes" : fewest > 1 ? `Partly: ${fewest} would do` : "No"
      ]);
      return table("Split patients", ["Patient", "Nurses", "Forced by the duty roster?"], rows);
    }
  );
  const details = folded("The split patients", list) as HTMLDetailsElement;
  details.ontoggle = (): boolean => (open.value = details.open);
  return html`<div>${reasons}${details}</div>`;
}
