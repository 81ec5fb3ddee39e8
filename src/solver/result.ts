import {keepOrder} from "./mend/keep-order.js";
import type {Mending} from "./mend/mending.js";
import {scorePlan} from "./model/objectives.js";
import type {Week} from "./model/week.js";
import {createArchive, Run, type RunOptions} from "./run.js";
import {inFrontOrder, type ScoredPlan} from "./search/archive.js";
import {Delegate, newsFor, nextMeeting} from "./search/meetings.js";
import {simulates, withDefaults, type GivenSettings, type Settings} from "./settings.js";
import {range} from "./lists.js";
import {judgeBy} from "./simulation/judge.js";

export interface Result {
  readonly settings: Settings;
  /** With the settings, this count replays the run. */
  readonly iterations: number;
  readonly initial: ScoredPlan;
  /** The best plan, or the front in order of its first objective. */
  readonly plans: readonly ScoredPlan[];
}

/** What is left of these plans when one archive is offered them all. */
export function mergePlans(
  week: Week,
  settings: Settings,
  plans: readonly ScoredPlan[],
  mending?: Mending
): readonly ScoredPlan[] {
  const archive = createArchive(week, settings, mending);
  for (const plan of plans) archive.offer(plan);
  return archive.plans;
}

/**
 * Ends a run. The plain scorer has the last word on the objectives, and a simulated method scores its plans again on
 * fresh scenarios (Algorithm 18, lines 19 to 21), because those it chose them on flatter them.
 */
export function finalPlans(
  week: Week,
  settings: Settings,
  kept: readonly ScoredPlan[],
  mending?: Mending
): ScoredPlan[] {
  const judge = judgeBy(week, settings, "long");
  const rescored = mergePlans(week, settings, kept, mending).map((found): ScoredPlan => {
    const plan = mending ? keepOrder(week, settings.weights, mending, found.plan) : found.plan;
    const planned = {plan, objectives: scorePlan(week, plan)};
    return simulates(settings.method) ? judge(planned) : planned;
  });
  const chosen = mergePlans(week, settings, rescored, mending);
  // A method that plans on paper has chosen on paper. Given a noise, it is still told how its plans would fare.
  return inFrontOrder(settings, settings.noise || settings.risk ? chosen.map((plan) => judge(plan)) : chosen);
}

/** A whole run in one call, one thread after the other. For a clock, progress or real threads, see runner/. */
export function runIterations(week: Week, given: GivenSettings, iterations: number, options: RunOptions = {}): Result {
  const settings = withDefaults(given, week);
  const runs = range(settings.threads).map((thread) => new Run(week, settings, {...options, thread}));
  const delegates = runs.map(({archive}) => new Delegate(archive));
  for (let meeting = nextMeeting(settings); meeting <= iterations; meeting = nextMeeting(settings, meeting)) {
    for (const run of runs) run.advanceTo(meeting);
    const told = delegates.map((delegate) => delegate.tell());
    delegates.forEach((delegate, thread) => delegate.hear(newsFor(thread, told)));
  }
  for (const run of runs) run.advanceTo(iterations);
  const kept = runs.flatMap((run) => run.archive.plans);
  return {
    settings,
    iterations: runs[0].iteration,
    initial: runs[0].initial,
    plans: finalPlans(runs[0].week, settings, kept, options.mending)
  };
}
