import {computed, effect, signal} from "@preact/signals-core";
import {follow, html, type Content} from "../../components/dom.js";
import {codeEditor} from "../../components/editor/code-editor.js";
import type {Reference} from "../reference/entries.js";
import type {Cell} from "./document.js";
import type {Fault} from "./kernel.js";
import type {OpenNotebook} from "./open-notebook.js";
import type {CellState, RunningCell} from "./running-cell.js";
import {suggest} from "./suggest.js";

/** It is fetched when the first completion is wanted. */
export type LoadReference = () => Promise<Reference>;

export interface CellView {
  readonly element: HTMLElement;
  /** Puts the cursor in its editor. */
  edit(): void;
  /** Takes the keyboard's focus, without opening a cell of text. */
  enter(): void;
}

const STATE_WORDS: Record<CellState, string> = {
  asleep: "not run",
  stopped: "stopped, with its runs kept",
  edited: "edited",
  running: "running",
  failed: "",
  waiting: "",
  done: ""
};

function tool(label: string, sign: string, keys: string, action: () => void): HTMLElement {
  return html`<button type="button" aria-label=${label} title=${keys ? `${label} (${keys})` : label} onclick=${action}>
    ${sign}
  </button>`;
}

function faultLines(fault: Fault | undefined, book: OpenNotebook): Content {
  if (!fault) return undefined;
  const {line, message, isInherited, thrownAt} = fault;
  const other = book.cells.peek().findIndex(({files}) => thrownAt && files.includes(thrownAt.file));
  const place = other >= 0 ? `Cell ${other + 1}, line ${thrownAt!.line}: ` : line ? `Line ${line}: ` : "";
  const text = isInherited ? message : place + message;
  return text.split("\n").map((part) => html`<p class=${isInherited ? "inherited" : "own"}>${part}</p>`);
}

function cellView(
  book: OpenNotebook,
  cell: RunningCell,
  viewOf: (cell: RunningCell) => CellView,
  reference: LoadReference
): CellView {
  const isCode = cell.kind === "js";
  const isEditing = signal(isCode);
  const position = computed(() => book.cells.value.indexOf(cell));
  const name = computed(() => `Cell ${position.value + 1}, ${isCode ? "JavaScript" : "Markdown"}`);

  const run = (): void => {
    book.run(cell);
    if (isCode || !cell.source.value.trim()) return;
    isEditing.value = false;
    element.focus();
  };
  const add = (kind: Cell["kind"]): void => viewOf(book.add(kind, cell)).edit();
  const goOn = (): void => {
    const next = book.cells.value[position.value + 1];
    if (next) viewOf(next).enter();
  };
  const move = (step: -1 | 1): void => {
    const focused = document.activeElement as HTMLElement;
    book.move(cell, step);
    focused.focus();
  };
  const remove = (): void => {
    const neighbour = book.cells.value[position.value + 1] ?? book.cells.value[position.value - 1];
    book.delete(cell);
    if (neighbour) viewOf(neighbour).element.focus();
  };
  const keys: Record<string, () => unknown> = {
    "Shift-Enter": () => [run(), goOn()],
    "Mod-Enter": run,
    "Mod-s": run,
    "Alt-Enter": () => [run(), add("js")],
    "Shift-Mod-Enter": () => book.runAll(),
    "Shift-Alt-ArrowUp": () => move(-1),
    "Shift-Alt-ArrowDown": () => move(1),
    Escape: () => element.focus()
  };
  const editor = codeEditor(cell.source, {
    language: isCode ? "javascript" : "markdown",
    label: name,
    keys,
    scope: (before) => book.kernel.scopeFor(before),
    suggest: async (before) => suggest(before, await reference(), (name) => book.declares(name)),
    faultyLine: computed(() => {
      if (cell.state.value === "failed") return cell.fault.value?.line;
      const places = cell.state.value === "done" ? book.cells.value.map(({fault}) => fault.value?.thrownAt) : [];
      return places.find((place) => place && cell.files.includes(place.file))?.line;
    })
  });
  const edit = (): void => {
    isEditing.value = true;
    editor.focus();
  };

  /** With the focus on the cell itself, and not in its editor. */
  const onKey = (event: KeyboardEvent): void => {
    if (event.target !== element) return;
    const held = [event.shiftKey && "Shift", event.altKey && "Alt", (event.ctrlKey || event.metaKey) && "Mod"];
    const step = (by: number) => () => viewOf(book.cells.value[position.value + by] ?? cell).element.focus();
    const undo = (): void => viewOf(book.undelete() ?? cell).element.focus();
    const own = {Enter: edit, ArrowUp: step(-1), ArrowDown: step(1), Delete: remove, z: undo, "Mod-z": undo};
    const actions: typeof keys = {...keys, ...own, j: () => add("js"), m: () => add("md")};
    const action = actions[[...held.filter(Boolean), event.key].join("-")];
    if (!action) return;
    event.preventDefault();
    action();
  };

  const fault = follow(
    cell.fault,
    (told) => faultLines(told, book),
    html`<div class="cell-fault" role="status"></div>`
  );
  const warnings = follow(
    cell.warnings,
    (texts) => texts.map((text) => html`<p>${text}</p>`),
    html`<div class="cell-warnings" role="status"></div>`
  );
  const state = html`<span class="cell-state"></span>`;
  const opener = isCode ? "" : tool("Edit", "Edit", "Enter", edit);
  const element = html`<div class=${`cell ${cell.kind}`} role="group" tabindex="-1" onkeydown=${onKey}>
    <div class="cell-tools">
      ${state}${opener}${tool("Run", "Run", "Shift+Enter", run)}
      ${tool("Move up", "↑", "Shift+Alt+↑", () => move(-1))}${tool("Move down", "↓", "Shift+Alt+↓", () => move(1))}
      ${tool("Add code below", "+ Code", "Alt+Enter", () => add("js"))}${tool("Add text below", "+ Text", "", () => add("md"))}
      ${tool("Delete", "Delete", "", remove)}
    </div>
    ${editor.element}${fault}${warnings}${cell.display}${cell.values}
  </div>`;
  if (!isCode) cell.display.addEventListener("dblclick", edit);

  effect(() => {
    element.ariaLabel = name.value;
    element.dataset.state = cell.state.value;
    state.textContent = STATE_WORDS[cell.state.value];
    editor.element.hidden = !isEditing.value && cell.state.value !== "failed" && cell.source.value.trim() !== "";
  });
  return {element, edit, enter: isCode ? edit : () => element.focus()};
}

/** Keeps the cells of a notebook in `list`, in their order. */
export function showCells(
  book: OpenNotebook,
  list: HTMLElement,
  reference: LoadReference
): (cell: RunningCell) => CellView {
  const views = new WeakMap<RunningCell, CellView>();
  const viewOf = (cell: RunningCell): CellView => {
    if (!views.has(cell)) views.set(cell, cellView(book, cell, viewOf, reference));
    return views.get(cell)!;
  };
  book.cells.subscribe((cells) => {
    const elements: Element[] = cells.map((cell) => viewOf(cell).element);
    for (const child of [...list.children]) if (!elements.includes(child)) child.remove();
    // Moving an element would take the focus from it, so those that are in their place are left alone.
    elements.forEach(
      (element, index) => list.children[index] !== element && list.insertBefore(element, list.children[index] ?? null)
    );
  });
  return viewOf;
}
