import type {WeekFile} from "../../solver/model/week-file.js";
import type {AuditRisk} from "../measures.js";
import type {Solve} from "../solve.js";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- It is a student's, and the checks find out what it is.
export type Answer = (given: any) => any;

/** The library's own functions, which run in a worker or on this thread as the place demands. */
export interface Tools {
  readonly solve: Solve;
  readonly auditRisk: AuditRisk;
}

/** Says what is wrong and what to do about it, or nothing if all is well. It may also throw. */
export type Check = (answer: Answer) => string | undefined | false;

export interface Assignment {
  /** The name of the function that the student writes. */
  readonly answer: string;
  /** By what each one asks for. The first is that the answer works at all: if it fails, nothing else is tried. */
  readonly checks: Readonly<Record<string, Check>>;
  /** What is measured, and what the answer has to beat. */
  readonly measure: string;
  readonly baseline: string;
  /** The built-in week on which students practise. */
  readonly week: string;
  readonly higherIsBetter?: boolean;
  /** One run of the answer or, without one, of the baseline. The same week and seed give the same value. */
  run(week: WeekFile, seed: string, tools: Tools, answer?: Answer): Promise<number>;
}
