import type {Week} from "./model/week.js";
import {keepsPool, simulates, type EngineName, type Method} from "./settings.js";

/**
 * Raise an engine's revision whenever a path of it changes, since a count of iterations replays a run only on the path
 * that made it. An engine that is not listed, like a record that names no revision, is at 1.
 */
const REVISIONS: Partial<Record<EngineName, number>> = {tuned: 4};

export const FIRST_REVISION = 1;

/** What a link or a record says of its run. */
export interface PastRun {
  readonly engine: EngineName;
  readonly method: Method;
  readonly revision?: number;
  readonly noise?: unknown;
  readonly risk?: unknown;
}

type WeekKind = Pick<Week, "timed" | "days">;

export function revisionOf(engine: EngineName): number {
  return REVISIONS[engine] ?? FIRST_REVISION;
}

/** The oldest revision that took today's path. */
function oldestAlike({engine, method, noise, risk}: PastRun, week?: WeekKind): number {
  const followsDelays = simulates(method) && (noise || risk || week?.timed);
  if (engine !== "tuned" || keepsPool(method) || followsDelays) return revisionOf(engine);
  return week?.timed && week.days.length > 1 ? 3 : 2;
}

/** What to tell whoever uses a link or record that another revision made, or nothing if today's engine replays it. */
export function replayNotice(subject: string, run: PastRun, week?: WeekKind): string | undefined {
  const {engine, revision = FIRST_REVISION} = run;
  const today = revisionOf(engine);
  if (revision >= oldestAlike(run, week) && revision <= today) return undefined;
  return `${subject} came from revision ${revision} of the ${engine} engine. This is revision ${today}, so the same settings give no exact replay.`;
}
