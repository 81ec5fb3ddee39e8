import {computed, type Signal} from "@preact/signals-core";
import {PARAMETERS, type Experiment, type Level, type Parameter} from "../../analysis/experiment/definition.js";
import {checkboxes, numberBox, select, textBox, type Choices} from "../../components/controls.js";
import {controlRow, html} from "../../components/dom.js";
import {ENGINE_LABELS, METHOD_LABELS} from "../../components/run/request-controls.js";
import {bind, field, patch} from "../../components/signal.js";
import {weekChoices} from "../../components/week-store.js";
import type {EngineName} from "../../solver/settings.js";

export const PARAMETER_LABELS: Record<string, string> = {
  strength: "Perturbation strength",
  acceptance: "Acceptance rule",
  reading: "Reading of the thesis",
  removalP: "Geometric p of the removal",
  poolP: "Geometric p of the pool",
  spread: "Triangular spread, min",
  shortScenarios: "Short simulation",
  loyaltyWeight: "Weight of loyalty",
  seconds: "Time limit, s",
  iterations: "Iterations"
};

const SUGGESTED: Record<Parameter, Level[]> = {
  strength: [0.05, 0.2, 0.5],
  acceptance: ["always", "better", "annealing"],
  reading: ["ours", "literal"],
  removalP: [0, 0.05, 0.3],
  poolP: [0.05, 0.3, 0.8],
  spread: [0, 5, 10],
  shortScenarios: [3, 30, 100],
  loyaltyWeight: [0.1, 1, 10],
  seconds: [0.2, 0.5, 1],
  iterations: [10, 100, 300]
};

/** In "0,5 2,25" the commas mark decimals. In "1,2,3" and "0.1, 0.2" they separate. */
function parseLevels(text: string): Level[] {
  const words = text.match(/[^\s;]+/g) ?? [];
  return words
    .flatMap((word) =>
      words.length > 1 && /^\d+,\d+$/.test(word) ? word.replace(",", ".") : (word.match(/[^,]+/g) ?? [])
    )
    .map((word) => (Number.isNaN(Number(word)) ? word : Number(word)));
}

function sweepControls(experiment: Signal<Experiment>, index: number): HTMLElement[] {
  const sweep = computed(() => experiment.value.sweeps.at(index));
  const replace = (...replacement: Experiment["sweeps"]): void =>
    patch(experiment, {sweeps: experiment.value.sweeps.toSpliced(index, 1, ...replacement)});
  const parameter = bind(
    computed(() => sweep.value?.parameter),
    (name) => (name ? replace({parameter: name, values: SUGGESTED[name]}) : replace())
  );
  const values = bind(
    computed(() => sweep.value?.values.join(" ") ?? ""),
    (text) => sweep.value && replace({...sweep.value, values: parseLevels(text)})
  );
  const choices: Choices<Parameter | undefined> = [
    [undefined, "Nothing"],
    ...PARAMETERS.map((name) => [name, PARAMETER_LABELS[name]] as const)
  ];
  const box = textBox(index === 0 ? "Its values" : "And its values", values);
  box.classList.add("long");
  sweep.subscribe((given) => (box.hidden = !given));
  return [select(index === 0 ? "Sweep" : "Also sweep", parameter, choices), box];
}

export function experimentForm(experiment: Signal<Experiment>): HTMLElement {
  const settings = computed(() => experiment.value.settings);
  const unit = computed(() => (settings.value.iterations === undefined ? "seconds" : "iterations"));
  const setBudget = (name: string, amount: number): void => {
    const others = Object.entries(settings.value).filter(([key]) => key !== "seconds" && key !== "iterations");
    patch(experiment, {settings: {...Object.fromEntries(others), [name]: amount}});
  };
  const method = bind(
    computed(() => String(settings.value.method ?? "ils")),
    (name) => patch(experiment, {settings: {...settings.value, method: name}})
  );
  const amount = bind(
    computed(() => Number(settings.value[unit.value] ?? 5)),
    (value) => setBudget(unit.value, value)
  );
  const units = bind<string>(unit, (name) => setBudget(name, name === "seconds" ? 0.5 : 100));
  const weeks: Signal<readonly string[]> = field(experiment, "weeks");
  // A link may name weeks that are not in the menu, such as the stand-ins.
  const unlisted = computed(() =>
    weeks.value.filter((id) => !weekChoices.value.some(([other]) => other === id)).join("\n")
  );
  const choices = computed((): Choices<string> => [
    ...weekChoices.value,
    ...(unlisted.value.match(/.+/g) ?? []).map((id) => [id, id] as const)
  ]);
  return html`<div>
    ${controlRow(checkboxes("Weeks", weeks, choices), checkboxes("Engines", field(experiment, "engines"), Object.entries(ENGINE_LABELS) as [EngineName, string][]))}
    ${controlRow(...sweepControls(experiment, 0), ...sweepControls(experiment, 1))}
    ${controlRow(
      select("Method", method, Object.entries(METHOD_LABELS)),
      numberBox("Seeds", field(experiment, "seeds"), {min: 1, max: 1000, step: 1}),
      numberBox("Budget of a run", amount),
      select("Counted in", units, [
        ["seconds", "seconds"],
        ["iterations", "iterations"]
      ])
    )}
  </div>`;
}
