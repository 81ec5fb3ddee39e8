import {Draft} from "../draft/draft.js";
import {scorePlan, type Objectives} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import {MOVES} from "../thesis/moves.js";
import {toolkitOf, withParameters} from "../thesis/toolkit.js";
import type {ScoredPlan} from "./archive.js";
import {thesisTemperature} from "./cooling.js";
import type {EngineContext, Watched} from "./engine.js";
import type {Loop, Step} from "./ils.js";
import type {SearchGiven} from "./own-method.js";

/** A reader's search in place of the loop. The engine only builds the plan that it begins with. */
export class OwnSearch implements Watched {
  /** The options that reach a run only through the search, until it first asks for them. */
  readonly unheeded = new Set<string>();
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
      poolP: settings.poolP,
      objectives: settings.objectives,
      kept: () => [...archive.plans],
      accept: (current, candidate) =>
        accept({current, candidate, iteration, temperature: thesisTemperature(iteration, current)})
    };
    const search = own!.search!(this.watched(withParameters(given, own!.parameters)));
    if (typeof search?.next !== "function" || Symbol.asyncIterator in search) {
      throw new Error("A search must be a generator function, written function*, that yields after each iteration.");
    }
    for (; !search.next().done; iteration++) yield "accept";
  }

  private watched(given: SearchGiven): SearchGiven {
    const {own: {moves, parts = {}, acceptance} = {}, removal} = this.context;
    const carriers = {
      accept: acceptance && "accept",
      choose: removal && "remove",
      moves: moves && "moves",
      named: Object.keys(parts).some((name) => name in MOVES) && "parts"
    };
    for (const [key, option] of Object.entries(carriers)) {
      if (!option) continue;
      const value = given[key as keyof SearchGiven];
      this.unheeded.add(option);
      Object.defineProperty(given, key, {get: () => (this.unheeded.delete(option), value)});
    }
    return given;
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
