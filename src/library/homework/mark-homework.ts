import {InputError} from "../../io/input-error.js";
import {warnOfUnknown} from "../../io/unknown-options.js";
import {guardLoops} from "../../runner/own/origins.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import type {Answer, Tools} from "./assignment.js";
import type {Marking, RaceRow} from "./marking.js";

export interface HomeworkOptions {
  /** The assignment's own synthetic week, if absent. */
  readonly weeks?: readonly WeekFile[];
  /** 1 to 3, if absent. */
  readonly seeds?: readonly (string | number)[];
}

export type MarkHomework = (name: string, answer: Answer, options?: HomeworkOptions) => Promise<Marking>;

const CHECK_SECONDS = 10;

/** The assignments are loaded when they are first needed. */
export function markHomeworkWith(tools: Tools): MarkHomework {
  return async function markHomework(name, answer, options = {}) {
    warnOfUnknown("markHomework", options, ["weeks", "seeds"]);
    const {assignmentNamed, checksOf, heatsOf, markingOf, race} = await import("./marking.js");
    const assignment = assignmentNamed(name);
    if (typeof answer !== "function") throw new InputError([`Give markHomework your function ${assignment.answer}.`]);
    const checks = checksOf(assignment, answer, (work) => guardLoops(work, CHECK_SECONDS));
    const heats = checks[0].passed ? await heatsOf(assignment, tools, options.weeks, options.seeds) : [];
    const runs: RaceRow[] = [];
    for (const heat of heats) runs.push(await race(assignment, answer, heat, tools));
    return markingOf(assignment, checks, runs, heats.length);
  };
}
