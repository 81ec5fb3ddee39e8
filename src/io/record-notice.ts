import * as v from "valibot";
import {replayNotice} from "../solver/revisions.js";
import {ENGINES} from "../solver/settings.js";

const RECORD = v.object({run: v.object({engine: v.picklist(ENGINES), revision: v.optional(v.number())})});

/** Says so if another revision of its engine made this saved plan or front. One written by hand has no run to replay. */
export function recordNotice(data: unknown): string | undefined {
  if (!v.is(RECORD, data)) return undefined;
  return replayNotice("plans" in data ? "The saved front" : "The saved plan", data.run.engine, data.run.revision);
}
