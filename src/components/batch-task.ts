import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {messageOf} from "../io/input-error.js";
import {optionsOf, warnOfUnknown} from "../io/unknown-options.js";
import type {Stream} from "../library/stream.js";
import {poolSize} from "../runner/browser/threads.js";
import {button, buttonRow} from "./controls.js";
import {alertBox, follow, html} from "./dom.js";
import {patch} from "./signal.js";

/** `done` counts the finished runs, if they are not one to a row. */
type SomeRows = readonly unknown[] & {readonly total: number; readonly done?: number};

/** Work of many runs that the reader starts with a click, sees progress on, and can stop. */
export class BatchTask {
  readonly progress = signal({done: 0, total: 0, running: false});
  readonly error = signal<string>();
  /** How many runs go on at a time. */
  readonly workers = poolSize();
  private controller = new AbortController();

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  begin(total: number): void {
    patch(this.progress, {done: 0, total});
  }

  tick(): void {
    patch(this.progress, {done: this.progress.value.done + 1});
  }

  /** Follows `solveMany`, or any stream of rows that knows its total, until it ends or the reader stops it. */
  async follow<Rows extends SomeRows>(stream: Stream<Rows>, deliver: (rows: Rows) => void): Promise<void> {
    this.signal.addEventListener("abort", () => void stream.return());
    for await (const rows of stream) {
      patch(this.progress, {done: rows.done ?? rows.length, total: rows.total});
      deliver(rows);
    }
  }

  stop(): void {
    this.controller.abort();
  }

  /** A start button, a stop button and a progress bar. `hint` stands beside them while nothing runs. */
  controls(
    label: string,
    work: () => Promise<void>,
    hint: ReadonlySignal<string> = signal(""),
    ready: ReadonlySignal<boolean> = signal(true)
  ): HTMLElement {
    const running = computed(() => this.progress.value.running);
    const start = async (): Promise<void> => {
      this.controller = new AbortController();
      this.error.value = undefined;
      this.progress.value = {done: 0, total: 0, running: true};
      await work().catch((error: unknown) => this.signal.aborted || (this.error.value = messageOf(error)));
      patch(this.progress, {running: false});
    };
    const bar = html<HTMLProgressElement>`<progress aria-label=${`Progress: ${label}`}></progress>`;
    const status = computed(() => {
      const {done, total, running: on} = this.progress.value;
      const count = `${done} of ${total} runs done.`;
      return on ? (total > 0 ? count : "Working…") : `${total > 0 ? count : ""} ${hint.value}`;
    });
    const element = html`<div class="batch">
      ${buttonRow(
        button(label, start, {enabled: computed(() => !running.value && ready.value), primary: true}),
        button("Stop", () => this.stop(), {enabled: running}),
        follow(status, (text) => text, html`<span class="status"></span>`)
      )}${bar}${alertBox(this.error)}
    </div>`;
    this.progress.subscribe(({done, total, running: on}) => {
      Object.assign(bar, {max: total || 1, value: done});
      bar.style.visibility = on ? "visible" : "hidden";
      element.dataset.status = on ? "running" : "idle";
    });
    return element;
  }
}

export interface RunButtonOptions<Row> {
  readonly label?: string;
  /** Rows made beforehand, which stand until the button is pressed. Without them, the runs begin at once. */
  readonly saved?: readonly Row[];
  readonly invalidation?: Promise<unknown>;
}

/** An input for `view`, whose value is the rows of many runs as they come in, or those of one promise. */
export function runButton<Row>(
  runs: (signal: AbortSignal) => Stream<readonly Row[] & SomeRows> | Promise<readonly Row[]>,
  given: RunButtonOptions<Row> = {}
): HTMLElement & {value: readonly Row[]} {
  warnOfUnknown("runButton", given, optionsOf<typeof given>()(["label", "saved", "invalidation"]));
  const {label = "Run it here", saved, invalidation} = given;
  const task = new BatchTask();
  const hint = signal(saved ? "These runs were made beforehand." : "");
  const deliver = (rows: readonly Row[]): void => {
    hint.value = "";
    input.value = rows;
    input.dispatchEvent(new Event("input", {bubbles: true}));
  };
  const work = async (): Promise<void> => {
    const rows = runs(task.signal);
    return Symbol.asyncIterator in rows ? task.follow(rows, deliver) : deliver(await rows);
  };
  const controls = task.controls(label, work, hint);
  const input = Object.assign(controls, {value: saved ?? []});
  if (!saved) input.querySelector("button")!.click();
  void invalidation?.then(() => task.stop());
  return input;
}
