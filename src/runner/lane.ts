import type {Week} from "../solver/model/week.js";
import {Run, type RunOptions} from "../solver/run.js";
import type {ScoredPlan} from "../solver/search/archive.js";
import type {Settings} from "../solver/settings.js";

/** One of a run's extra searches, as it lives in a thread of its own. */
export class Lane {
  private run!: Run;

  begin(week: Week, settings: Settings, options: Pick<RunOptions, "thread" | "start" | "mending">): void {
    this.run = new Run(week, settings, options);
    this.run.advanceTo(0);
  }

  advanceTo(iteration: number): void {
    this.run.advanceTo(iteration);
  }

  kept(): readonly ScoredPlan[] {
    return this.run.archive.plans;
  }
}
