import {Run} from "../solver/run.js";
import type {ScoredPlan} from "../solver/search/archive.js";
import {Delegate} from "../solver/search/meetings.js";
import type {ExtraSearch, Job} from "./live-run.js";
import type {Modules} from "./own/parcel.js";
import {receive} from "./own/post.js";
import {withRules} from "./own/rules.js";

/** One of a run's extra searches, as it lives in a thread of its own. */
export class Lane implements ExtraSearch {
  private run!: Run;
  private delegate!: Delegate;

  constructor(private readonly modules: Modules = {}) {}

  async begin(sent: Job, thread: number): Promise<void> {
    const job = await receive(sent, this.modules);
    this.run = new Run(job.week, job.settings, withRules({...job, thread}));
    this.delegate = new Delegate(this.run.archive);
    this.run.advanceTo(0);
  }

  advanceTo(iteration: number): void {
    this.run.advanceTo(iteration);
  }

  tell(): ScoredPlan[] {
    return this.delegate.tell();
  }

  hear(news: readonly ScoredPlan[]): void {
    this.delegate.hear(news);
  }

  kept(): readonly ScoredPlan[] {
    return this.run.archive.plans;
  }
}
