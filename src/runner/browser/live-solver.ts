import {warn} from "../../io/unknown-options.js";
import type {Report} from "../live-run.js";
import {endlessLoop, longestSilence, patienceFor} from "../own/patience.js";
import type {Thread} from "../thread.js";
import {forWorker} from "./large-weeks.js";
import type {LiveJob, LiveWorker, News} from "./live.worker.js";
import {openWorker} from "./threads.js";
import {Vigil, type Watchword} from "./vigil.js";

/** A worker that takes longer than this to let go of a run is deep in a large week, and is replaced. */
const PATIENCE_MS = 400;
/** A run that is dropped when the reader's functions have held it for this long tells her so. */
const SUSPECT_SECONDS = 1;

/** The page's handle on a worker that runs one search at a time. It stays warm, so that a slider answers at once. */
export class LiveSolver {
  private thread?: Thread<LiveWorker>;
  private ticket = 0;
  private running?: Promise<unknown>;
  private onNews?: (news: News) => void;
  private vigil = new Vigil();
  private patience = 0;

  private open(): Thread<LiveWorker> {
    return (this.thread ??= openWorker(import.meta.resolve("./live.worker.js"), (data) => {
      const message = data as News | Watchword;
      if (message.ticket !== this.ticket) return;
      if ("report" in message) this.onNews?.(message);
      else this.vigil.allow(message.seconds);
    }));
  }

  /** Resolves with the final report, or with undefined if a newer run has taken this one's place. */
  async run(job: LiveJob, onNews?: (news: News) => void): Promise<Report | undefined> {
    const ticket = ++this.ticket;
    await this.letGo();
    const sent = await forWorker(job.week, (week) => ({...job, week, quiet: !onNews}));
    if (ticket !== this.ticket) return undefined;
    this.onNews = onNews;
    this.patience = job.search ? patienceFor(job.week) : longestSilence(job.week);
    const vigil = (this.vigil = new Vigil());
    const running = (this.running = this.open().call((remote) => remote.run(ticket, sent)));
    try {
      const report = await Promise.race([running, vigil.alarm]);
      return ticket === this.ticket ? report : undefined;
    } catch (error) {
      if (ticket !== this.ticket) return undefined;
      this.close();
      throw error;
    } finally {
      vigil.allow(Infinity);
      if (this.running === running) this.running = undefined;
    }
  }

  command(name: Parameters<LiveWorker["command"]>[0]): void {
    if (name === "stop") this.vigil.hurry(this.patience);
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
    const held = this.vigil.heldSeconds;
    if (held > SUSPECT_SECONDS) warn(endlessLoop(held).message);
    this.vigil.allow(Infinity);
    this.command("stop");
    await Promise.race([running.catch(() => {}), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    if (this.running === running) this.close();
  }
}
