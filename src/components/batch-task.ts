import {messageOf} from "../io/input-error.js";
import {runBatch, type BatchJob, type batchWorker} from "../runner/batch.js";
import {openSearchThread, poolSize} from "../runner/browser/threads.js";
import type {Report} from "../runner/live-run.js";
import {button, buttonRow} from "./controls.js";
import {alertBox, follow, html} from "./dom.js";
import {derive, Signal, type Readable} from "./signal.js";

/** Work of many runs that the reader starts with a click, sees progress on, and can stop. */
export class BatchTask {
  readonly progress = new Signal({done: 0, total: 0, running: false});
  readonly error = new Signal<string | undefined>(undefined);
  private controller = new AbortController();

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  begin(total: number): void {
    this.progress.patch({done: 0, total});
  }

  tick(): void {
    this.progress.patch({done: this.progress.value.done + 1});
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
    hint: Readable<string> = new Signal(""),
    ready: Readable<boolean> = new Signal(true)
  ): HTMLElement {
    const running = derive([this.progress], (progress) => progress.running);
    const start = async (): Promise<void> => {
      this.controller = new AbortController();
      this.error.set(undefined);
      this.progress.set({done: 0, total: 0, running: true});
      await work().catch((error: unknown) => this.signal.aborted || this.error.set(messageOf(error)));
      this.progress.patch({running: false});
    };
    const bar = html<HTMLProgressElement>`<progress aria-label=${`Progress: ${label}`}></progress>`;
    const status = derive([this.progress, hint], ({done, total, running: on}, text) => {
      const count = `${done} of ${total} runs done.`;
      return on ? count : `${total > 0 ? count : ""} ${text}`;
    });
    const element = html`<div class="batch">
      ${buttonRow(
        button(label, start, {enabled: derive([running, ready], (on, able) => !on && able), primary: true}),
        button("Stop", () => this.controller.abort(), {enabled: running}),
        follow(status, (text) => text, html`<span class="status"></span>`)
      )}${bar}${alertBox(this.error)}
    </div>`;
    this.progress.watch(({done, total, running: on}) => {
      Object.assign(bar, {max: total || 1, value: done});
      bar.style.visibility = on ? "visible" : "hidden";
      element.dataset.status = on ? "running" : "idle";
    });
    return element;
  }
}
