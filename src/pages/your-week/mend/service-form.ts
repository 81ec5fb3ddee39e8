import {computed, signal} from "@preact/signals-core";
import {button, buttonRow, checkboxes, numberBox, select, textBox} from "../../../components/controls.js";
import {alertBox, attempt, controlRow, folded, note} from "../../../components/dom.js";
import {field, patch} from "../../../components/signal.js";
import {additionOf, type ServiceForm} from "./new-service.js";
import type {Planner} from "./planner.js";

export function serviceForm(planner: Planner): HTMLElement {
  const {desk, hand} = planner.holder;
  const form = signal<ServiceForm>({
    ...{patient: "", near: "", type: "", minutes: 30, frequency: 1, gapDays: 0, days: []},
    ...{opens: "", closes: "", skill: "", nurses: 1}
  });
  const error = signal<string>();
  const fromDay = computed(() => hand.value?.fromDay);
  const days = computed(() => {
    const all = desk.open.value?.week.days ?? [];
    return all.slice(Math.max(0, all.indexOf(fromDay.value!)));
  });
  days.subscribe((list) => patch(form, {days: list, skill: ""}));
  const skills = computed(() => [...new Set(desk.open.value?.indexed.nurses.flatMap((nurse) => nurse.skills))]);
  const add = (): Promise<boolean> =>
    attempt(error, () => planner.add(additionOf(planner.layout, planner.hand.edits, planner.fromDay, form.value)));

  return folded(
    "Add a service, or a new patient",
    controlRow(
      textBox("For patient", field(form, "patient")),
      textBox("If new, lives near", field(form, "near")),
      textBox("Kind of care", field(form, "type")),
      numberBox("Length, min", field(form, "minutes"), {min: 0, max: 1440}),
      numberBox("Visits to add", field(form, "frequency"), {min: 1, max: 14, step: 1}),
      numberBox("Free days between", field(form, "gapDays"), {min: 0, max: 13, step: 1})
    ),
    controlRow(
      checkboxes(
        "On any of",
        field(form, "days"),
        computed(() => days.value.map((day) => [day, day] as const))
      ),
      textBox("Earliest start", field(form, "opens"), "time"),
      textBox("Latest start", field(form, "closes"), "time"),
      select(
        "Skill needed",
        field(form, "skill"),
        computed(() => [["", "None"] as const, ...skills.value.map((skill) => [skill, skill] as const)])
      ),
      select("Given by", field(form, "nurses"), [
        [1, "One nurse"],
        [2, "Two together"]
      ]),
      buttonRow(button("Add the service", add))
    ),
    alertBox(error),
    note("A new patient is taken to live at the address of the patient whom you name as near, with the same drives.")
  );
}
