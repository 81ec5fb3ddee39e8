import {computed, signal, type Signal} from "@preact/signals-core";
import {placeOf} from "./compile.js";
import type {Cell, Notebook} from "./document.js";
import {Kernel} from "./kernel.js";
import {namesOf} from "./names.js";
import {RunningCell} from "./running-cell.js";

/** How long cells get to show the last rows of the streams that Stop has ended. */
const SETTLE_MS = 150;

/** The notebook on the page: the order of its cells, which of them run, and what can be undone. */
export class OpenNotebook {
  readonly cells: Signal<readonly RunningCell[]>;
  /** The newest last. */
  readonly deleted = signal<readonly {cell: RunningCell; index: number; wasAwake: boolean}[]>([]);
  /** Told before the reader's own request runs any cell. */
  onRun: (cells: readonly RunningCell[]) => void = () => {};
  kernel: Kernel;

  readonly written = computed((): Notebook => ({
    ...this.notebook,
    cells: this.cells.value.map((cell) => cell.written())
  }));
  readonly isWorking = computed(() => this.cells.value.some((cell) => cell.isWorking.value));
  readonly isAwake = computed(() => this.cells.value.some((cell) => cell.isAwake.value));

  constructor(
    private readonly notebook: Notebook,
    private readonly column: Element
  ) {
    this.cells = signal(notebook.cells.map((cell) => new RunningCell(cell)));
    this.kernel = new Kernel(column);
  }

  /** Runs a cell, and those sleeping cells that it needs. Others sleep on: one of them may be the endless loop. */
  run(cell: RunningCell): void {
    const sleeping = this.cells.value
      .filter((other) => other.state.value === "asleep")
      .map((other) => [other, namesOf(other.written())] as const);
    const needed = new Set([cell]);
    for (const next of needed) {
      const {inputs} = namesOf(next.written());
      for (const [other, {outputs}] of sleeping) if (outputs.some((name) => inputs.includes(name))) needed.add(other);
    }
    this.start([...needed]);
  }

  /** Whether the name has a value, or is imported by a cell that may not have run. */
  declares(name: string): boolean {
    const imported = new RegExp(`import\\s*\\{[^}]*\\b${name}\\b`);
    return name in this.kernel.scope || this.cells.value.some(({source}) => imported.test(source.value));
  }

  runAll(): void {
    this.close();
    this.start(this.cells.value);
  }

  /** Ends all work. A cell that waits for many runs gets those that have finished, and runs that were made are kept. */
  async stop(): Promise<void> {
    const {kernel} = this;
    if (kernel.endStreams()) await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    if (kernel === this.kernel) this.replaceKernel((cell) => cell.stopAndHold(this.kernel));
  }

  /** Ends all work, and keeps nothing. */
  close(): void {
    this.replaceKernel((cell) => cell.stop());
  }

  private replaceKernel(stop: (cell: RunningCell) => void): void {
    // In this order, because the runtime invalidates only those variables that it still has.
    this.kernel.dispose();
    this.kernel = new Kernel(this.column);
    this.cells.value.forEach(stop);
  }

  /** Shows a warning of the library at the cell that has just called it, or else at one that is waiting for runs. */
  warn(message: string): boolean {
    const place = placeOf(new Error());
    const caller = this.cells.value.find(({files}) => place && files.includes(place.file));
    const waiting = this.cells.value.filter((cell) => cell.isWorking.value && /\bsolve/.test(cell.source.value));
    const cell = caller ?? (waiting.length === 1 ? waiting[0] : undefined);
    const text = caller ? `Line ${place!.line}: ${message}` : message;
    if (cell && !cell.warnings.value.includes(text)) cell.warnings.value = [...cell.warnings.value, text];
    return cell !== undefined;
  }

  add(kind: Cell["kind"], after = this.cells.value.at(-1)): RunningCell {
    const cell = new RunningCell({kind, source: ""});
    this.cells.value = this.cells.value.toSpliced(this.cells.value.indexOf(after!) + 1, 0, cell);
    cell.run(this.kernel);
    return cell;
  }

  move(cell: RunningCell, step: -1 | 1): void {
    const index = this.cells.value.indexOf(cell);
    if (!this.cells.value[index + step]) return;
    this.cells.value = this.cells.value.toSpliced(index, 1).toSpliced(index + step, 0, cell);
  }

  delete(cell: RunningCell): void {
    const index = this.cells.value.indexOf(cell);
    this.deleted.value = [...this.deleted.value, {cell, index, wasAwake: cell.isAwake.value}];
    cell.stop();
    this.cells.value = this.cells.value.toSpliced(index, 1);
  }

  /** Puts back the cell that was deleted last. */
  undelete(): RunningCell | undefined {
    const last = this.deleted.value.at(-1);
    if (!last) return undefined;
    this.deleted.value = this.deleted.value.slice(0, -1);
    this.cells.value = this.cells.value.toSpliced(last.index, 0, last.cell);
    if (last.wasAwake && this.isAwake.value) this.run(last.cell);
    return last.cell;
  }

  private start(cells: readonly RunningCell[]): void {
    this.onRun(cells);
    for (const cell of cells) cell.run(this.kernel);
  }
}
