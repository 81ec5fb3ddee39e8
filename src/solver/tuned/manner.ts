// The knobs that depend on the kind of run. They were set on generated weeks, as those of tuning.ts were.
import type {EngineContext} from "../search/engine.js";
import {keepsPool} from "../settings.js";

export interface Manner {
  /** At the hot start and the cold end, in drives: at 1, a move that adds one usual drive is accepted about one time in three. */
  readonly temperature: readonly [number, number];
  /** A minute of overtime or lateness is first priced as this many ordinary minutes, unless its true price is lower. */
  readonly firstOvertimePrice: number;
  readonly firstLatenessPrice: number;
  /**
   * COOLING's softness and even share suit a week of driving alone. Care is evened out at the last moment for nothing, so
   * the more of a visit it is, the nearer they come to these, and the longer the search minds the driving.
   */
  readonly allCare: {readonly firstSoftness: number; readonly lastEvenShare: number};
  /** Where the clock matters, the share of iterations that only put a stretch of one tour in a new order. */
  readonly reorderShare: number;
  /** The share of the ruins that are centred beside a long drive. */
  readonly longDriveShare: number;
  /** The share of strings that take their patients' other visits with them. */
  readonly wholePatientShare: number;
  /** How many neighbours' nurses are asked for a price. */
  readonly nearbyPatients: number;
  readonly descents: {
    /** Iterations per patient in the first full descents, or a front's first rounds. Each later one is `growth` times the last. */
    readonly lengths: readonly number[];
    readonly growth: number;
    /** A smaller week counts as this large. */
    readonly fewestPatients?: number;
    /** Between two full descents the best plan is polished, for this share of the length, from this point. */
    readonly polish: {readonly share: number; readonly from: number};
  };
}

const PLAIN: Manner = {
  temperature: [7, 0.12],
  firstOvertimePrice: 200,
  firstLatenessPrice: 2,
  allCare: {firstSoftness: 32, lastEvenShare: 0.6},
  reorderShare: 0.25,
  longDriveShare: 0,
  wholePatientShare: 0.6,
  nearbyPatients: 2,
  descents: {lengths: [10], growth: 1.5, polish: {share: 0.15, from: 0.7}}
};

/** Tours that must be on time from the start can hardly be changed. */
const TIMED: Manner = {...PLAIN, firstOvertimePrice: 5};

/**
 * In a week of one day the usual drive is to a patient who is due at a like hour, and so is longer. It has no loyalty to
 * freeze it, so its best plan gains more from being warmed through again.
 */
const TIMED_DAY: Manner = {
  ...TIMED,
  temperature: [3, 0.12],
  descents: {lengths: [15], growth: 2, polish: {share: 0.6, from: 0.4}}
};

/** Territories form as if there were no windows. Only then are the visits brought on time. */
const TIMED_WEEK: Manner = {
  temperature: [10, 0.12],
  firstOvertimePrice: 1,
  firstLatenessPrice: 0.08,
  allCare: {firstSoftness: 2000, lastEvenShare: 0.9},
  reorderShare: 0.1,
  longDriveShare: 0.2,
  wholePatientShare: 0.7,
  nearbyPatients: 3,
  descents: {lengths: [8, 25, 80, 420], growth: 2, polish: {share: 0.1, from: 0.7}}
};

/** All but the last are sketches. That one is long, since a reader waits about that long. */
const FRONT_ROUNDS = {...PLAIN.descents, lengths: [4, 16, 210], growth: 2, fewestPatients: 200};
/** By the clock an iteration takes three times as long. */
const TIMED_FRONT_ROUNDS = {...FRONT_ROUNDS, lengths: [3, 10, 70], fewestPatients: 150};

/** A front is as good as its trunk, which gains from a colder end and from minding the long drives. */
const FRONT: Manner = {
  ...TIMED_WEEK,
  temperature: [6, 0.07],
  firstOvertimePrice: 10,
  wholePatientShare: 0.6,
  longDriveShare: 0.5
};

export function mannerOf({week, settings, mending}: EngineContext): Manner {
  const front = keepsPool(settings.method);
  if (!week.timed) return front ? {...FRONT, descents: FRONT_ROUNDS} : PLAIN;
  const manner = week.days.length === 1 ? TIMED_DAY : mending ? TIMED : TIMED_WEEK;
  return front ? {...manner, descents: TIMED_FRONT_ROUNDS} : manner;
}
