import type {Week} from "../model/week.js";
import type {ObjectiveName} from "./dominance.js";

/** What a roster owes its patients and its nurses. */
const DUTIES = ["open", "leftOut", "lateness", "maxLateness", "overtime", "w", "overContract", "missedBreaks"];

/**
 * The duties that no objective of a front counts. They must not be traded away unseen: a plan with no visit at all
 * would be the whole front of driving against anything.
 */
export function dutiesOffFront({version, weights}: Week, objectives: readonly ObjectiveName[]): string[] {
  if (version < 3 || objectives.some((name) => ["cost", "f", "risk"].includes(name))) return [];
  return DUTIES.filter((name) => weights[name] > 0 && !objectives.includes(name));
}
