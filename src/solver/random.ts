import seedrandom from "seedrandom";
import {log} from "./portable-math.js";

/** The finaliser of MurmurHash3. */
function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/**
 * A stream of random numbers: Doty-Humphrey's small fast generator (sfc32), seeded by seedrandom.
 * Each purpose has its own stream, so that drawing more for one never shifts another.
 */
export class Random {
  private readonly state: Int32Array;

  constructor(seed: string, purpose: string) {
    const source = seedrandom(`${seed}/${purpose}`);
    this.state = Int32Array.from({length: 4}, () => source.int32());
  }

  /** Uniform on [0, 1). */
  next(): number {
    const {state} = this;
    const sum = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
    return (sum >>> 0) / 4294967296;
  }

  /** Uniform on 0, 1, …, count − 1. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** An index with probability proportional to its weight. */
  weighted(weights: readonly number[]): number {
    let left = this.next() * weights.reduce((sum, weight) => sum + weight, 0);
    for (let index = 0; index < weights.length - 1; index++) if ((left -= weights[index]) < 0) return index;
    return weights.length - 1;
  }

  /** A rank k below `count` with probability proportional to (1 − p)^k. Wrapping round truncates it exactly. */
  geometric(p: number, count: number): number {
    const failures = Math.floor(log(1 - this.next()) / log(1 - p));
    return Number.isFinite(failures) ? Math.abs(failures) % count : this.below(count);
  }

  /** Triangular on (−1, 1) with its peak at 0, which is how the difference of two uniform draws falls. */
  triangular(): number {
    return this.next() - this.next();
  }

  /** Streams by the thousand, too many to seed each by name: a counter from a place of its own, through a hash. */
  branches(): (family: number, key: number) => () => number {
    const root = this.below(4294967296);
    return (family, key) => {
      let counter = scramble(scramble(root + family) + key);
      return () => scramble((counter = (counter + 0x9e3779b9) | 0)) / 4294967296;
    };
  }

  /** Fisher and Yates, in place. */
  shuffle<T>(items: T[]): T[] {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }
}

/** What a reader is given: a function for a number in [0, 1), with the other draws of the same stream as its methods. */
export type Dice = (() => number) & Draws;
export type Draws = Pick<Random, "next" | "below" | "pick" | "weighted" | "geometric" | "triangular" | "shuffle">;

export function diceOf(random: Random): Dice {
  return Object.assign(() => random.next(), {
    next: random.next.bind(random),
    below: random.below.bind(random),
    pick: random.pick.bind(random),
    weighted: random.weighted.bind(random),
    geometric: random.geometric.bind(random),
    triangular: random.triangular.bind(random),
    shuffle: random.shuffle.bind(random)
  });
}

/** The `random` of a search, for use outside a run. The same seed gives the same numbers. */
export function seededRandom(seed: string | number = 1): Dice {
  return diceOf(new Random(String(seed), "search 0"));
}
