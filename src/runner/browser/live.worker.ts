import {expose} from "comlink";
import {bestOf} from "../../solver/search/best-plan.js";
import {LiveRun, type Report, type StepReport} from "../live-run.js";
import {withRule, type SentJob} from "../reader-rules.js";
import {openSearchThread} from "./threads.js";

export interface LiveJob extends SentJob {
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

let current: LiveRun | undefined;

const liveWorker = {
  /** Stops any earlier run. */
  run(ticket: number, job: LiveJob): Promise<Report> {
    current?.stop();
    // Copying a whole pool's tours ten times a second would slow both threads, so only the best plan has them.
    const lighten = (report: Report): Report => {
      const best = bestOf(job.week, job.settings.weights, report.plans);
      return {...report, plans: report.plans.map((entry) => (entry === best ? entry : {...entry, plan: []}))};
    };
    const tell = (report: Report, step?: StepReport): void =>
      postMessage({ticket, report: run.paused || job.allTours ? report : lighten(report), step} satisfies News);
    const run = new LiveRun(withRule(job), {onProgress: job.quiet ? undefined : tell, openLane: openSearchThread});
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
