import type {Mending} from "../mend/mending.js";
import type {Objectives} from "../model/objectives.js";
import type {Plan} from "../model/plan.js";
import type {Week} from "../model/week.js";
import type {Random} from "../random.js";
import type {Settings} from "../settings.js";
import type {Onlookers} from "../simulation/simulate.js";
import type {Acceptance} from "./acceptance.js";
import type {Archive, ScoredPlan} from "./archive.js";
import type {OwnMethod} from "./own-method.js";

/** Holds one working plan, and knows how to build, shake and improve it. The loop does the rest. */
export interface Engine extends Watched {
  construct(): void;
  /** Where the method keeps a pool, may go on from one of its plans. Says whether it did. */
  pick(iteration: number): boolean;
  perturb(iteration: number): void;
  /** Improves the working plan, and returns the plans met on the way that may be worth keeping. */
  localSearch(): readonly ScoredPlan[];
  /** What the acceptance rule compares, and the temperature that suits that scale. */
  score(): number;
  temperature(iteration: number): number;
  /** Makes the working plan the one that `undo` returns to. */
  commit(): void;
  undo(): void;
}

/** For onlookers. Calling these never changes the path. */
export interface Watched {
  plan(): Plan;
  objectives(): Objectives;
  removedPatients(): readonly number[];
  operatorChances?(): OperatorChances;
}

/** For an engine that learns which operators to use: the chance that each has of being chosen next, by its name. */
export type OperatorChances = Record<"removal" | "insertion", Record<string, number>>;

/** A replacement for an engine's own choice of the patients to remove. It returns about `count` distinct ones. */
export type Removal = (state: {week: Week; plan: Plan; count: number}, random: Random) => number[];

export interface EngineContext {
  readonly week: Week;
  readonly settings: Settings;
  readonly random: Random;
  /** Which of `settings.threads` searches this is. */
  readonly thread?: number;
  readonly archive: Archive;
  /** Adds `expected` from the short simulation, if the method simulates and the plan has none yet. */
  readonly judge: (candidate: ScoredPlan, onlookers?: Onlookers) => ScoredPlan;
  /** A valid plan to go on from, in place of the construction. */
  readonly start?: Plan;
  /** A plan to repair, in place of both. */
  readonly mending?: Mending;
  readonly removal?: Removal;
  readonly own?: OwnMethod & {readonly acceptance?: Acceptance};
}
