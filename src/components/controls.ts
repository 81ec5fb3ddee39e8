import {html} from "./dom.js";
import {derive, Signal, type Readable} from "./signal.js";

/** What a control reads and writes. A Signal is one. */
export interface Binding<T> extends Readable<T> {
  set(value: T): void;
}

export function bind<T>(source: Readable<T>, set: (value: T) => void): Binding<T> {
  return {
    get value() {
      return source.value;
    },
    watch: (watcher) => source.watch(watcher),
    set
  };
}

/** One field of a record, as a binding. `write` can do more than store it. */
export function field<T, Key extends keyof T>(
  record: Signal<T>,
  key: Key,
  write = record.patch.bind(record)
): Binding<T[Key]> {
  const current = derive([record], (value) => value[key]);
  return bind(current, (value) => write({[key]: value} as unknown as Partial<T>));
}

function readable<T>(value: T | Readable<T>): Readable<T> {
  return typeof value === "object" && value !== null && "watch" in value ? value : new Signal(value);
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
  value: Binding<number>,
  scale: Scale | Readable<Scale>,
  format: (value: number) => string = String
): HTMLElement {
  const input = html<HTMLInputElement>`<input type="range" oninput=${() => value.set(input.valueAsNumber)} />`;
  const shown = html`<span class="value" aria-hidden="true"></span>`;
  derive([value, readable(scale)], (current, range) => ({current, range})).watch(({current, range}) => {
    Object.assign(input, range, {value: Math.min(Math.max(current, range.min), range.max)});
    input.ariaValueText = shown.textContent = format(current);
  });
  return labelled(label, input, shown);
}

export type Choices<T> = readonly (readonly [value: T, label: string])[];

export function select<T>(label: string, value: Binding<T>, choices: Choices<T> | Readable<Choices<T>>): HTMLElement {
  const options = readable<Choices<T>>(choices);
  const input = html<HTMLSelectElement>`<select
    onchange=${() => value.set(options.value[input.selectedIndex][0])}
  ></select>`;
  const showValue = (): number => (input.selectedIndex = options.value.findIndex(([option]) => option === value.value));
  options.watch((list) => {
    input.replaceChildren(...list.map(([option, text]) => new Option(text, String(option))));
    showValue();
  });
  value.watch(showValue);
  return labelled(label, input);
}

export function textBox(label: string, value: Binding<string>, type: "text" | "time" | "date" = "text"): HTMLElement {
  const input = html<HTMLInputElement>`<input type=${type} onchange=${() => value.set(input.value)} />`;
  value.watch((current) => input.value !== current && (input.value = current));
  return labelled(label, input);
}

export function numberBox(label: string, value: Binding<number>, scale: Partial<Scale> = {}): HTMLElement {
  const change = (): void => {
    if (input.value === "") input.value = String(value.value);
    else if (input.reportValidity()) value.set(input.valueAsNumber);
    // The browser has said what is wrong. Once the reader moves on, the box shows the value in force.
    else input.addEventListener("blur", () => (input.value = String(value.value)), {once: true});
  };
  const input = html<HTMLInputElement>`<input type="number" ${{min: 0, step: "any", ...scale}} onchange=${change} />`;
  value.watch((current) => (input.value = String(current)));
  return labelled(label, input);
}

/** Any number of a few options. */
export function checkboxes<T>(
  label: string,
  value: Binding<readonly T[]>,
  choices: Choices<T> | Readable<Choices<T>>
): HTMLElement {
  const group = html`<fieldset class="choices"></fieldset>`;
  const options = readable<Choices<T>>(choices);
  let boxes: HTMLInputElement[] = [];
  const change = (): void =>
    value.set(options.value.filter((_, index) => boxes[index].checked).map(([option]) => option));
  const showValue = (): void =>
    boxes.forEach((box, index) => (box.checked = value.value.includes(options.value[index][0])));
  options.watch((list) => {
    boxes = list.map(() => html<HTMLInputElement>`<input type="checkbox" onchange=${change} />`);
    group.replaceChildren(
      html`<legend>${label}</legend>`,
      ...list.map(([, text], index) => html`<label>${boxes[index]}${text}</label>`)
    );
    showValue();
  });
  value.watch(showValue);
  return group;
}

export function button(
  label: string | Readable<string>,
  action: () => unknown,
  options: {enabled?: Readable<boolean>; primary?: boolean} = {}
): HTMLElement {
  const enabled = options.enabled ?? new Signal(true);
  // aria-disabled keeps the keyboard's focus on a button that switches itself off.
  const element = html`<button
    type="button"
    class=${options.primary ? "primary" : null}
    onclick=${() => enabled.value && action()}
  ></button>`;
  readable(label).watch((text) => (element.textContent = text));
  enabled.watch((on) => (element.ariaDisabled = String(!on)));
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
