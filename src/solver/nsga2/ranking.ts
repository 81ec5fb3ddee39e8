import {dominates} from "../search/dominance.js";

type Scores = Readonly<Record<string, number>>;

export interface Member {
  readonly objectives: Scores;
  /** Minutes past the week's hard limits. */
  readonly excess: number;
}

/** NSGA-II's order, best first: front by front, and within a front the least crowded first. */
export function rankByFrontAndCrowding<T extends Member>(members: readonly T[], names: readonly string[]): T[] {
  const beats = (a: T, b: T): boolean =>
    a.excess === b.excess ? dominates(a.objectives, b.objectives, names) : a.excess < b.excess;
  const ranked: T[] = [];
  for (let left = members; left.length > 0;) {
    const front = left.filter((member) => !left.some((other) => beats(other, member)));
    const room = crowdingDistances(front, names);
    ranked.push(...front.sort((a, b) => room.get(b)! - room.get(a)! || 0));
    left = left.filter((member) => !room.has(member));
  }
  return ranked;
}

/** The gap between a member's two neighbours, summed over the objectives. The ends of a front are always kept. */
function crowdingDistances<T extends Member>(front: readonly T[], names: readonly string[]): Map<T, number> {
  const room = new Map(front.map((member) => [member, 0]));
  for (const name of names) {
    const row = front.toSorted((a, b) => a.objectives[name] - b.objectives[name]);
    const values = row.map(({objectives}) => objectives[name]);
    const span = values.at(-1)! - values[0] || 1;
    row.forEach((member, at) => {
      const gap = (values[at + 1] ?? Infinity) - (values[at - 1] ?? -Infinity);
      room.set(member, room.get(member)! + gap / span);
    });
  }
  return room;
}
