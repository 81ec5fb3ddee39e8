import type {Draft} from "../draft/draft.js";
import type {Given, Move} from "../draft/given.js";
import {plural} from "../model/rules.js";
import {diceOf} from "../random.js";
import type {ScoredPlan} from "../search/archive.js";
import type {EngineContext} from "../search/engine.js";
import {pickFromPool} from "../search/pool-rules.js";
import {construct} from "./construction.js";
import {localSearch, type LocalSearchGiven} from "./local-search.js";
import {MOVES, type MoveName} from "./moves.js";
import {perturb, type PerturbGiven} from "./perturbation.js";
import {READING, type Reading} from "./reading.js";

/** The thesis's parts with a reader's in their places, and the argument that they all take. */
export interface Toolkit {
  readonly given: LocalSearchGiven & PerturbGiven & Reading;
  readonly construct: Move<{shuffled?: boolean}>;
  readonly perturb: Move;
  readonly localSearch: Move;
  readonly pick: (pool: readonly ScoredPlan[]) => ScoredPlan;
}

export function toolkitOf(context: EngineContext, draft: Draft, reading = READING[context.settings.reading]): Toolkit {
  const {week, random, removal, settings, own: {moves, parts = {}, parameters} = {}} = context;
  const hers = (name: string, part: Move<object>): Move =>
    finishing(name, (given) => part(withParameters(given, parameters)));
  const partOr = (name: "construct" | "perturb" | "localSearch", builtIn: Move): Move =>
    parts[name] ? hers(name, parts[name]) : builtIn;
  const names = Object.keys(MOVES) as MoveName[];
  return {
    given: {
      draft,
      week,
      random: diceOf(random),
      ...reading,
      strength: settings.strength,
      removalP: settings.removalP,
      moves: moves?.map((move) => (typeof move === "string" ? move : hers(`move ${move.name}`.trim(), move))),
      named: Object.fromEntries(names.flatMap((name) => (parts[name] ? [[name, hers(name, parts[name])]] : []))),
      choose:
        removal &&
        ((from, count) => {
          const chosen = removal({week, plan: from.snapshot().plan, count}, random);
          return chosen.map((patient) => from.patients.find(({index}) => index === patient)!);
        })
    },
    pick(pool) {
      const {poolP, objectives} = settings;
      const given = {...parameters, pool: [...pool], random: diceOf(random), poolP, objectives};
      const picked = (parts.pick ?? pickFromPool)(given)?.picked;
      if (pool.includes(picked)) return picked;
      throw new Error("Your pick must return {picked}, with one of the plans of `pool`.");
    },
    construct: partOr("construct", construct),
    perturb: partOr("perturb", perturb),
    localSearch: partOr("localSearch", localSearch)
  };
}

/** A parameter may stand in for a number of the run, but not for its draft, week or functions. */
export function withParameters<G extends Given>(given: G, parameters: object = {}): G {
  const fixed = Object.entries(given).filter(([, value]) => typeof value === "object" || typeof value === "function");
  return {...given, ...parameters, ...Object.fromEntries(fixed)};
}

/** The thesis's loop goes on from whatever a part leaves, so that has to be a whole plan. */
function finishing(name: string, part: Move): Move {
  return (given) => {
    const result = part(given);
    if (given.draft.isWhole()) return result;
    const missing = given.draft.unplaced();
    const left = `Your ${name} left ${plural(missing.length, "visit")} out of the plan`;
    throw new Error(`${left}, such as one of ${missing[0].service.id}. Insert each of draft.unplaced(), or undo.`);
  };
}
