import * as v from "valibot";
import {InputError, messageOf} from "./input-error.js";
import {jsonFault} from "./json-fault.js";

export const name = v.pipe(v.string("must be text in quotes"), v.nonEmpty("must not be empty"));

export const anyNumber = v.number("must be a number");

export function number(least: number, most: number, kind = "number"): v.GenericSchema<number> {
  const message = `must be a ${kind} from ${least} to ${most}`;
  const fits = (value: number): boolean => value >= least && value <= most && (kind === "number" || value % 1 === 0);
  return v.pipe(v.number(message), v.check(fits, message));
}

export function object<T extends v.ObjectEntries>(entries: T): v.ObjectSchema<T, string> {
  return v.object(entries, "must be an object in braces");
}

/** Programs in other languages write null for a field that they leave out. */
export function optional<In, Out>(
  schema: v.GenericSchema<In, Out>
): v.OptionalSchema<v.GenericSchema<In | null, Out | undefined>, undefined> {
  return v.optional(
    v.pipe(
      v.nullable(schema),
      v.transform((value) => value ?? undefined)
    )
  );
}

export function list<In, Out>(item: v.GenericSchema<In, Out>, most = Infinity): v.GenericSchema<unknown, Out[]> {
  return v.pipe(
    v.custom<In[]>(Array.isArray, "must be a list in square brackets"),
    v.maxLength(most, `must have at most ${most} entries (split the week into smaller ones)`),
    v.array(item)
  );
}

/** `services[3] (S4).minutes`: the position for a program, the id for a person. */
function placeOf(issue: v.BaseIssue<unknown>): string {
  const steps = (issue.path ?? []).map(({key, value}) => {
    if (typeof key !== "number") return `.${String(key)}`;
    const id = (value as {id?: unknown} | null)?.id;
    return typeof id === "string" ? `[${key}] (${id})` : `[${key}]`;
  });
  return steps.join("").slice(1);
}

/** Throws an InputError that lists every fault. */
export function parseWith<T>(schema: v.GenericSchema<unknown, T>, data: unknown, subject: string): T {
  const result = v.safeParse(schema, data);
  if (result.success) return result.output;
  const wrongFormat = result.issues.filter((issue) => placeOf(issue) === "format" && issue.input !== undefined);
  throw new InputError(
    (wrongFormat.length > 0 ? wrongFormat : result.issues).map((issue) => {
      const place = placeOf(issue) || subject;
      if (issue.input === undefined) return `${place} is missing. Add it, as docs/formats.md describes.`;
      if (issue.type === "strict_object" && issue.expected === "never") {
        return `${place} is unknown. What holds it ${issue.message}.`;
      }
      if (issue.type === "non_empty" || (/^(Array|Object)$/.test(issue.received) && issue.kind === "validation")) {
        return `${place} ${issue.message}.`;
      }
      return `${place} ${issue.message}, not ${issue.received.slice(0, 60)}.`;
    })
  );
}

/** Whether parsed JSON is an object with this field, by which one kind of file is told from another. */
export function hasField(data: unknown, field: string): boolean {
  return typeof data === "object" && data !== null && field in data;
}

export function parseJson(text: string, fileName: string): unknown {
  if (text.trim() === "") throw new InputError([`${fileName} is empty. Save it again, or choose another file.`]);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError([jsonFault(text, fileName, messageOf(error))]);
  }
}
