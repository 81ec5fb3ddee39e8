// How the threads of one front share their work. They meet at set iterations, never by the clock, so a count still
// replays the run.
import {keepsPool, type Settings} from "../settings.js";
import type {Archive, ScoredPlan} from "./archive.js";

const LEAST_INTERVAL = 400;
/** Later meetings are this share of the run so far apart. */
const INTERVAL_SHARE = 0.05;

export function sharesWork({method, engine}: Pick<Settings, "method" | "engine">): boolean {
  return engine === "tuned" && keepsPool(method);
}

/** The iteration of the meeting after the one at `last`, or Infinity if the threads are independent searches. */
export function nextMeeting(settings: Settings, last = 0): number {
  if (settings.threads === 1 || !sharesWork(settings)) return Infinity;
  return last + Math.max(LEAST_INTERVAL, Math.round(last * INTERVAL_SHARE));
}

/** Speaks for one thread's pool at the meetings. */
export class Delegate {
  private readonly known = new WeakSet<ScoredPlan>();

  constructor(private readonly archive: Archive) {}

  /** The plans that this thread has found since the last meeting, and still keeps. */
  tell(): ScoredPlan[] {
    const news = this.archive.plans.filter((plan) => !this.known.has(plan));
    for (const plan of news) this.known.add(plan);
    return news;
  }

  hear(news: readonly ScoredPlan[]): void {
    for (const plan of news) {
      this.known.add(plan);
      this.archive.offer(plan);
    }
  }
}

/** Of what each thread told, that which is new to this one. */
export function newsFor(thread: number, told: readonly (readonly ScoredPlan[])[]): ScoredPlan[] {
  return told.filter((_, teller) => teller !== thread).flat();
}
