import {InputError} from "../io/input-error.js";
import {optionsOf, warnOfUnknown} from "../io/unknown-options.js";
import {stated, tourEntries, type PlanEntry} from "../io/plan-file.js";
import {parseSettings} from "../io/settings.js";
import {parseWeek} from "../io/week.js";
import type {ExactJob, Proof} from "../runner/exact.js";
import {LINEAR_TERMS, type LinearTerm} from "../solver/exact/exact-front.js";
import {sizeFault} from "../solver/exact/integer-model.js";
import {refuseRules} from "../solver/model/rules.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {indexWeek} from "../solver/model/index-week.js";
import type {Week} from "../solver/model/week.js";
import type {Weights} from "../solver/model/weights.js";

export interface ExactOptions {
  readonly seconds?: number;
  /** On a page, aborting drops the proof, and the promise rejects. */
  readonly signal?: AbortSignal;
}

interface ExactFile {
  readonly week: string;
  readonly run: Pick<Proof, "status" | "seconds"> & Pick<ExactJob, "weights" | "objectives"> & {method: "exact"};
}

export type ExactPlan = ExactFile & PlanEntry & {readonly format: "rounds-plan/1"};
export type ExactFront = ExactFile & {readonly format: "rounds-front/1"; readonly plans: PlanEntry[]};

export interface Exact {
  solveExact(week: WeekFile, options?: ExactOptions & {readonly weights?: Partial<Weights>}): Promise<ExactPlan>;
  exactFront(week: WeekFile, options?: ExactOptions & {readonly objectives?: readonly string[]}): Promise<ExactFront>;
}

/** No plan keeps the week's limit, or none was found in time. */
export class NoPlanError extends InputError {}

/** Throws an InputError if the week is too large for the integer model, or has rules that it does not know. */
export function exactWeek(file: WeekFile): Week {
  const week = indexWeek(parseWeek(file));
  refuseRules(week, "The exact model", "Use the tuned engine.");
  const fault = sizeFault(week);
  if (fault) throw new InputError([fault]);
  return week;
}

function linearPair(names: readonly string[]): readonly LinearTerm[] {
  const isLinear = (name: string): name is LinearTerm => LINEAR_TERMS.some((term) => term === name);
  if (Array.isArray(names) && names.length === 2 && names[0] !== names[1] && names.every(isLinear)) return names;
  throw new InputError([`An exact front takes two different objectives among ${LINEAR_TERMS.join(", ")}.`]);
}

export function exactWith(prove: (job: ExactJob, signal?: AbortSignal) => Promise<Proof>): Exact {
  async function proven(
    file: WeekFile,
    {seconds = 60, signal, weights: given}: ExactOptions & {weights?: Partial<Weights>},
    objectives?: readonly LinearTerm[]
  ): Promise<ExactFile & {plans: PlanEntry[]}> {
    const week = exactWeek(file);
    const {weights} = parseSettings({weights: given}, week).settings;
    if (!(seconds >= 0)) throw new InputError([`seconds must be a number, 0 or more, not ${seconds}.`]);
    const {status, plans, seconds: spent} = await prove({week, seconds, weights, objectives}, signal);
    if (status === "infeasible") throw new NoPlanError(["No plan can keep the limit on overtime."]);
    if (plans.length === 0) throw new NoPlanError(["No plan was found in time. Give more seconds."]);
    return {
      week: week.name,
      run: {method: "exact", status, weights, ...(objectives && {objectives}), seconds: Number(spent.toFixed(3))},
      plans: plans.map(({plan, objectives}) => ({objectives: stated(objectives), tours: tourEntries(week, plan)}))
    };
  }
  return {
    async solveExact(file, options = {}) {
      warnOfUnknown("solveExact", options, optionsOf<typeof options>()(["seconds", "signal", "weights"]));
      const {week, plans, run} = await proven(file, options);
      return {format: "rounds-plan/1", week, ...plans[0], run};
    },
    async exactFront(file, given = {}) {
      warnOfUnknown("exactFront", given, optionsOf<typeof given>()(["seconds", "signal", "objectives"]));
      const {objectives = ["cost", "loyalty"], seconds, signal} = given;
      return {format: "rounds-front/1", ...(await proven(file, {seconds, signal}, linearPair(objectives)))};
    }
  };
}
