// Observable Inputs, joined to signals. The slider and the button are our own: their comments say why.
import * as Inputs from "npm:@observablehq/inputs";
import {effect, signal, Signal, type ReadonlySignal} from "@preact/signals-core";
import {html} from "./dom.js";

type Given<T> = T | ReadonlySignal<T>;

function readable<T>(value: Given<T>): ReadonlySignal<T> {
  return value instanceof Signal ? value : signal(value as T);
}

/** The input shows the signal, and writes to it once the reader has finished an entry. */
function joined<T>(input: Inputs.Input<T>, value: Signal<T>): Inputs.Input<T> {
  value.subscribe((current) => (input.value = current));
  input.onchange = ({target}): void => {
    if (input.reportValidity()) value.value = input.value;
    // The browser has said what is wrong. Once the reader moves on, the box shows the value in force.
    else target!.addEventListener("blur", () => (input.value = value.value), {once: true});
  };
  return input;
}

export function textBox(label: string, value: Signal<string>, type: "text" | "time" | "date" = "text"): HTMLElement {
  return joined(Inputs.text({label, type}), value);
}

export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

export function numberBox(
  label: string,
  value: Signal<number>,
  {min = 0, max, step}: Partial<Scale> = {}
): HTMLElement {
  return joined(Inputs.number([min, max], {label, step}), value);
}

export type Choices<T> = readonly (readonly [value: T, label: string])[];

/** An input's choices are fixed, so it is replaced when they change, and the keyboard's focus moves to the new one. */
function chooser<Choice, T>(
  make: typeof Inputs.select<Choices<Choice>[number], T>,
  label: string,
  value: Signal<T>,
  choices: Given<Choices<Choice>>
): HTMLElement {
  const holder = html`<div class="control"></div>`;
  let input: Inputs.Input<T>;
  readable(choices).subscribe((list) => {
    const focused = holder.matches(":focus-within");
    input = make(list, {label, valueof: ([choice]) => choice, format: ([, text]) => text});
    input.value = value.value;
    input.onchange = (): unknown => (value.value = input.value);
    holder.replaceChildren(input);
    if (focused) input.querySelector<HTMLElement>("select, input")?.focus();
  });
  value.subscribe((current) => (input.value = current));
  return holder;
}

export function select<T>(label: string, value: Signal<T>, choices: Given<Choices<T>>): HTMLElement {
  return chooser(Inputs.select, label, value, choices);
}

/** Any number of a few options. */
export function checkboxes<T>(label: string, value: Signal<readonly T[]>, choices: Given<Choices<T>>): HTMLElement {
  return chooser(Inputs.checkbox, label, value, choices);
}

export function filePicker(
  label: string,
  accept: string,
  onFiles: (files: File[]) => unknown,
  multiple = true
): HTMLElement {
  const form = Inputs.file({label, accept, multiple});
  form.onchange = (): void => {
    const files = [...form.querySelector("input")!.files!];
    if (files.length > 0) onFiles(files);
    // Otherwise choosing the same file again, once it is mended, would do nothing.
    form.reset();
  };
  return form;
}

let sliders = 0;

/** Unlike `Inputs.range`, it reads in words and units, and its ends can move while it is held. */
export function slider(
  label: string,
  value: Signal<number>,
  scale: Given<Scale>,
  format: (value: number) => string = String
): HTMLElement {
  const id = `slider-${++sliders}`;
  const move = (): number => (value.value = input.valueAsNumber);
  const input: HTMLInputElement = html`<input type="range" id=${id} oninput=${move} />`;
  const reading = html`<span class="value" aria-hidden="true"></span>`;
  effect(() => {
    const range = readable(scale).value;
    Object.assign(input, range, {value: Math.min(Math.max(value.value, range.min), range.max)});
    input.ariaValueText = reading.textContent = format(value.value);
  });
  return html`<div class="control range"><label for=${id}>${label}</label>${reading}${input}</div>`;
}

/** Unlike `Inputs.button`, it keeps the keyboard's focus when it switches itself off. */
export function button(
  label: Given<string>,
  action: () => unknown,
  {enabled = signal(true), primary}: {enabled?: ReadonlySignal<boolean>; primary?: boolean} = {}
): HTMLElement {
  const click = (): unknown => enabled.value && action();
  const element = html`<button type="button" class=${primary ? "primary" : null} onclick=${click}></button>`;
  readable(label).subscribe((text) => (element.textContent = text));
  enabled.subscribe((on) => (element.ariaDisabled = String(!on)));
  return element;
}

export function buttonRow(...buttons: (HTMLElement | false)[]): HTMLElement {
  return html`<div class="buttons">${buttons.filter(Boolean)}</div>`;
}
