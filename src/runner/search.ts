import type {Job, Report} from "./live-run.js";

export interface SearchControls {
  readonly onProgress: (report: Report) => void;
  /** Ends the run with its best so far. */
  readonly stop?: AbortSignal;
  /** Ends the run with nothing. */
  readonly drop: AbortSignal;
  /** Somebody follows the run: it begins at once, and every plan of its progress has its tours. */
  readonly watched?: boolean;
}

/** One run, wherever it takes place. Resolves with undefined if it was dropped. */
export type Search = (job: Job, controls: SearchControls) => Promise<Report | undefined>;

/** Acts at once if the signal has been given already. Returns the function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, act: () => void): () => void {
  if (signal?.aborted) act();
  signal?.addEventListener("abort", act);
  return () => signal?.removeEventListener("abort", act);
}
