import {followsThesis, keepsPool, simulates, type EngineName, type Settings} from "../settings.js";
import {brokenRules} from "../model/rules.js";
import type {Week} from "../model/week.js";
import {MOVES} from "../thesis/moves.js";
import type {ScoredPlan} from "./archive.js";
import {PART_NAMES, type OwnMethod, type PartName} from "./own-method.js";
import {termFaults} from "./own-terms.js";

/** These parts are the run's. The others are the thesis engine's. */
const OF_EVERY_ENGINE: readonly string[] = ["loop", "simulate"] satisfies PartName[];

const isFunction = (value: unknown): boolean => typeof value === "function";

/** The engine that a reader's method implies, where she names none. A search begins as the thesis's does, if it can. */
export function impliedEngine({search, moves, parts}: OwnMethod, week: Week): EngineName | undefined {
  if (search) return week.rules.length === 0 ? "thesis" : undefined;
  return moves || Object.keys(parts ?? {}).some((part) => !OF_EVERY_ENGINE.includes(part)) ? "thesis" : undefined;
}

/** Whatever of a reader's method cannot be used, or would be ignored by this run. */
export function ownFaults(own: OwnMethod, settings: Settings, mends: boolean): string[] {
  const malformed = [...shapeFaults(own), ...termFaults(own)];
  return malformed.length > 0 ? malformed : unusedFaults(own, settings, mends);
}

function shapeFaults({search, moves, parts}: OwnMethod): string[] {
  const faults: string[] = [];
  if (search !== undefined && !isFunction(search)) {
    faults.push("search must be a generator function: function* (…) {…}.");
  }
  const isMove = (move: unknown): boolean => isFunction(move) || Object.hasOwn(MOVES, move as string);
  if (moves !== undefined && !(Array.isArray(moves) && moves.every(isMove))) {
    const odd = Array.isArray(moves) ? `, and has ${JSON.stringify(moves.find((move) => !isMove(move)))}` : "";
    faults.push(`moves must be a list of "M1", "M2", "M3", "M4" or functions${odd}.`);
  }
  if (parts !== undefined && (typeof parts !== "object" || parts === null)) {
    return [...faults, "parts must give functions by name, such as {perturb: myShake}."];
  }
  for (const [name, part] of Object.entries(parts ?? {})) {
    if (!PART_NAMES.includes(name as PartName)) {
      faults.push(`There is no part "${name}". Choose from ${PART_NAMES.join(", ")}.`);
    } else if (!isFunction(part)) faults.push(`parts.${name} must be a function.`);
  }
  return faults;
}

function unusedFaults({search, moves, parts = {}}: OwnMethod, {engine, method}: Settings, mends: boolean): string[] {
  const names = Object.keys(parts) as PartName[];
  const ofThesis = [
    ...(moves ? ["moves"] : []),
    ...names.filter((name) => !OF_EVERY_ENGINE.includes(name)).map((name) => `parts.${name}`)
  ];
  const unlisted = names.filter((name) => name in MOVES && moves && !(moves as string[]).includes(name));
  const idle = search
    ? (["loop", "localSearch", "perturb", "pick", ...(followsThesis(engine) ? [] : ["construct"])] as PartName[])
    : [];
  const refusals: (string | false | undefined)[] = [
    search && mends && "A search of your own cannot mend a plan. Leave out search or replanFrom.",
    !search &&
      !followsThesis(engine) &&
      ofThesis.length > 0 &&
      `The ${engine} engine does not take ${ofThesis.join(" or ")}. Use the thesis engine, or a search of your own.`,
    engine === "restart" &&
      !search &&
      parts.perturb &&
      "The restart engine never perturbs, so it does not take parts.perturb.",
    ...(keepsPool(method) ? [] : names.filter((name) => name === "pool" || name === "pick")).map(
      (name) => `${method} keeps no pool, so it does not take parts.${name}. Use moils or mosimils.`
    ),
    parts.simulate &&
      !simulates(method) &&
      `${method} does not simulate, so it does not take parts.simulate. Use simils or mosimils.`,
    ...unlisted.map((name) => `parts.${name} would never run, since moves does not name "${name}".`),
    ...idle
      .filter((name) => parts[name])
      .map((name) => `A search of your own would never run parts.${name}. Call that function from the search.`)
  ];
  return refusals.filter((refusal) => typeof refusal === "string");
}

/** A draft offers only valid plans. This catches a reader's code that has since edited one in place. */
export function refuseSpoilt({search, moves, parts}: OwnMethod, week: Week, kept: readonly ScoredPlan[]): void {
  if (!search && !moves && !parts) return;
  const broken = kept
    .flatMap(({plan}) => brokenRules(week, plan))
    .find(({rule}) => rule !== "overtime" && rule !== "limit");
  if (broken) {
    throw new Error(
      `A kept plan breaks a rule: ${broken.message}. Edit plans through a draft, and never a snapshot's own lists.`
    );
  }
}
