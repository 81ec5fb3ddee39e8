import {computed, type Signal} from "@preact/signals-core";
import {WEEKS_OWN, type Request} from "../../runner/request.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {numberBox, select, slider, textBox, type Choices, type Scale} from "../controls.js";
import {listOf, percent, plural} from "../format.js";
import {bind, field} from "../signal.js";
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

export const ENGINE_LABELS = {thesis: "Thesis", tuned: "Tuned", restart: "Random restart", alns: "ALNS"};
export const METHOD_LABELS = {ils: "ILS", moils: "MoILS", simils: "SimILS", mosimils: "MoSimILS"};

const CONTROLS = {
  seconds: {label: "Time limit", slider: {min: 0.1, max: 20, step: 0.1}, format: (value) => `${value} s`},
  strength: {label: "Perturbation strength", slider: p, format: (value) => percent(value)},
  spread: {label: "Triangular spread", slider: {min: 0, max: 20, step: 0.5}, format: (value) => `±${value} min`},
  poolP: {label: "Geometric p of the pool", slider: p},
  removalP: {label: "Geometric p of the removal", slider: p},
  shiftCut: {label: "Shift shorter by", slider: {min: 0, max: 90, step: 5}, format: minutes},
  extraDemand: {label: "More demand", slider: {min: 0, max: 30, step: 1}, format: (value) => `+${value}%`},
  windowWidth: {label: "Window width", slider: {min: 30, max: 240, step: 5}, format: minutes},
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
  cost: {
    label: "Cost means",
    choices: [
      ["", "The busiest nurse's day"],
      ["driving", "The team's driving"]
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

const WEIGHT_TERMS: Partial<Record<string, string>> = {weightU: "u", weightLoyalty: "loyalty", weightW: "w"};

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
  const term = WEIGHT_TERMS[name];
  if (term) {
    const inForce = computed(() =>
      asNumber.value === WEEKS_OWN ? run.shown.value.week.weights[term] : asNumber.value
    );
    return numberBox(
      label,
      bind(inForce, (weight) => (asNumber.value = weight)),
      control.box
    );
  }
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

/** "time limit". A page's own setting is named after its key: `windowWidth` is "window width". */
export function settingName(key: string): string {
  const control = (CONTROLS as Partial<Record<string, Control>>)[key];
  return (control?.label ?? key.replace(/[A-Z]/g, " $&")).toLowerCase();
}

/** "4 s". */
export function settingText(key: string, value: string | number): string {
  if (value === WEEKS_OWN && WEIGHT_TERMS[key]) return "the week's";
  const {format, choices} = (CONTROLS as Partial<Record<string, Control>>)[key] ?? {};
  const label = choices?.find(([option]) => option === value)?.[1];
  // "ALNS" and "MoILS" keep their capitals.
  return format?.(Number(value)) ?? label?.replace(/^.[^A-Z]*$/, (words) => words.toLowerCase()) ?? String(value);
}

/** "N3 away all week", or "N3 back on duty". */
function describeAbsence(before: Request, after: Request, {nurses, days}: WeekFile): string {
  const [was, is] = [before, after].map(({absentNurse, absentDay}) => {
    const nurse = nurses[absentNurse - 1]?.id;
    return nurse && {nurse, when: absentDay === 0 ? "all week" : `on ${days[absentDay - 1]}`};
  });
  if (!is) return was ? `${was.nurse} back on duty` : "";
  if (!was) return `${is.nurse} away ${is.when}`;
  if (was.nurse !== is.nurse) return `${is.nurse} away ${is.when} instead of ${was.nurse}`;
  return was.when === is.when ? "" : `${is.nurse} away ${is.when} instead of ${was.when}`;
}

/** "With time limit 4 s instead of 2 s", to begin a sentence. */
export function describeChange(before: Request, after: Request, week: WeekFile): string {
  const phrase = (key: keyof Request): string => {
    const [was, is] = [before, after].map((request) => settingText(key, request[key]));
    if (key === "iterations" || key === "revision") return "";
    if (key === "absentNurse" || key === "absentDay") return describeAbsence(before, after, week);
    if (key === "shiftCut") {
      const now = week.shiftMinutes;
      return `a shift of ${now} min instead of ${now + after.shiftCut - before.shiftCut}`;
    }
    if (key === "extraDemand") {
      if (after.extraDemand === 0) return "the usual demand again";
      return `${after.extraDemand}% more demand${before.extraDemand > 0 ? ` instead of ${before.extraDemand}%` : ""}`;
    }
    if (key === "noise" || key === "risk") return after[key] ? `the link's ${key}` : `the link's ${key} taken away`;
    if (key === "without") return after.without ? `no ${listOf(after.without.split("_"))}` : "every idea again";
    if (key === "reading") return after.reading === "ours" ? "our reading again" : `the ${is} reading instead of ours`;
    return key === "engine"
      ? `the ${is} engine instead of the ${was} one`
      : `${settingName(key)} ${is} instead of ${was}`;
  };
  const changed = (Object.keys(after) as (keyof Request)[]).filter((key) => before[key] !== after[key]);
  const distinct = [...new Set(changed.map(phrase))].filter(Boolean);
  if (distinct.length > 3) return `With ${plural(distinct.length, "setting")} changed`;
  return distinct.length > 0 ? `With ${listOf(distinct)}` : "Against the previous run";
}
