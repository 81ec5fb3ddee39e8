import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {range} from "../../solver/lists.js";
import {servicesOn} from "../../solver/model/plan.js";
import type {Week} from "../../solver/model/week.js";
import {nurseInFocus, nursesAtWork, type PlanChartInput, type Selection, type ShownPlan} from "../charts/shown-plan.js";

const AT_FIRST: Selection = {day: 0};

/** The chosen day if the patient has a visit on it, or else the first that has one. */
function dayWithVisit({week, plan}: ShownPlan, patient: number, chosen: number): number {
  const {services} = week.patients[patient];
  const visitedOn = (day: number): boolean =>
    week.nurses.some((_, nurse) => servicesOn(week, plan, nurse, day).some((service) => services.includes(service)));
  return [chosen, ...range(week.days.length)].find(visitedOn) ?? chosen;
}

/** A plan with the reader's selection. A nurse is always in focus, and the selection is dropped with its week. */
export function selectable(shown: ReadonlySignal<ShownPlan>): ReadonlySignal<PlanChartInput> {
  const picked = signal<{week?: Week; selection: Selection}>({selection: AT_FIRST});
  const current = computed(() => (picked.value.week === shown.value.week ? picked.value.selection : AT_FIRST));
  const choose = (change: Selection): void => {
    const selection = {...current.value, ...change};
    if (change.patient !== undefined && selection.day !== undefined) {
      selection.day = dayWithVisit(shown.value, change.patient, selection.day);
    }
    picked.value = {week: shown.value.week, selection};
  };
  // Until the reader picks one, the nurse in focus stays the same for as long as she works, so that nothing jumps.
  let standIn: number | undefined;
  return computed(() => {
    const input = {...shown.value, selection: current.value, select: choose};
    if (current.value.nurse !== undefined || !nursesAtWork(input).includes(standIn!)) standIn = nurseInFocus(input);
    return {...input, selection: {...current.value, nurse: standIn}};
  });
}
