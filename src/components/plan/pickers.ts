import {computed, type ReadonlySignal} from "@preact/signals-core";
import {range} from "../../solver/lists.js";
import type {Week} from "../../solver/model/week.js";
import {nurseRows, type PlanChartInput, type Selection} from "../charts/shown-plan.js";
import {select, type Choices} from "../controls.js";
import {controlRow} from "../dom.js";
import {bind} from "../signal.js";

/** The keyboard's way to everything that a click can pick. */
export function pickers(input: ReadonlySignal<PlanChartInput>): HTMLElement {
  const week = computed(() => input.value.week);
  const picker = (
    label: string,
    valueOf: (selection: Selection) => number | undefined,
    changeTo: (value: number | undefined) => Selection,
    choices: (week: Week) => Choices<number | undefined>
  ): HTMLElement =>
    select(
      label,
      bind(
        computed(() => valueOf(input.value.selection)),
        (value) => input.value.select?.(changeTo(value))
      ),
      computed(() => choices(week.value))
    );
  const byId = (all: readonly {id: string}[]): Choices<number> => all.map(({id}, index) => [index, id]);
  const pagesOf = ({nurses}: Week): Choices<number> =>
    range(nurses.length)
      .map((nurse) => [nurse, nurseRows(week.value, nurse)] as const)
      .filter(([nurse, rows]) => nurse === rows[0])
      .map(([nurse, rows]) => [nurse, `${nurses[nurse].id} to ${nurses[rows.at(-1)!].id}`]);

  const pages = picker(
    "Rows",
    ({nurse}) => nurseRows(week.value, nurse)[0],
    (nurse) => ({nurse, patient: undefined}),
    pagesOf
  );
  week.subscribe((current) => (pages.hidden = nurseRows(current).length === current.nurses.length));
  return controlRow(
    picker(
      "Day",
      ({day}) => day,
      (day) => ({day}),
      ({days}) => [[undefined, "Whole week"], ...days.map((label, day) => [day, label] as const)]
    ),
    picker(
      "Nurse",
      ({nurse}) => nurse,
      (nurse) => ({nurse, patient: undefined}),
      ({nurses}) => byId(nurses)
    ),
    picker(
      "Patient",
      ({patient}) => patient,
      (patient) => ({patient, nurse: undefined}),
      ({patients}) => [[undefined, "None"], ...byId(patients)]
    ),
    pages
  );
}
