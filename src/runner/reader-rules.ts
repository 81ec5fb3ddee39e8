import {messageOf} from "../io/input-error.js";
import {minutesBySlot, workloads} from "../solver/model/objectives.js";
import {nursesByPatient} from "../solver/model/plan.js";
import {travelMinutes} from "../solver/model/week.js";
import type {RunOptions} from "../solver/run.js";
import type {Acceptance} from "../solver/search/acceptance.js";
import type {Removal} from "../solver/search/engine.js";

/** The body of a function, as the reader typed it. */
export interface ReaderRule {
  readonly kind: "acceptance" | "removal";
  readonly code: string;
}

function compile(code: string, names: readonly string[]): (...values: unknown[]) => unknown {
  const blame = (error: unknown): Error => new Error(`Your rule failed: ${messageOf(error)}`);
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
  const rule = compile(code, ["current", "candidate", "iteration", "temperature", "random"]);
  return ({current, candidate, iteration, temperature}, random) => {
    const answer = rule(current, candidate, iteration, temperature, () => random.next());
    if (typeof answer !== "boolean") {
      throw new Error(`Your rule must return true or false, but returned ${String(answer)}.`);
    }
    return answer;
  };
}

function removalRule(code: string): Removal {
  const rule = compile(code, ["patients", "count", "travel", "random"]);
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
