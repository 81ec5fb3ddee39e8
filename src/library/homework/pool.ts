import {hypervolume} from "../../analysis/hypervolume.js";
import {seededRandom} from "../../solver/random.js";
import {dominates} from "../../solver/search/dominance.js";
import type {Answer, Assignment} from "./assignment.js";
import {shown} from "./practice.js";

const OBJECTIVES = ["cost", "loyalty"] as const;
const CAPACITY = 6;

interface Member {
  readonly objectives: {readonly cost: number; readonly loyalty: number};
}

const member = ([cost, loyalty]: readonly number[]): Member =>
  Object.freeze({objectives: Object.freeze({cost, loyalty})});
const point = ({objectives}: Member): number[] => [objectives.cost, objectives.loyalty];
const named = (members: readonly Member[]): string => members.map((each) => `(${point(each).join(", ")})`).join(" ");

/** The pool once it has been offered these plans, in order. */
function poolOf(update: Answer, offers: readonly Member[], capacity = CAPACITY): Member[] {
  return offers.reduce<Member[]>((pool, candidate) => {
    const kept: unknown = update({pool: [...pool], candidate, objectives: [...OBJECTIVES], capacity});
    if (Array.isArray(kept) && kept.every((each) => each === candidate || pool.includes(each))) return kept;
    throw new Error(
      `It must return a list of plans, each from pool or the candidate itself, but returned ${Array.isArray(kept) ? "a list with something else" : shown(kept)}.`
    );
  }, []);
}

/** A check that these offers of (cost, loyalty) leave just those at these positions. */
function leaves(offers: number[][], expected: number[], why: string): (update: Answer) => string | false {
  return (update) => {
    const members = offers.map(member);
    const [pool, wanted] = [poolOf(update, members), expected.map((at) => members[at])];
    const sorted = (some: Member[]): string => named(some.toSorted((a, b) => a.objectives.cost - b.objectives.cost));
    return (
      sorted(pool) !== sorted(wanted) &&
      `Offered ${named(members)} as (cost, loyalty), it kept ${named(pool) || "nothing"}, and should keep ${named(wanted)}. ${why}`
    );
  };
}

const dropOldest: Answer = ({pool, candidate, capacity}: {pool: Member[]; candidate: Member; capacity: number}) => {
  const beats = (a: Member, b: Member): boolean => dominates(a.objectives, b.objectives, OBJECTIVES);
  if (pool.some((each) => beats(each, candidate) || named([each]) === named([candidate]))) return pool;
  return [...pool.filter((each) => !beats(candidate, each)), candidate].slice(-capacity);
};

export const pool: Assignment = {
  answer: "updatePool",
  measure: `hypervolume of ${CAPACITY} plans, in % of the whole front's`,
  baseline: "dropping the oldest plan",
  higherIsBetter: true,
  week: "ferrara",
  checks: {
    "It keeps trade-offs": leaves(
      [
        [5, 1],
        [1, 5],
        [3, 3]
      ],
      [0, 1, 2],
      "None of these is as good as another in both objectives."
    ),
    "It turns away a dominated plan": leaves(
      [
        [2, 2],
        [3, 3],
        [2, 4]
      ],
      [0],
      "A plan that ties in one objective and loses in the other is dominated too."
    ),
    "A newcomer drives out all that it dominates": leaves(
      [
        [4, 2],
        [2, 4],
        [0, 9],
        [2, 2]
      ],
      [2, 3],
      "One plan can dominate several."
    ),
    "It keeps equal plans once": leaves(
      [
        [2, 2],
        [2, 2]
      ],
      [0],
      "Neither dominates the other, but the second adds nothing."
    ),
    "It fills its capacity, and never passes it"(update) {
      const offers = [4, 0, 8, 2, 6, 1, 7].map((cost) => member([cost, 8 - cost]));
      const {length} = poolOf(update, offers, 4);
      return (
        length !== 4 &&
        `Offered ${offers.length} trade-offs with a capacity of 4, it kept ${length}. When the pool is over capacity, drop the one plan that you would miss least.`
      );
    }
  },
  /** Both pools are offered the same plans in the same order, so that no luck of a search comes between them. */
  async run(week, seed, {solve}, update = dropOldest) {
    const frontAfter = async (iterations: number): Promise<Member[]> =>
      (await solve(week, {method: "moils", objectives: OBJECTIVES, seed, iterations})).plans.map((plan) =>
        member(point(plan))
      );
    const [rough, front] = [await frontAfter(2000), await frontAfter(10_000)];
    const offers = seededRandom(seed).shuffle([...rough, ...front]);
    const reference = [0, 1].map((axis) => {
      const values = front.map((each) => point(each)[axis]);
      return Math.max(...values) + Math.max(0.1 * (Math.max(...values) - Math.min(...values)), 1);
    });
    const kept = poolOf(update, offers);
    if (kept.length > CAPACITY) {
      throw new Error(`The pool ended with ${kept.length} plans, and has room for ${CAPACITY}.`);
    }
    return (100 * hypervolume(kept.map(point), reference)) / hypervolume(offers.map(point), reference);
  }
};
