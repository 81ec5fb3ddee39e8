import {InputError, messageOf} from "../io/input-error.js";
import {minutesBySlot, workloads} from "../solver/model/objectives.js";
import {nursesByPatient} from "../solver/model/plan.js";
import {travelMinutes} from "../solver/model/week.js";
import type {RunOptions} from "../solver/run.js";
import type {Acceptance, Trial} from "../solver/search/acceptance.js";
import type {Removal} from "../solver/search/engine.js";
import type {Job} from "./live-run.js";

/** The body of a function, as the reader typed it. */
export interface ReaderRule {
  readonly kind: "acceptance" | "removal";
  readonly code: string;
}

/** A job that can be posted to a worker: a rule of the reader's travels as text. */
export interface SentJob extends Omit<Job, "acceptance" | "removal"> {
  readonly rule?: ReaderRule;
}

export interface OfferedPatient {
  readonly index: number;
  readonly nurses: number;
  /** That of the busiest of them. */
  readonly workload: number;
}

export interface RemovalChoice {
  readonly patients: OfferedPatient[];
  readonly count: number;
  readonly travel: (a: OfferedPatient, b: OfferedPatient) => number;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The parameters are the caller's own.
type OwnRule<Given, Answer> = (given: Given & {random: () => number} & Record<string, any>) => Answer;

/** A rule as a function. It is sent to a worker as text, so it sees only its one argument. */
export interface OwnRules {
  readonly accept?: OwnRule<Trial, boolean>;
  readonly remove?: OwnRule<RemovalChoice, OfferedPatient[]>;
  /** Plain values to add to that argument. */
  readonly parameters?: Readonly<Record<string, unknown>>;
}

/** The names that each kind of rule can use. */
export const GIVEN = {
  acceptance: ["current", "candidate", "iteration", "temperature", "random"],
  removal: ["patients", "count", "travel", "random"]
};

export function ruleFromFunction({accept, remove, parameters = {}}: OwnRules): ReaderRule | undefined {
  const rule = accept ?? remove;
  if (rule === undefined) return undefined;
  if (accept && remove) throw new InputError(["A run takes one rule of your own. Give accept or remove, not both."]);
  if (typeof rule !== "function") {
    throw new InputError(["accept and remove must be functions. For a built-in rule, use the option acceptance."]);
  }
  const kind = accept ? "acceptance" : "removal";
  // A method, as in {accept(trial) {…}}, is written with no keyword.
  const source = String(rule).replace(/^(accept|remove)\s*\(/, "function (");
  const values = Object.entries(parameters).map(
    ([name, value]) => `${JSON.stringify(name)}: ${typeof value === "number" ? value : JSON.stringify(value)}`
  );
  return {kind, code: `return (${source})({${[...values, ...GIVEN[kind]].join(", ")}});`};
}

function compile(code: string, names: readonly string[]): (...values: unknown[]) => unknown {
  const blame = (error: unknown): Error => {
    const hint =
      error instanceof ReferenceError
        ? `. A rule sees only what it is given: ${names.join(", ")}, and any parameters.`
        : "";
    return new Error(`Your rule failed: ${messageOf(error)}${hint}`);
  };
  let rule: (...values: unknown[]) => unknown;
  try {
    rule = new Function(...names, `"use strict";\n${code}`) as typeof rule;
  } catch (error) {
    throw blame(error);
  }
  return (...values) => {
    try {
      return rule(...values);
    } catch (error) {
      throw blame(error);
    }
  };
}

function acceptanceRule(code: string): Acceptance {
  const rule = compile(code, GIVEN.acceptance);
  return ({current, candidate, iteration, temperature}, random) => {
    const answer = rule(current, candidate, iteration, temperature, () => random.next());
    if (typeof answer !== "boolean") {
      throw new Error(`Your rule must return true or false, but returned ${String(answer)}.`);
    }
    return answer;
  };
}

function removalRule(code: string): Removal {
  const rule = compile(code, GIVEN.removal);
  return ({week, plan, count}, random) => {
    const loads = workloads(week, minutesBySlot(week, plan));
    const patients = nursesByPatient(week, plan)
      .map((nurses, index) => ({
        index,
        nurses: nurses.size,
        workload: Math.max(...[...nurses].map((nurse) => loads[nurse]))
      }))
      .filter(({nurses}) => nurses > 0);
    const offered = new Map<unknown, number>(patients.map((patient) => [patient, patient.index]));
    const travel = (a: unknown, b: unknown): number => travelMinutes(week, offered.get(a)! + 1, offered.get(b)! + 1);
    const chosen = rule(patients, count, travel, () => random.next());
    if (!Array.isArray(chosen) || !chosen.every((patient) => offered.has(patient))) {
      throw new Error("Your rule must return a list of items from `patients`, such as patients.slice(0, count).");
    }
    return [...new Set(chosen)].map((patient) => offered.get(patient)!);
  };
}

export function compileRule({kind, code}: ReaderRule): RunOptions {
  return kind === "acceptance" ? {acceptance: acceptanceRule(code)} : {removal: removalRule(code)};
}

export function withRule({rule, ...job}: SentJob): Job {
  return {...job, ...(rule && compileRule(rule))};
}
