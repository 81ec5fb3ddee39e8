import type {ReadonlySignal, Signal} from "@preact/signals-core";
import {html as template} from "htl";
import {messageOf} from "../io/input-error.js";

/** htl's tagged template. Whatever is interpolated stays text, so users' names cannot become markup. */
export const html = template as unknown as {
  <T extends HTMLElement = HTMLElement>(strings: TemplateStringsArray, ...values: unknown[]): T;
  fragment(strings: TemplateStringsArray, ...values: unknown[]): DocumentFragment;
};

export type Content = Node | string | false | undefined | readonly Content[];

/** Fills an element from a signal, and again whenever that changes. */
export function follow<T>(
  source: ReadonlySignal<T>,
  render: (value: T) => Content,
  element: HTMLElement = html`<div></div>`
): HTMLElement {
  source.subscribe((value) => {
    const parts = ([render(value)] as unknown[]).flat(Infinity).filter((part) => part !== false && part !== undefined);
    element.replaceChildren(...(parts as (Node | string)[]));
  });
  return element;
}

/** The sentence that says what a figure shows just now. It keeps room for three lines, so that nothing jumps. */
export function readout<T>(source: ReadonlySignal<T>, render: (value: T) => Content): HTMLElement {
  return follow(source, render, html`<p class="readout"></p>`);
}

/** Errors, one to a line, read out as they appear. */
export function alertBox(message: ReadonlySignal<string | undefined>): HTMLElement {
  const lines = (text: string | undefined): Content => text?.split("\n").map((line) => html`<p>${line}</p>`);
  return follow(message, lines, html`<div class="alert" role="alert"></div>`);
}

export function figure(title: string, ...parts: Content[]): HTMLElement {
  return html`<section class="figure" aria-label=${title}>
    <h3 class="figure-title">${title}</h3>
    ${parts.flat().filter(Boolean)}
  </section>`;
}

/** Side by side where there is room. `shares` is a CSS list of column widths. */
export function columns(shares: string, ...parts: Content[]): HTMLElement {
  return html`<div class="columns" style=${`--shares: ${shares}`}>
    ${parts.map((part) => html`<div>${part}</div>`)}
  </div>`;
}

export function controlRow(...controls: Content[]): HTMLElement {
  return html`<div class="controls">${controls.filter(Boolean)}</div>`;
}

export function folded(summary: string, ...parts: Content[]): HTMLElement {
  return html`<details>
    <summary>${summary}</summary>
    ${parts.flat().filter(Boolean)}
  </details>`;
}

export function note(text: Content): HTMLElement {
  return html`<p class="note">${text}</p>`;
}

/** The first cell of each row is its heading. A wide table scrolls on its own, by keyboard too. */
export function table(label: string, headings: readonly Content[], rows: readonly (readonly Content[])[]): HTMLElement {
  const line = ([first, ...rest]: readonly Content[]): HTMLElement =>
    html`<tr>
      <th scope="row">${first}</th>
      ${rest.map((cell) => html`<td>${cell}</td>`)}
    </tr>`;
  return html`<div class="scroll" role="group" tabindex="0" aria-label=${label}>
    <table>
      <thead>
        <tr>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(line)}
      </tbody>
    </table>
  </div>`;
}

/** Runs an action, and shows its failure in `error`. Resolves with whether it succeeded. */
export async function attempt(error: Signal<string | undefined>, action: () => unknown): Promise<boolean> {
  error.value = undefined;
  try {
    await action();
    return true;
  } catch (failure) {
    error.value = messageOf(failure);
    return false;
  }
}
