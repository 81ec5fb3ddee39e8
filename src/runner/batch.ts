import type {Job, Report} from "./live-run.js";
import type {Thread} from "./thread.js";

/** What a worker of a batch does: whole runs on one thread, with nobody watching. */
export interface BatchWorker {
  solve(job: Job): Promise<Report>;
}

export interface Batch<Worker, Item> {
  readonly open: () => Thread<Worker>;
  readonly workers: number;
  readonly work: (thread: Thread<Worker>, item: Item) => Promise<void>;
  /** Aborting drops the items in hand, and keeps whatever `work` has already delivered. */
  readonly signal?: AbortSignal;
}

/** Shares the items out among a pool of workers, each taking the next as it comes free. */
export async function runBatch<Worker, Item>(items: readonly Item[], batch: Batch<Worker, Item>): Promise<void> {
  const {open, workers, work, signal} = batch;
  if (signal?.aborted) return;
  const threads = Array.from({length: Math.min(workers, items.length)}, open);
  const close = (): void => threads.forEach((thread) => thread.close());
  signal?.addEventListener("abort", close);
  let next = 0;
  try {
    await Promise.all(
      threads.map(async (thread) => {
        while (next < items.length) await work(thread, items[next++]);
      })
    );
  } catch (error) {
    if (!signal?.aborted) throw error;
  } finally {
    signal?.removeEventListener("abort", close);
    close();
  }
}
