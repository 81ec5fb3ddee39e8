import {Run} from "../solver/run.js";
import type {ScoredPlan} from "../solver/search/archive.js";
import type {ExtraSearch, Job} from "./live-run.js";
import type {Modules} from "./own/parcel.js";
import {receive} from "./own/post.js";
import {withRules} from "./own/rules.js";

/** One of a run's extra searches, as it lives in a thread of its own. */
export class Lane implements ExtraSearch {
  private run!: Run;

  constructor(private readonly modules: Modules = {}) {}

  async begin(sent: Job, thread: number): Promise<void> {
    const job = await receive(sent, this.modules);
    this.run = new Run(job.week, job.settings, withRules({...job, thread}));
    this.run.advanceTo(0);
  }

  advanceTo(iteration: number): void {
    this.run.advanceTo(iteration);
  }

  kept(): readonly ScoredPlan[] {
    return this.run.archive.plans;
  }
}
