import {computed, signal, type Signal} from "@preact/signals-core";
import type {Cell, Notebook} from "./document.js";
import {Kernel} from "./kernel.js";
import {RunningCell} from "./running-cell.js";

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
      .filter((other) => !other.isAwake.value)
      .map((other) => [other, other.names()] as const);
    const needed = new Set([cell]);
    for (const next of needed) {
      const {inputs} = next.names();
      for (const [other, {outputs}] of sleeping) if (outputs.some((name) => inputs.includes(name))) needed.add(other);
    }
    this.start([...needed]);
  }

  runAll(): void {
    this.stop();
    this.start(this.cells.value);
  }

  stop(): void {
    // In this order, because the runtime invalidates only those variables that it still has.
    this.kernel.dispose();
    for (const cell of this.cells.value) cell.stop();
    this.kernel = new Kernel(this.column);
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
