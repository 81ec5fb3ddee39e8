import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {nursesByPatient, slotOf} from "../../solver/model/plan.js";
import {loyaltyChart} from "../charts/loyalty.js";
import {planMap, type PlanChartInput, type Selection, type ShownPlan} from "../charts/shown-plan.js";
import {timelineChart} from "../charts/timeline.js";
import {workloadChart} from "../charts/workload.js";
import {select, type Choices} from "../controls.js";
import {columns, controlRow, html} from "../dom.js";
import {liveChart} from "../live-chart.js";
import {field} from "../signal.js";
import {scoreExplanation, selectionSentence} from "./explanation.js";

/** A plan with the reader's selection, which starts on the first day and is dropped when the week changes. */
export function selectable(shown: ReadonlySignal<ShownPlan>): {
  input: ReadonlySignal<PlanChartInput>;
  pickers: HTMLElement;
} {
  const selection = signal<Selection>({day: 0});
  const week = computed(() => shown.value.week);
  let selectedIn = week.value;
  week.subscribe((current) => {
    selectedIn = current;
    selection.value = {day: 0};
  });

  const choose = (change: Selection): void => {
    const {plan} = shown.value;
    const next = {...selection.value, ...change};
    const {patient, day} = next;
    // Show a day on which the chosen patient has a visit.
    const visitedOn = (other: number): boolean =>
      [...nursesByPatient(week.value, plan)[patient!]].some((nurse) =>
        plan[slotOf(week.value, nurse, other)].some((service) => week.value.services[service].patient === patient)
      );
    const moves = change.patient !== undefined && day !== undefined && !visitedOn(day);
    selection.value = moves
      ? {
          ...next,
          day: Math.max(
            0,
            week.value.days.findIndex((_, other) => visitedOn(other))
          )
        }
      : next;
  };
  const picker = (
    label: string,
    key: keyof Selection,
    all: string,
    names: (value: ShownPlan["week"]) => readonly string[]
  ): HTMLElement => {
    const others = key === "day" ? {} : {nurse: undefined, patient: undefined};
    const choices = computed((): Choices<number | undefined> => [
      [undefined, all],
      ...names(week.value).map((name, index) => [index, name] as const)
    ]);
    return select(
      label,
      field(selection, key, (change) => choose({...others, ...change})),
      choices
    );
  };

  return {
    input: computed(() => ({
      ...shown.value,
      selection: shown.value.week === selectedIn ? selection.value : {day: 0},
      select: choose
    })),
    pickers: controlRow(
      picker("Day", "day", "Whole week", ({days}) => days),
      picker("Nurse", "nurse", "All nurses", ({nurses}) => nurses.map(({id}) => id)),
      picker("Patient", "patient", "All patients", ({patients}) => patients.map(({id}) => id))
    )
  };
}

/** One plan in four linked views, with its score explained. Every page that shows a plan uses this. */
export function planView(shown: ReadonlySignal<ShownPlan>): HTMLElement {
  const {input, pickers} = selectable(shown);
  return html`<div class="plan-view">
    ${columns("2fr 3fr", [pickers, liveChart("map", input, planMap)], [liveChart("timeline", input, timelineChart), selectionSentence(input)])}
    ${columns("2fr 3fr", liveChart("workload", input, workloadChart), liveChart("loyalty", input, loyaltyChart))}
    ${scoreExplanation(shown)}
  </div>`;
}
