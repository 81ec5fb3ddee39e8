// How a cell's values are shown.
import * as Inputs from "npm:@observablehq/inputs";
import {Inspector} from "observablehq:runtime";
import {html} from "../../components/dom.js";

type Rows = Iterable<object> & {numRows?: () => number; length?: number; total?: number};

function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** An Arquero table, or a list of plain objects whose first column is no object itself. */
function isRows(value: unknown): value is Rows {
  if (!Array.isArray(value)) return typeof (value as Rows | undefined)?.numRows === "function";
  return value.length > 0 && value.every(isRecord) && !isRecord(Object.values(value[0] as object)[0]);
}

function tableOf(rows: Rows): HTMLElement {
  const [first = {}] = rows;
  const nested = Object.entries(first).filter(([, value]) => isRecord(value));
  const format = Object.fromEntries(nested.map(([column]) => [column, () => "{…}"]));
  return Inputs.table(rows, {select: false, layout: "auto", format});
}

/** Observable's inspector, made to answer the keyboard as it does the mouse. */
function inspect(value: unknown, name?: string): HTMLElement {
  const node = html`<div class="inspector"></div>`;
  const offerToggles = (): void => {
    for (const toggle of node.querySelectorAll<HTMLElement>("a")) Object.assign(toggle, {tabIndex: 0, role: "button"});
  };
  node.addEventListener("load", offerToggles);
  node.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    const position = [...node.querySelectorAll("a")].indexOf(event.target as HTMLAnchorElement);
    event.target!.dispatchEvent(new MouseEvent("mouseup", {bubbles: true}));
    offerToggles();
    node.querySelectorAll("a")[position]?.focus();
  });
  new Inspector(node).fulfilled(value, name);
  offerToggles();
  return node;
}

export function blockOf(value: unknown): Node {
  if (value instanceof Node) return value;
  return isRows(value) ? tableOf(value) : inspect(value);
}

/** What `console.log` shows: its words and numbers in one line, and then its objects. */
export function lineOf(values: readonly unknown[]): unknown[] {
  const isObject = (value: unknown): boolean => Object(value) === value;
  const words = values.filter((value) => !isObject(value)).map(String);
  return [
    ...(words.length > 0 ? [html`<div class="inspector">${words.join(" ")}</div>`] : []),
    ...values.filter(isObject)
  ];
}

/** What a ${…} shows. */
export function inlineOf(value: unknown): (Node | string)[] {
  const isList = typeof value === "object" && value !== null && Symbol.iterator in value && !(value instanceof Node);
  return (isList ? [...(value as Iterable<unknown>)] : [value]).map((part) =>
    part instanceof Node ? part : String(part)
  );
}

/** A name that a cell declares, in one line that opens. It takes the place of `before`, and stays open if that was. */
export function declarationOf(name: string, value: unknown, before?: Element): Element {
  if (!isRows(value)) return inspect(value instanceof Node ? String(value) : value, name);
  const count = value.numRows?.() ?? value.length!;
  const {total = count} = value;
  const size = count < total ? `${count} of ${total} runs` : `${count} ${count === 1 ? "row" : "rows"}`;
  const details =
    before instanceof HTMLDetailsElement
      ? before
      : html<HTMLDetailsElement>`<details class="inspector">
          <summary></summary>
          <div></div>
        </details>`;
  const [summary, body] = details.children;
  const progress = count < total ? [html`<progress aria-label=${name} max=${total} value=${count}></progress>`] : [];
  summary.replaceChildren(`${name} = ${size}`, ...progress);
  const fill = (): void => body.replaceChildren(details.open ? tableOf(value) : "");
  details.ontoggle = fill;
  fill();
  return details;
}
