import {parseStart} from "../io/check-plan.js";
import {InputError} from "../io/input-error.js";
import type {PlanEntry} from "../io/plan-file.js";
import {parseSettings} from "../io/settings.js";
import {warnOfUnknown} from "../io/unknown-options.js";
import {parseWeek} from "../io/week.js";
import {Draft} from "../solver/draft/draft.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import {judgedByOwnTerms, termFaults} from "../solver/search/own-terms.js";
import type {RunOptions} from "./job.js";

/** A draft outside any run, on which to try a move: of a valid plan, or with every visit still to be inserted. */
export function draftOf(
  file: WeekFile,
  plan?: Pick<PlanEntry, "tours">,
  options: Pick<RunOptions, "weights" | "terms" | "parameters"> = {}
): Draft {
  warnOfUnknown("draftOf", options, ["weights", "terms", "parameters"]);
  InputError.throwIfAny(termFaults(options));
  const week = judgedByOwnTerms(indexWeek(parseWeek(file)), options);
  const {weights} = parseSettings(options, week).settings;
  return new Draft(week, plan && parseStart(week, plan), {weights});
}
