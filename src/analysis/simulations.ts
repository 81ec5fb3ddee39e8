import type {Plan} from "../solver/model/plan.js";
import type {Week} from "../solver/model/week.js";
import {rescore, type Rescored} from "./rescore.js";
import {auditPlan, type Audit, type AuditOptions} from "./risk-audit.js";

export interface Answers {
  audit: Audit;
  rescore: Rescored[];
}

export type Asked = [week: Week, plans: readonly Plan[], options: AuditOptions];

const SIMULATIONS: {[Name in keyof Answers]: (...asked: Asked) => Answers[Name]} = {
  audit: (week, [plan], options) => auditPlan(week, plan, options),
  rescore
};

/** Runs a simulation by its name, which is how it can be asked of a worker. */
export function runSimulation<Name extends keyof Answers>(name: Name, ...asked: Asked): Answers[Name] {
  return SIMULATIONS[name](...asked);
}

export type Simulator = <Name extends keyof Answers>(name: Name, ...asked: Asked) => Promise<Answers[Name]>;
