import {computed, type Signal} from "@preact/signals-core";
import type {Request} from "../../runner/request.js";
import {numberBox, select, slider, textBox, type Choices, type Scale} from "../controls.js";
import {listOf, percent, plural} from "../format.js";
import {field} from "../signal.js";
import {weekChoices} from "../week-store.js";
import type {RunController} from "./controller.js";

interface Control {
  readonly label: string;
  readonly slider?: Scale;
  readonly box?: Partial<Scale>;
  readonly choices?: Choices<string>;
  readonly format?: (value: number) => string;
}

const minutes = (value: number): string => `${value} min`;
const p: Scale = {min: 0, max: 1, step: 0.01};

export const ENGINE_LABELS = {thesis: "Thesis", tuned: "Tuned", restart: "Random restart"};
export const METHOD_LABELS = {ils: "ILS", moils: "MoILS", simils: "SimILS", mosimils: "MoSimILS"};

const CONTROLS = {
  seconds: {label: "Time limit", slider: {min: 0.1, max: 20, step: 0.1}, format: (value) => `${value} s`},
  strength: {label: "Perturbation strength", slider: p, format: (value) => percent(value)},
  spread: {label: "Triangular spread", slider: {min: 0, max: 20, step: 0.5}, format: (value) => `±${value} min`},
  poolP: {label: "Geometric p of the pool", slider: p},
  removalP: {label: "Geometric p of the removal", slider: p},
  shiftCut: {label: "Shift shorter by", slider: {min: 0, max: 90, step: 5}, format: minutes},
  extraDemand: {label: "More demand", slider: {min: 0, max: 30, step: 1}, format: (value) => `+${value}%`},
  week: {label: "Week"},
  seed: {label: "Seed"},
  absentNurse: {label: "Nurse off"},
  absentDay: {label: "Off on"},
  method: {label: "Method", choices: Object.entries(METHOD_LABELS)},
  engine: {label: "Engine", choices: Object.entries(ENGINE_LABELS)},
  reading: {
    label: "Reading of the thesis",
    choices: [
      ["ours", "Ours"],
      ["literal", "Literal"]
    ]
  },
  acceptance: {
    label: "Acceptance rule",
    choices: [
      ["", "The engine's own"],
      ["always", "Always"],
      ["better", "Better"],
      ["annealing", "Annealing"]
    ]
  },
  weightU: {label: "Weight of u", box: {max: 10_000}},
  weightLoyalty: {label: "Weight of loyalty", box: {max: 10_000}},
  weightW: {label: "Weight of w", box: {max: 10_000}},
  shortScenarios: {label: "Short simulation", box: {min: 1, max: 10_000, step: 1}},
  longScenarios: {label: "Long simulation", box: {min: 1, max: 10_000, step: 1}},
  threads: {label: "Threads", box: {min: 1, max: 32, step: 1}}
} satisfies Partial<Record<keyof Request, Control>>;

export type ControlName = keyof typeof CONTROLS;

export function requestField<Key extends keyof Request>(run: RunController, key: Key): Signal<Request[Key]> {
  return field(run.request, key, (change) => run.change(change));
}

/** A link may name a week that is not in the menu, such as one of the 60 stand-ins, and it is then added. */
export function weekMenu(id: Signal<string>): HTMLElement {
  const choices = computed((): Choices<string> =>
    weekChoices.value.some(([other]) => other === id.value)
      ? weekChoices.value
      : [...weekChoices.value, [id.value, id.value]]
  );
  return select("Week", id, choices);
}

export function requestControl(run: RunController, name: ControlName): HTMLElement {
  const control: Control = CONTROLS[name];
  const {label} = control;
  const value = requestField(run, name);
  const [asNumber, asText] = [value as Signal<number>, value as Signal<string>];
  if (control.slider) return slider(label, asNumber, control.slider, control.format);
  if (control.box) return numberBox(label, asNumber, control.box);
  if (control.choices) return select(label, asText, control.choices);
  if (name === "seed") return textBox(label, asText);
  if (name === "week") return weekMenu(asText);
  const file = computed(() => run.shown.value.file);
  const names = computed(() =>
    name === "absentNurse" ? ["Nobody", ...file.value.nurses.map(({id}) => id)] : ["The whole week", ...file.value.days]
  );
  return select(
    label,
    asNumber,
    computed(() => names.value.map((text, index) => [index, text] as const))
  );
}

/** "With time limit 4 s instead of 2 s", to begin a sentence. */
export function describeChange(before: Request, after: Request): string {
  const changes = (Object.entries(CONTROLS) as [ControlName, Control][])
    .filter(([name]) => before[name] !== after[name] && (name !== "absentDay" || after.absentNurse > 0))
    .map(([name, {label, format, choices}]) => {
      if (name === "absentNurse" || name === "absentDay") return "another duty roster";
      const show = (value: string | number): string =>
        format?.(Number(value)) ?? choices?.find(([key]) => key === value)?.[1].toLowerCase() ?? String(value);
      return `${label.toLowerCase()} ${show(after[name])} instead of ${show(before[name])}`;
    });
  const distinct = [...new Set(changes)];
  if (distinct.length > 2) return `With ${plural(distinct.length, "setting")} changed`;
  return distinct.length > 0 ? `With ${listOf(distinct)}` : "Against the previous run";
}
