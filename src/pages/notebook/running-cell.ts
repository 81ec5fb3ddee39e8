import {computed, signal} from "@preact/signals-core";
import {html} from "../../components/dom.js";
import {CellSyntaxError, compile, type Compiled} from "./compile.js";
import type {Cell} from "./document.js";
import type {Fault, Kernel, Listener} from "./kernel.js";
import {blockOf, declarationOf, inlineOf} from "./output.js";
import {renderProse} from "./prose.js";

export type CellState = "asleep" | "stopped" | "edited" | "running" | "failed" | "waiting" | "done";

/** The result of a run, or the rows of many. */
function isOfRuns(value: unknown): boolean {
  if (Array.isArray(value)) return "total" in value;
  return /^rounds-(plan|front)\//.test(String((value as {format?: unknown} | undefined)?.format));
}

/** One cell of the open notebook: its text, what it shows, and how far it has come. */
export class RunningCell {
  readonly source;
  readonly fault = signal<Fault | undefined>(undefined);
  readonly warnings = signal<readonly string[]>([]);
  readonly display = html`<div class="cell-display"></div>`;
  readonly values = html`<div class="cell-values"></div>`;
  /** The text that was last run. Undefined until the reader asks, and again after Stop. */
  private readonly ran = signal<string | undefined>(undefined);
  /** Whether the runs that it made before Stop still stand under its names. */
  readonly holdsRuns = signal(false);
  /** The newest value of each name that it declares. */
  private readonly declared = new Map<string, unknown>();
  private readonly jobs = signal(0);
  /** What stacks call the code that it last ran. */
  files: string[] = [];
  private undefine: (() => void)[] = [];

  readonly isAwake = computed(() => this.ran.value !== undefined);
  readonly isWorking = computed(() => this.jobs.value > 0);
  readonly state = computed((): CellState => {
    if (!this.isAwake.value) return this.holdsRuns.value ? "stopped" : "asleep";
    if (this.ran.value !== this.source.value) return "edited";
    if (this.isWorking.value) return "running";
    return !this.fault.value ? "done" : this.fault.value.isInherited ? "waiting" : "failed";
  });

  constructor(private readonly cell: Cell) {
    this.source = signal(cell.source);
    this.preview();
  }

  get kind(): Cell["kind"] {
    return this.cell.kind;
  }

  written(): Cell {
    return {...this.cell, source: this.source.value};
  }

  /** Shows a cell of text without running anything in it. */
  preview(): void {
    if (this.kind === "md") this.display.replaceChildren(renderProse(this.source.value, false).content);
  }

  run(kernel: Kernel): void {
    this.stop();
    this.fault.value = undefined;
    this.files = [];
    this.declared.clear();
    const source = (this.ran.value = this.source.value);
    if (this.kind === "js") {
      this.values.replaceChildren();
      return this.define(kernel, source, (cell) => this.codeListener(cell));
    }
    const {content, slots} = renderProse(source, true);
    this.display.replaceChildren(content);
    const faults = new Map<Element, Fault>();
    for (const {code, line, place} of slots) {
      const tell = (fault?: Fault): void => {
        if (fault) faults.set(place, {...fault, line: fault.line ?? line});
        else faults.delete(place);
        if (fault) place.replaceChildren("…");
        this.fault.value = [...faults.values()].find(({isInherited}) => !isInherited) ?? [...faults.values()][0];
      };
      this.define(
        kernel,
        code,
        () => ({
          work: () => this.work(),
          display: (value) => place.replaceChildren(...inlineOf(value)),
          succeed: () => tell(),
          output: () => {},
          fail: tell
        }),
        tell
      );
    }
  }

  /** What it showed stays on the page. */
  stop(): void {
    for (const undefine of this.undefine.splice(0)) undefine();
    this.ran.value = undefined;
    this.holdsRuns.value = false;
  }

  /** Stops, and if it has made runs, hands its values to the next kernel, so that no other cell starts them again. */
  stopAndHold(kernel: Kernel): void {
    const isSound = this.holdsRuns.value || (this.isAwake.value && !this.fault.value);
    this.stop();
    if (!isSound || ![...this.declared.values()].some(isOfRuns)) return;
    this.undefine.push(kernel.hold(this.declared));
    this.holdsRuns.value = true;
  }

  private define(
    kernel: Kernel,
    code: string,
    listen: (cell: Compiled) => Listener,
    fail = (fault: Fault) => this.fail(fault)
  ): void {
    try {
      const cell = compile(code);
      if (this.kind === "md" && !cell.isExpression) return fail({message: "Only an expression can stand in ${…}."});
      this.files.push(cell.file);
      this.undefine.push(kernel.define(cell, listen(cell), this.display));
    } catch (error) {
      if (!(error instanceof CellSyntaxError)) throw error;
      fail({message: `SyntaxError: ${error.message}`, line: error.line});
    }
  }

  private codeListener({outputs}: Compiled): Listener {
    const shown = outputs.filter(({isImport}) => !isImport).map(({name}) => name);
    const lines = new Map<string, Element>();
    // These outlast a run of the cell, and end when their name has a value again.
    const outputFaults = new Map<string, Fault>();
    const tellOutputFault = (): unknown => (this.fault.value = [...outputFaults.values()][0]);
    return {
      begin: () => (this.warnings.value = []),
      work: () => this.work(),
      display: (value, isFirst) =>
        isFirst ? this.display.replaceChildren(blockOf(value)) : this.display.append(blockOf(value)),
      succeed: (hasDisplayed) => {
        tellOutputFault();
        if (!hasDisplayed) this.display.replaceChildren();
      },
      output: (name, value) => {
        this.declared.set(name, value);
        if (outputFaults.delete(name)) tellOutputFault();
        // A cell that displays something has said what it wants seen.
        if (!shown.includes(name) || typeof value === "function" || this.display.hasChildNodes()) return;
        const before = lines.get(name);
        lines.set(name, declarationOf(name, value, before));
        if (before?.isConnected && before === lines.get(name)) return;
        this.values.replaceChildren(...shown.flatMap((other) => lines.get(other) ?? []));
      },
      fail: (fault, output) => {
        if (output === undefined) return this.fail(fault);
        outputFaults.set(output, fault);
        lines.get(output)?.remove();
        lines.delete(output);
        tellOutputFault();
      }
    };
  }

  private fail(fault: Fault): void {
    this.fault.value = fault;
    this.display.replaceChildren();
    this.values.replaceChildren();
  }

  private work(): () => void {
    let isOver = false;
    this.jobs.value++;
    return () => {
      if (!isOver) this.jobs.value--;
      isOver = true;
    };
  }
}
