import type {Draws} from "../random.js";
import {judged, type Score} from "./archive.js";
import {covers} from "./dominance.js";

export interface PoolGiven<Member extends Score> {
  /** Snapshots, whose scores are `judged(member)`: simulated if the method simulates, and else as planned. */
  readonly pool: readonly Member[];
  /** The names of the two or three objectives. */
  readonly objectives?: readonly string[];
}

/** The thesis's PO_pool: the candidate joins unless a member is as good in everything, and those that it beats leave. */
export function addToPool<Member extends Score>(given: PoolGiven<Member> & {candidate: Member}): readonly Member[] {
  const {pool, candidate, objectives} = given;
  const isAsGood = (a: Member, b: Member): boolean => covers(judged(a), judged(b), objectives);
  if (pool.some((member) => isAsGood(member, candidate))) return pool;
  return [...pool.filter((member) => !isAsGood(candidate, member)), candidate];
}

/** Algorithm 15, lines 5 to 8: a criterion at random, then a plan that is likely to be good in it. */
export function pickFromPool<Member extends Score>(
  given: PoolGiven<Member> & {random: Draws; poolP?: number}
): {criterion: string; picked: Member} {
  const {pool, random, poolP = 0.3, objectives = ["cost", "loyalty", "balance"]} = given;
  const criterion = random.pick(objectives);
  const ranked = pool.toSorted((a, b) => judged(a)[criterion] - judged(b)[criterion]);
  return {criterion, picked: ranked[random.geometric(poolP, ranked.length)]};
}
