import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {messageOf} from "../io/input-error.js";
import {runBatch, type BatchJob, type batchWorker} from "../runner/batch.js";
import {openSearchThread, poolSize} from "../runner/browser/threads.js";
import type {Report} from "../runner/live-run.js";
import {button, buttonRow} from "./controls.js";
import {alertBox, follow, html} from "./dom.js";
import {patch} from "./signal.js";

/** Work of many runs that the reader starts with a click, sees progress on, and can stop. */
export class BatchTask {
  readonly progress = signal({done: 0, total: 0, running: false});
  readonly error = signal<string>();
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

  /** Runs the jobs on a pool of workers. What has been delivered stays, whatever happens to the rest. */
  async solveAll<Item>(
    items: readonly Item[],
    jobOf: (item: Item) => BatchJob,
    deliver: (item: Item, report: Report) => void
  ): Promise<void> {
    this.begin(items.length);
    await runBatch(items, {
      open: openSearchThread<typeof batchWorker>,
      workers: poolSize(),
      signal: this.signal,
      work: async (thread, item) => {
        deliver(item, await thread.call((remote) => remote.solve(jobOf(item))));
        this.tick();
      }
    });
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
      return on ? count : `${total > 0 ? count : ""} ${hint.value}`;
    });
    const element = html`<div class="batch">
      ${buttonRow(
        button(label, start, {enabled: computed(() => !running.value && ready.value), primary: true}),
        button("Stop", () => this.controller.abort(), {enabled: running}),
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
