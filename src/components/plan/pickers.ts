import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {range} from "../../solver/lists.js";
import type {Week} from "../../solver/model/week.js";
import {nurseRows, type PlanChartInput, type Selection} from "../charts/shown-plan.js";
import {select, textBox, type Choices} from "../controls.js";
import {controlRow, follow, html} from "../dom.js";
import {bind} from "../signal.js";

const MOST_IN_A_MENU = 500;

/** Among thousands of patients, an id is quicker typed than found. */
function patientFinder(input: ReadonlySignal<PlanChartInput>): HTMLElement {
  const typed = signal("");
  const found = computed(() => input.value.week.patients.findIndex(({id}) => id === typed.value.trim()));
  const chosen = computed(() => input.value.selection.patient);
  typed.subscribe(() => {
    const patient = found.value < 0 ? undefined : found.value;
    if (patient !== chosen.value) input.value.select?.({patient, ...(patient !== undefined && {nurse: undefined})});
  });
  chosen.subscribe((patient) => {
    if (patient !== undefined && patient !== found.value) typed.value = input.value.week.patients[patient].id;
    // What is half typed stays.
    else if (patient === undefined && found.value >= 0) typed.value = "";
  });
  const missing = computed(() => (found.value < 0 && typed.value.trim() !== "" ? "No patient has that id." : ""));
  return controlRow(
    textBox("Patient's id", typed),
    follow(missing, (text) => text, html`<span class="status" role="status"></span>`)
  );
}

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
  const patients = picker(
    "Patient",
    ({patient}) => patient,
    (patient) => ({patient, nurse: undefined}),
    ({patients}) => [[undefined, "None"], ...byId(patients.length > MOST_IN_A_MENU ? [] : patients)]
  );
  const finder = patientFinder(input);
  week.subscribe((current) => {
    pages.hidden = nurseRows(current).length === current.nurses.length;
    patients.hidden = current.patients.length > MOST_IN_A_MENU;
    finder.hidden = !patients.hidden;
  });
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
    patients,
    finder,
    pages
  );
}
