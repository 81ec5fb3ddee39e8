// The notebook page: its toolbar, its notices and its cells.
import {computed, effect, signal} from "@preact/signals-core";
import {button, buttonRow} from "../../components/controls.js";
import {alertBox, attempt, follow, html} from "../../components/dom.js";
import {download} from "../../components/files.js";
import {showCells, type CellView, type LoadReference} from "./cell-view.js";
import {Desk, type Supplied} from "./desk.js";
import {titleOf, toMarkdown, type Cell, type Notebook} from "./document.js";
import type {RunningCell} from "./running-cell.js";

function fileNameOf(notebook: Notebook): string {
  const words = titleOf(notebook)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ["untitled"];
  return `${words.slice(0, 8).join("-")}.md`;
}

function menu(desk: Desk): HTMLElement {
  const element = html<HTMLSelectElement>`<select
    aria-label="Notebook"
    onchange=${() => desk.go(element.value)}
  ></select>`;
  const when = new Intl.DateTimeFormat("en-GB", {day: "numeric", month: "short", hour: "2-digit", minute: "2-digit"});
  const supplied = (key: string, notebooks: Supplied["examples"]): HTMLOptionElement[] =>
    Object.entries(notebooks).map(
      ([name, notebook]) => new Option(titleOf(notebook), `${key}=${name.replace("/", "&figure=")}`)
    );
  effect(() => {
    const own = desk.shelved.value.map(
      (kept) => new Option(`${titleOf(kept)} (${when.format(kept.changed)})`, `notebook=${kept.id}`)
    );
    const groups = {
      Yours: [...own, new Option("A new notebook", "new=")],
      "Worked examples": supplied("example", desk.supplied.examples),
      "The thesis's algorithms": supplied("listing", desk.supplied.listings),
      Homework: supplied("homework", desk.supplied.homework),
      "From the chapters": supplied("chapter", desk.supplied.chapters)
    };
    element.replaceChildren(
      ...Object.entries(groups).map(([label, options]) => html`<optgroup label=${label}>${options}</optgroup>`)
    );
    element.value = desk.address.value.split("&settings")[0];
  });
  return element;
}

function fileButtons(desk: Desk): HTMLElement[] {
  const open = (): void => {
    const [file] = picker.files!;
    if (file) void attempt(desk.error, () => desk.openFile(file));
    picker.value = "";
  };
  const picker = html<HTMLInputElement>`<input
    type="file"
    accept=".md,.markdown,.txt"
    aria-label="A notebook's file"
    hidden
    onchange=${open}
  />`;
  const save = (): void => {
    const notebook = desk.book.value.written.value;
    download(fileNameOf(notebook), toMarkdown(notebook), "text/markdown");
  };
  const isKept = computed(() => desk.kept.value !== undefined);
  return [
    button("New", () => desk.openBlank()),
    button("Open a file", () => picker.click()),
    picker,
    button("Download", save),
    button("Delete notebook", () => desk.deleteNotebook(), {enabled: isKept})
  ];
}

function statusOf(desk: Desk): string {
  const states = desk.book.value.cells.value.map(({state}) => state.value);
  const failed = states.filter((state) => state === "failed").length;
  if (desk.book.value.isWorking.value) return "Running…";
  if (failed > 0) return `${failed} ${failed === 1 ? "cell has" : "cells have"} an error.`;
  if (states.includes("stopped")) return "Stopped. Finished runs are kept, for any cell to use.";
  if (!desk.kept.value) return "Edit any cell, and your copy is kept.";
  return desk.shelf.isLosing ? "Not kept." : "Kept in this browser.";
}

function notices(desk: Desk): HTMLElement {
  const texts = computed(() => {
    const isAsleep = desk.book.value.cells.value.some(({state, kind}) => kind === "js" && state.value === "asleep");
    const isLosing = desk.kept.value && desk.shelf.isLosing;
    return [
      isAsleep &&
        "Some cells wait for you to run them. They can read your weeks, so read code from others first. Then press Run all, or run one cell.",
      isLosing &&
        "This browser's storage is blocked or full, so your notebook lasts only until you leave the page. Download it."
    ]
      .filter(Boolean)
      .join("\n");
  });
  const all = computed(() => [
    ...desk.notices.value,
    ...texts.value
      .split("\n")
      .filter(Boolean)
      .map((text) => ({text, undo: undefined}))
  ]);
  return follow(
    all,
    (list) => list.map(({text, undo}) => html`<p>${text} ${undo ? button("Undo", undo) : ""}</p>`),
    html`<div class="notebook-notices" role="status"></div>`
  );
}

export function notebookPage(supplied: Supplied, loadReference: LoadReference): HTMLElement {
  // A cell's own line may lie deep under those of Plot or Arquero.
  Error.stackTraceLimit = 100;
  const desk = new Desk(supplied);
  desk.go(location.search);

  const cells = html`<div class="cells"></div>`;
  let reference: ReturnType<LoadReference> | undefined;
  let viewOf: (cell: RunningCell) => CellView;
  desk.book.subscribe((book) => (viewOf = showCells(book, cells, () => (reference ??= loadReference()))));
  const add = (kind: Cell["kind"]): void => viewOf(desk.book.value.add(kind)).edit();

  const showsCode = signal(true);
  const canUndo = computed(() => desk.book.value.deleted.value.length > 0);
  const undo = button("Undo delete", () => viewOf(desk.book.value.undelete()!).element.focus());
  canUndo.subscribe((can) => (undo.hidden = !can));
  const element = html`<section class="notebook" aria-label="Notebook">
    <div class="notebook-files">${menu(desk)}${fileButtons(desk)}</div>
    <div class="notebook-bar">
      ${button("Run all", () => desk.book.value.runAll(), {primary: true})}
      ${button("Stop", () => void desk.book.value.stop(), {enabled: computed(() => desk.book.value.isAwake.value)})}
      ${button(
        computed(() => (showsCode.value ? "Hide code" : "Show code")),
        () => (showsCode.value = !showsCode.value)
      )}
      <a href="./reference.html" target="reference">Reference</a>
      ${undo}${follow(
        computed(() => statusOf(desk)),
        String,
        html`<span class="status"></span>`
      )}
    </div>
    ${alertBox(desk.error)}${notices(desk)}${desk.column}${cells}
    ${buttonRow(
      button("Add code", () => add("js")),
      button("Add text", () => add("md"))
    )}
  </section>`;
  showsCode.subscribe((shows) => element.classList.toggle("without-code", !shows));
  effect(() => void (element.dataset.status = desk.book.value.isWorking.value ? "running" : "idle"));
  return element;
}
