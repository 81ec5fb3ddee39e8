// Which notebook is open, how it is kept, and the address that leads back to it.
import {batch, signal, type Signal} from "@preact/signals-core";
import {html} from "../../components/dom.js";
import {decodeText} from "../../io/decode.js";
import {InputError, messageOf} from "../../io/input-error.js";
import {onWarning} from "../../io/unknown-options.js";
import {withSettings} from "./chapter.js";
import {fromMarkdown, titleOf, type Notebook} from "./document.js";
import {OpenNotebook} from "./open-notebook.js";
import {Shelf, type Kept} from "./shelf.js";

/** The notebooks that are part of the site, by name. Only these run without a click. */
export interface Supplied {
  readonly examples: Readonly<Record<string, Notebook>>;
  readonly homework: Readonly<Record<string, Notebook>>;
  readonly listings: Readonly<Record<string, Notebook>>;
  readonly chapters: Readonly<Record<string, Notebook>>;
}

export interface Notice {
  readonly text: string;
  readonly undo?: () => void;
  /** Of the library, which goes when cells are run again. */
  readonly isWarning?: boolean;
}

const MOST_BYTES = 1_000_000;

const BLANK: Notebook = {
  cells: [
    {kind: "md", source: "# A new question"},
    {kind: "js", source: 'import {builtInWeek, solve} from "./rounds.js";\n\nconst week = builtInWeek("medium");'},
    {kind: "js", source: "const plan = await solve(week, {seconds: 1});"},
    {kind: "js", source: "plan.objectives"}
  ]
};

export class Desk {
  /** Has the width that cells get as `width`. */
  readonly column = html`<div class="column"></div>`;
  readonly book: Signal<OpenNotebook> = signal(new OpenNotebook({cells: []}, this.column));
  /** The query that opens this notebook again. */
  readonly address = signal("");
  readonly kept = signal<Kept | undefined>(undefined);
  readonly notices = signal<readonly Notice[]>([]);
  readonly error = signal<string | undefined>(undefined);
  readonly shelf = new Shelf();
  readonly shelved = signal(this.shelf.list());
  private stopKeeping = (): void => {};

  constructor(readonly supplied: Supplied) {
    onWarning((text) => {
      if (this.book.value.warn(text)) return;
      this.notices.value = [...this.notices.value.filter((notice) => notice.text !== text), {text, isWarning: true}];
    });
    addEventListener("storage", () => (this.shelved.value = this.shelf.list()));
    addEventListener("beforeunload", (event) => this.shelf.isLosing && event.preventDefault());
  }

  /** An address only ever names a notebook. If it names none that we have, the first example opens, with the reason. */
  go(query: string): void {
    try {
      this.follow(new URLSearchParams(query));
    } catch (error) {
      this.follow(new URLSearchParams({example: Object.keys(this.supplied.examples)[0]}));
      this.error.value = messageOf(error);
    }
  }

  openBlank(): void {
    this.open(BLANK, "new=");
    this.book.value.runAll();
  }

  async openFile(file: File): Promise<void> {
    if (!/\.(md|markdown|txt)$/i.test(file.name) || file.size > MOST_BYTES) {
      throw new InputError([`${file.name} is not a notebook. Choose a Markdown file (.md) of at most 1 MB.`]);
    }
    const {text, notice} = decodeText({name: file.name, bytes: new Uint8Array(await file.arrayBuffer())});
    const {notebook, notices} = fromMarkdown(text);
    if (notebook.cells.length === 0) throw new InputError([`${file.name} is empty. Choose another file.`]);
    this.openKept(this.shelf.keep(notebook));
    this.notices.value = [...(notice ? [notice] : []), ...notices].map((line) => ({text: line}));
  }

  deleteNotebook(): void {
    const kept = this.kept.value!;
    this.shelf.remove(kept.id);
    this.go("");
    const undo = (): void => this.openKept(this.shelf.keep(kept, kept));
    this.notices.value = [{text: `“${titleOf(kept)}” is deleted.`, undo}];
  }

  private follow(query: URLSearchParams): void {
    const [id, example, chapter] = ["notebook", "example", "chapter"].map((key) => query.get(key));
    const {examples, listings, homework, chapters} = this.supplied;
    const pick = (from: Supplied["examples"], name: string, what: string): Notebook => {
      if (Object.hasOwn(from, name)) return from[name];
      throw new InputError([`There is no ${what} "${name}". Choose a notebook in the menu.`]);
    };
    if (query.has("new")) return this.openBlank();
    for (const [key, from] of Object.entries({listing: listings, homework})) {
      const name = query.get(key);
      if (name === null) continue;
      this.open(pick(from, name, key), String(new URLSearchParams({[key]: name})));
      return this.book.value.runAll();
    }
    if (chapter !== null) {
      const figure = query.get("figure");
      for (const key of ["chapter", "figure"]) query.delete(key);
      // A run keeps its present settings in the address too, so those that are written into the cells go apart.
      const settings = query.get("settings") ?? String(query);
      const notebook = withSettings(
        figure ? pick(chapters, `${chapter}/${figure}`, "figure") : pick(chapters, chapter, "chapter"),
        settings
      );
      this.open(notebook, String(new URLSearchParams({chapter, ...(figure && {figure}), settings})));
      return this.book.value.runAll();
    }
    const kept = id !== null ? this.shelf.get(id) : example === null && this.shelf.list()[0];
    if (kept) return this.openKept(kept);
    if (id !== null) {
      throw new InputError([
        "This link names a notebook that this browser does not keep. A link never carries cells: ask for the file, and open that."
      ]);
    }
    const name = example ?? Object.keys(examples)[0];
    this.open(pick(examples, name, "example"), String(new URLSearchParams({example: name})));
    this.book.value.runAll();
  }

  private openKept(kept: Kept): void {
    this.open(kept, `notebook=${encodeURIComponent(kept.id)}`, kept);
  }

  private open(notebook: Notebook, address: string, kept?: Kept): void {
    this.stopKeeping();
    this.book.value.close();
    const book = new OpenNotebook(notebook, this.column);
    book.onRun = (cells) => {
      this.notices.value = this.notices.value.filter(({isWarning}) => !isWarning);
      // Settings that a run has left in the address would overrule those that its cell now gives.
      if (cells.some(({source}) => source.value.includes("liveRun("))) this.point(this.address.value);
    };
    batch(() => {
      [this.book.value, this.kept.value, this.notices.value, this.error.value] = [book, kept, [], undefined];
      this.shelved.value = this.shelf.list();
      this.point(address);
    });
    const opened = book.written.value;
    this.stopKeeping = book.written.subscribe((written) => written !== opened && this.keep(written));
  }

  private keep(notebook: Notebook): void {
    const before = this.kept.value;
    const kept = (this.kept.value = this.shelf.keep(notebook, before));
    this.shelved.value = this.shelf.list();
    if (kept.id === before?.id) return;
    this.point(`notebook=${kept.id}`);
    if (before) {
      this.notices.value = [{text: "Another tab has changed this notebook. Both versions are kept, in the menu."}];
    }
  }

  private point(address: string): void {
    this.address.value = address;
    history.replaceState(null, "", `${location.pathname}?${address}${location.hash}`);
  }
}
