import {Draft} from "../draft/draft.js";
import {scorePlan, type Objectives} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import {toolkitOf, withParameters} from "../thesis/toolkit.js";
import type {ScoredPlan} from "./archive.js";
import {thesisTemperature} from "./cooling.js";
import type {EngineContext, Watched} from "./engine.js";
import type {Loop, Step} from "./ils.js";
import type {SearchGiven} from "./own-method.js";

/** A reader's search in place of the loop. The engine only builds the plan that it begins with. */
export class OwnSearch implements Watched {
  private draft!: Draft;

  constructor(private readonly context: EngineContext) {}

  /** Ends when the search does. */
  *steps({engine, keep, accept}: Loop): Generator<Step, void> {
    const {week, settings, archive, judge, own} = this.context;
    engine.construct();
    const onOffer = (candidate: ScoredPlan): void => keep([candidate]);
    const first = engine.plan();
    this.draft = new Draft(week, first, {weights: settings.weights, judge, onOffer});
    yield "construct";
    // A draft starts every visit as early as it can, so the first plan is offered with its own appointments.
    keep([{plan: first, objectives: scorePlan(week, first)}]);
    yield "settle";

    let iteration = 1;
    const given: SearchGiven = {
      ...toolkitOf(this.context, this.draft).given,
      kept: () => [...archive.plans],
      accept: (current, candidate) =>
        accept({current, candidate, iteration, temperature: thesisTemperature(iteration, current)})
    };
    const search = own!.search!(withParameters({...given, poolP: settings.poolP}, own!.parameters));
    if (typeof search?.next !== "function" || Symbol.asyncIterator in search) {
      throw new Error("A search must be a generator function, written function*, that yields after each iteration.");
    }
    for (; !search.next().done; iteration++) yield "accept";
  }

  plan(): Plan {
    return this.draft.snapshot().plan;
  }

  objectives(): Objectives {
    return this.draft.objectives();
  }

  removedPatients(): readonly number[] {
    return [];
  }
}
