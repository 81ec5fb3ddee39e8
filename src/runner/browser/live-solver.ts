import type {Report} from "../live-run.js";
import {endlessLoop, patienceFor} from "../own/patience.js";
import type {Thread} from "../thread.js";
import {forWorker} from "./large-weeks.js";
import type {LiveJob, LiveWorker, News, Vigil} from "./live.worker.js";
import {openWorker} from "./threads.js";

/** A worker that takes longer than this to let go of a run is deep in a large week, and is replaced. */
const PATIENCE_MS = 400;
/** In seconds. A timer of more than 24 days fires at once. */
const LONGEST_TIMER = 2_000_000;

/** The page's handle on a worker that runs one search at a time. It stays warm, so that a slider answers at once. */
export class LiveSolver {
  private thread?: Thread<LiveWorker>;
  private ticket = 0;
  private running?: Promise<unknown>;
  private onNews?: (news: News) => void;
  private onVigil?: (seconds: number) => void;
  private onStop?: () => void;

  private open(): Thread<LiveWorker> {
    return (this.thread ??= openWorker(import.meta.resolve("./live.worker.js"), (data) => {
      const message = data as News | Vigil;
      if (message.ticket !== this.ticket) return;
      if ("report" in message) this.onNews?.(message);
      else this.onVigil?.(message.seconds);
    }));
  }

  /** Resolves with the final report, or with undefined if a newer run has taken this one's place. */
  async run(job: LiveJob, onNews?: (news: News) => void): Promise<Report | undefined> {
    const ticket = ++this.ticket;
    await this.letGo();
    const sent = await forWorker(job.week, (week) => ({...job, week, quiet: !onNews}));
    if (ticket !== this.ticket) return undefined;
    this.onNews = onNews;
    const running = (this.running = this.open().call((remote) => remote.run(ticket, sent)));
    try {
      const report = await Promise.race([running, this.silence(job, running)]);
      return ticket === this.ticket ? report : undefined;
    } catch (error) {
      if (ticket !== this.ticket) return undefined;
      this.close();
      throw error;
    } finally {
      if (this.running === running) this.running = undefined;
    }
  }

  /** Rejects once the reader's functions have held the worker for too long. */
  private silence({week}: LiveJob, running: Promise<unknown>): Promise<never> {
    return new Promise((_, reject) => {
      let [timer, since, allowed, most] = [0, 0, Infinity, Infinity];
      const wait = (): void => {
        clearTimeout(timer);
        const left = since + 1000 * Math.min(allowed, most) - performance.now();
        // If the page itself was busy, the worker's word may be waiting behind the first timer.
        const end = (): void => reject(endlessLoop((performance.now() - since) / 1000));
        if (allowed < LONGEST_TIMER) timer = window.setTimeout(() => (timer = window.setTimeout(end, 100)), left);
      };
      this.onVigil = (seconds) => (([since, allowed] = [performance.now(), seconds]), wait());
      this.onStop = () => ((most = patienceFor(week)), wait());
      void running.catch(() => {}).then(() => clearTimeout(timer));
    });
  }

  command(name: Parameters<LiveWorker["command"]>[0]): void {
    if (name === "stop") this.onStop?.();
    // If the worker has failed, `run` reports it.
    this.thread?.call((remote) => remote.command(name)).catch(() => {});
  }

  /** Drops the run in hand, if any, without a report. */
  cancel(): void {
    this.ticket++;
    void this.letGo();
  }

  close(): void {
    this.thread?.close();
    this.thread = this.running = undefined;
  }

  private async letGo(): Promise<void> {
    const {running} = this;
    if (!running) return;
    this.command("stop");
    await Promise.race([running.catch(() => {}), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    if (this.running === running) this.close();
  }
}
