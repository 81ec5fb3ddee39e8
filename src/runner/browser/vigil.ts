import {endlessLoop} from "../own/patience.js";

/** The worker is about to call the reader's functions, and is to be ended unless it speaks within so many seconds. */
export interface Watchword {
  readonly ticket: number;
  /** Infinity once they have returned. */
  readonly seconds: number;
}

/** A timer of more than 24 days fires at once. */
const LONGEST_SECONDS = 2_000_000;
/** If the page itself was busy, the worker's word may be waiting behind the timer. */
const LAST_CALL_MS = 100;

/** The page's watch over a worker that runs the reader's functions, since a worker that they hold cannot end itself. */
export class Vigil {
  /** Rejects once they have held it for too long. */
  readonly alarm: Promise<never>;
  private raise!: (error: Error) => void;
  private timer = 0;
  private since = 0;
  private allowed = Infinity;
  private most = Infinity;

  constructor() {
    this.alarm = new Promise((_, reject) => (this.raise = reject));
  }

  /** For how long they have held it now. */
  get heldSeconds(): number {
    return this.allowed < Infinity ? (performance.now() - this.since) / 1000 : 0;
  }

  allow(seconds: number): void {
    [this.since, this.allowed] = [performance.now(), seconds];
    this.setTimer();
  }

  /** From now on no more than this is allowed, whatever the worker asks. */
  hurry(seconds: number): void {
    this.most = seconds;
    this.setTimer();
  }

  private setTimer(): void {
    clearTimeout(this.timer);
    if (this.allowed === Infinity) return;
    const left = Math.min(this.allowed, this.most, LONGEST_SECONDS) - this.heldSeconds;
    const lastCall = (): void => {
      this.timer = window.setTimeout(() => this.raise(endlessLoop(this.heldSeconds)), LAST_CALL_MS);
    };
    this.timer = window.setTimeout(lastCall, 1000 * left);
  }
}
