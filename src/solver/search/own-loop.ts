import type {ScoredPlan} from "./archive.js";
import type {Loop, Step} from "./ils.js";
import type {OwnMethod} from "./own-method.js";

const STEPS: readonly unknown[] = [
  "construct",
  "settle",
  "pick",
  "perturb",
  "search",
  "accept",
  "reject"
] satisfies Step[];

/** A reader's version of the loop, if she has one. It can keep only what the engine has found. */
export function ownLoop(
  {engine, keep, accept}: Loop,
  {parts, parameters}: OwnMethod
): Generator<Step, void> | undefined {
  const loop = parts?.loop as ((given: Loop) => Iterable<Step>) | undefined;
  if (!loop) return undefined;
  const found = new WeakSet<ScoredPlan>();
  const search = engine.localSearch.bind(engine);
  engine.localSearch = () => {
    const plans = search();
    for (const plan of plans) found.add(plan);
    return plans;
  };
  const keepFound = (plans: readonly ScoredPlan[]): void => {
    if (!plans.every((plan) => found.has(plan))) throw new Error("keep takes only plans from engine.localSearch().");
    keep(plans);
  };
  return checked(loop({...parameters, engine, keep: keepFound, accept}));
}

function* checked(steps: Iterable<Step>): Generator<Step, void> {
  for (const step of steps) {
    if (STEPS.includes(step)) yield step;
    else {
      throw new Error(
        `The loop yielded ${String(step)}. It must yield "accept" or "reject" to end an iteration, or one of ${STEPS.slice(0, -2).join(", ")}.`
      );
    }
  }
}
