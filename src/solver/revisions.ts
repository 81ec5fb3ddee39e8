import type {EngineName} from "./settings.js";

/**
 * Raise an engine's revision whenever its path changes, since a count of iterations replays a run only on the revision
 * that made it. An engine that is not listed, like a record that names no revision, is at 1.
 */
const REVISIONS: Partial<Record<EngineName, number>> = {tuned: 2};

export const FIRST_REVISION = 1;

export function revisionOf(engine: EngineName): number {
  return REVISIONS[engine] ?? FIRST_REVISION;
}

/** What to tell whoever uses a link or record that another revision made, or nothing if today's engine replays it. */
export function replayNotice(subject: string, engine: EngineName, revision = FIRST_REVISION): string | undefined {
  const today = revisionOf(engine);
  if (revision === today) return undefined;
  return `${subject} came from revision ${revision} of the ${engine} engine. This is revision ${today}, so the same settings give no exact replay.`;
}
