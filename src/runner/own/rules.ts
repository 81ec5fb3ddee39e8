// The options `accept` and `remove`, as the acceptance rule and the removal that an engine takes.
import {InputError, messageOf} from "../../io/input-error.js";
import {minutesBySlot, workloads} from "../../solver/model/objectives.js";
import {nursesByPatient} from "../../solver/model/plan.js";
import {travelMinutes} from "../../solver/model/week.js";
import type {RunOptions} from "../../solver/run.js";
import type {Acceptance, Trial} from "../../solver/search/acceptance.js";
import type {Removal} from "../../solver/search/engine.js";
import {sourceOf} from "./origins.js";

/** A rule as a result records it: the body of a function, which nothing ever runs. */
export interface ReaderRule {
  readonly kind: "acceptance" | "removal";
  readonly code: string;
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

export interface OwnRules {
  /** Your acceptance rule: whether to go on from the candidate. Lower scores are better. */
  readonly accept?: OwnRule<Trial, boolean>;
  /** Your choice of the patients that a perturbation takes out of the plan. */
  readonly remove?: OwnRule<RemovalChoice, OfferedPatient[]>;
  /** Values to add to the argument of your functions. */
  readonly parameters?: Readonly<Record<string, unknown>>;
}

const GIVEN = {
  acceptance: ["current", "candidate", "iteration", "temperature", "random"],
  removal: ["patients", "count", "travel", "random"]
};

export function parseRules({accept, remove, parameters}: OwnRules): OwnRules {
  if ([accept, remove].some((rule) => rule !== undefined && rule !== null && typeof rule !== "function")) {
    throw new InputError(["accept and remove must be functions. For a built-in rule, use the option acceptance."]);
  }
  return {accept, remove, parameters};
}

export function recordOf({accept, remove, parameters = {}}: OwnRules): ReaderRule | undefined {
  const rule = accept ?? remove;
  if (!rule) return undefined;
  const kind = accept ? "acceptance" : "removal";
  // A method, as in {accept(trial) {…}}, is written with no keyword.
  const source = sourceOf(rule).replace(/^(accept|remove)\s*\(/, "function (");
  const values = Object.entries(parameters).map(
    ([name, value]) => `${JSON.stringify(name)}: ${typeof value === "number" ? value : JSON.stringify(value)}`
  );
  return {kind, code: `return (${source})({${[...values, ...GIVEN[kind]].join(", ")}});`};
}

/** The error keeps its stack, which names her cell or file, and the line. */
function blamed<Given, Answer>(rule: (given: Given) => Answer, given: Given): Answer {
  try {
    return rule(given);
  } catch (cause) {
    const error = new Error(`Your rule failed: ${messageOf(cause)}`);
    throw Object.assign(error, cause instanceof Error && {stack: `${error}\n${cause.stack}`});
  }
}

function acceptanceRule(accept: NonNullable<OwnRules["accept"]>, parameters: object): Acceptance {
  return (trial, random) => {
    const answer = blamed(accept, {...parameters, ...trial, random: () => random.next()});
    if (typeof answer !== "boolean") {
      throw new Error(`Your rule must return true or false, but returned ${String(answer)}.`);
    }
    return answer;
  };
}

function removalRule(remove: NonNullable<OwnRules["remove"]>, parameters: object): Removal {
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
    const chosen = blamed(remove, {...parameters, patients, count, travel, random: () => random.next()});
    if (!Array.isArray(chosen) || !chosen.every((patient) => offered.has(patient))) {
      throw new Error("Your rule must return a list of items from `patients`, such as patients.slice(0, count).");
    }
    return [...new Set(chosen)].map((patient) => offered.get(patient)!);
  };
}

export function withRules<O extends RunOptions & OwnRules>(options: O): O {
  const {accept, remove, parameters = {}} = options;
  return {
    ...options,
    ...(accept && {acceptance: acceptanceRule(accept, parameters)}),
    ...(remove && {removal: removalRule(remove, parameters)})
  };
}
