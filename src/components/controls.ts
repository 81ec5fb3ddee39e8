import {effect, signal, Signal, type ReadonlySignal} from "@preact/signals-core";
import {html} from "./dom.js";

function readable<T>(value: T | ReadonlySignal<T>): ReadonlySignal<T> {
  return value instanceof Signal ? value : signal(value as T);
}

let controls = 0;

function labelled(label: string, input: HTMLElement, extra?: HTMLElement): HTMLElement {
  input.id = `control-${++controls}`;
  const kind = (input as HTMLInputElement).type;
  return html`<div class=${`control ${kind}`}><label for=${input.id}>${label}</label>${extra}${input}</div>`;
}

export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

export function slider(
  label: string,
  value: Signal<number>,
  scale: Scale | ReadonlySignal<Scale>,
  format: (value: number) => string = String
): HTMLElement {
  const input = html<HTMLInputElement>`<input type="range" oninput=${() => (value.value = input.valueAsNumber)} />`;
  const shown = html`<span class="value" aria-hidden="true"></span>`;
  effect(() => {
    const [current, range] = [value.value, readable(scale).value];
    Object.assign(input, range, {value: Math.min(Math.max(current, range.min), range.max)});
    input.ariaValueText = shown.textContent = format(current);
  });
  return labelled(label, input, shown);
}

export type Choices<T> = readonly (readonly [value: T, label: string])[];

export function select<T>(
  label: string,
  value: Signal<T>,
  choices: Choices<T> | ReadonlySignal<Choices<T>>
): HTMLElement {
  const options = readable<Choices<T>>(choices);
  const input = html<HTMLSelectElement>`<select
    onchange=${() => (value.value = options.value[input.selectedIndex][0])}
  ></select>`;
  const showValue = (): number => (input.selectedIndex = options.value.findIndex(([option]) => option === value.value));
  options.subscribe((list) => {
    input.replaceChildren(...list.map(([option, text]) => new Option(text, String(option))));
    showValue();
  });
  value.subscribe(showValue);
  return labelled(label, input);
}

export function textBox(label: string, value: Signal<string>, type: "text" | "time" | "date" = "text"): HTMLElement {
  const input = html<HTMLInputElement>`<input type=${type} onchange=${() => (value.value = input.value)} />`;
  value.subscribe((current) => input.value !== current && (input.value = current));
  return labelled(label, input);
}

export function numberBox(label: string, value: Signal<number>, scale: Partial<Scale> = {}): HTMLElement {
  const change = (): void => {
    if (input.value === "") input.value = String(value.value);
    else if (input.reportValidity()) value.value = input.valueAsNumber;
    // The browser has said what is wrong. Once the reader moves on, the box shows the value in force.
    else input.addEventListener("blur", () => (input.value = String(value.value)), {once: true});
  };
  const input = html<HTMLInputElement>`<input type="number" ${{min: 0, step: "any", ...scale}} onchange=${change} />`;
  value.subscribe((current) => (input.value = String(current)));
  return labelled(label, input);
}

/** Any number of a few options. */
export function checkboxes<T>(
  label: string,
  value: Signal<readonly T[]>,
  choices: Choices<T> | ReadonlySignal<Choices<T>>
): HTMLElement {
  const group = html`<fieldset class="choices"></fieldset>`;
  const options = readable<Choices<T>>(choices);
  let boxes: HTMLInputElement[] = [];
  const change = (): unknown =>
    (value.value = options.value.filter((_, index) => boxes[index].checked).map(([option]) => option));
  const showValue = (): void =>
    boxes.forEach((box, index) => (box.checked = value.value.includes(options.value[index][0])));
  options.subscribe((list) => {
    boxes = list.map(() => html<HTMLInputElement>`<input type="checkbox" onchange=${change} />`);
    group.replaceChildren(
      html`<legend>${label}</legend>`,
      ...list.map(([, text], index) => html`<label>${boxes[index]}${text}</label>`)
    );
    showValue();
  });
  value.subscribe(showValue);
  return group;
}

export function button(
  label: string | ReadonlySignal<string>,
  action: () => unknown,
  options: {enabled?: ReadonlySignal<boolean>; primary?: boolean} = {}
): HTMLElement {
  const enabled = options.enabled ?? signal(true);
  // aria-disabled keeps the keyboard's focus on a button that switches itself off.
  const element = html`<button
    type="button"
    class=${options.primary ? "primary" : null}
    onclick=${() => enabled.value && action()}
  ></button>`;
  readable(label).subscribe((text) => (element.textContent = text));
  enabled.subscribe((on) => (element.ariaDisabled = String(!on)));
  return element;
}

export function buttonRow(...buttons: (HTMLElement | false)[]): HTMLElement {
  return html`<div class="buttons">${buttons.filter(Boolean)}</div>`;
}

export function filePicker(
  label: string,
  accept: string,
  onFiles: (files: File[]) => unknown,
  multiple = true
): HTMLElement {
  const change = (): void => {
    if (input.files?.length) onFiles([...input.files]);
    // Otherwise choosing the same file again, once it is mended, would do nothing.
    input.value = "";
  };
  const input = html<HTMLInputElement>`<input type="file" accept=${accept} multiple=${multiple} onchange=${change} />`;
  return labelled(label, input);
}
