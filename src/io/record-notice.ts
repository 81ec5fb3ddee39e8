import * as v from "valibot";
import type {Week} from "../solver/model/week.js";
import {replayNotice} from "../solver/revisions.js";
import {ENGINES} from "../solver/settings.js";

const RECORD = v.object({run: v.object({engine: v.picklist(ENGINES), revision: v.optional(v.number())})});

/** Says so if another revision of its engine made this saved plan or front. One written by hand has no run to replay. */
export function recordNotice(data: unknown, week?: Week): string | undefined {
  if (!v.is(RECORD, data)) return undefined;
  const [subject, method] =
    "plans" in data ? (["The saved front", "moils"] as const) : (["The saved plan", "ils"] as const);
  return replayNotice(subject, {method, ...data.run}, week);
}
