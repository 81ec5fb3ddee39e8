import {expose} from "comlink";
import {bestOf} from "../../solver/search/best-plan.js";
import {LiveRun, type Job, type Report, type StepReport} from "../live-run.js";
import type {Guard} from "../own/patience.js";
import {receive} from "../own/post.js";
import {MODULES} from "./modules.js";
import {openSearchThread} from "./threads.js";
import type {Watchword} from "./vigil.js";

export interface LiveJob extends Job {
  /** Give every plan of a report its tours, and not only the best. */
  readonly allTours?: boolean;
  /** Send no news. */
  readonly quiet?: boolean;
  /** Begin paused, on the first step. */
  readonly stepping?: boolean;
}

/** `ticket` tells the run that it comes from. */
export interface News {
  readonly ticket: number;
  readonly report: Report;
  readonly step?: StepReport;
}

// An error in her code is told by its stack, in which her own line may lie under many of ours.
Error.stackTraceLimit = 50;

let current: LiveRun | undefined;

const liveWorker = {
  /** Stops any earlier run. */
  async run(ticket: number, sent: LiveJob): Promise<Report> {
    current?.stop();
    const job = await receive(sent, MODULES);
    const guard: Guard = (work, seconds) => {
      postMessage({ticket, seconds} satisfies Watchword);
      work();
      postMessage({ticket, seconds: Infinity} satisfies Watchword);
    };
    // Copying a whole pool's tours ten times a second would slow both threads, so only the best plan has them.
    const lighten = (report: Report): Report => {
      const best = bestOf(job.week, job.settings.weights, report.plans);
      return {...report, plans: report.plans.map((entry) => (entry === best ? entry : {...entry, plan: []}))};
    };
    const tell = (report: Report, step?: StepReport): void =>
      postMessage({ticket, report: run.paused || job.allTours ? report : lighten(report), step} satisfies News);
    const run = new LiveRun(job, {
      guard: job.sent && guard,
      onProgress: job.quiet ? undefined : tell,
      openLane: openSearchThread
    });
    current = run;
    if (job.stepping) run.step();
    return run.finish();
  },

  command(name: "pause" | "resume" | "step" | "stop"): void {
    current?.[name]();
  }
};

export type LiveWorker = typeof liveWorker;
expose(liveWorker);
