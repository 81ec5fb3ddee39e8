import type {Given, Move} from "../draft/given.js";
import type {Dice} from "../random.js";
import type {MoveName} from "../thesis/moves.js";
import type {ScoredPlan} from "./archive.js";
import type {OwnTerms} from "./own-terms.js";
import type {PoolGiven} from "./pool-rules.js";
import type {SimulationGiven} from "../simulation/average.js";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The parameters are the reader's own.
type WithParameters = Record<string, any>;

export interface SearchGiven extends Given {
  /** The run's best plan, or its pool, as snapshots that `draft.load` takes. */
  readonly kept: () => readonly ScoredPlan[];
  /** Those of the run, for `pickFromPool` and `dominates`. */
  readonly objectives: readonly string[];
  /** That of the run, for `pickFromPool`. */
  readonly poolP: number;
  /** The run's acceptance rule, on two scores. */
  readonly accept: (current: number, candidate: number) => boolean;
}

export const PART_NAMES = [
  "loop",
  "construct",
  "localSearch",
  "M1",
  "M2",
  "M3",
  "M4",
  "perturb",
  "pool",
  "pick",
  "simulate"
] as const;
export type PartName = (typeof PART_NAMES)[number];

/** Functions that take the place of the thesis's listings. Each is given what its listing is given. */
export interface Parts extends Partial<
  Record<MoveName | "construct" | "localSearch" | "perturb", Move<WithParameters>>
> {
  readonly loop?: (given: never) => Iterator<string>;
  /** Returns the pool as it is to be, once it has been offered the candidate. */
  readonly pool?: (given: PoolGiven<ScoredPlan> & {candidate: ScoredPlan} & WithParameters) => readonly ScoredPlan[];
  /** Chooses the plan of the pool that an iteration begins with. */
  readonly pick?: (given: PoolGiven<ScoredPlan> & {random: Dice; poolP: number} & WithParameters) => {
    picked: ScoredPlan;
  };
  readonly simulate?: (given: SimulationGiven) => Record<string, number>;
}

/** The parts of a method that a reader may write. */
export interface OwnMethod extends OwnTerms {
  /** A generator function that is the whole search. Each `yield` ends an iteration. */
  readonly search?: (given: SearchGiven & WithParameters) => Iterator<unknown>;
  /** The thesis engine's local search, in order: "M1" to "M4", or functions. */
  readonly moves?: readonly (MoveName | Move<WithParameters>)[];
  /** Functions in place of the thesis's own `loop`, `construct`, `localSearch`, `M1` to `M4`, `perturb`, `pool`, `pick` or `simulate`. */
  readonly parts?: Parts;
  /** Plain values that join the argument of each function of yours. */
  readonly parameters?: Readonly<Record<string, unknown>>;
}
