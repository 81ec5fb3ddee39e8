import type {Week} from "../model/week.js";
import {Random} from "../random.js";
import type {ScoredPlan} from "../search/archive.js";
import type {Settings} from "../settings.js";
import {noiseOf} from "./noise.js";
import {drawScenarios, type Scenarios} from "./scenarios.js";
import {simulatedScore, type Judging, type Onlookers} from "./simulate.js";

export type Length = "short" | "long";
export type Judge = (candidate: ScoredPlan, onlookers?: Onlookers) => ScoredPlan;

/** Every thread sees the same scenarios, so that their plans can be compared. The long ones are not the short ones. */
function scenariosOf(week: Week, settings: Settings, length: Length): Scenarios {
  const random = new Random(settings.seed, `${length} simulation`);
  return drawScenarios(week, noiseOf(settings), settings[`${length}Scenarios`], random);
}

/** Adds what the simulation says to a plan that has not been simulated. */
export function judgeBy(week: Week, settings: Settings, length: Length, simulate?: Judging["simulate"]): Judge {
  let scenarios: Scenarios | undefined;
  return (candidate, onlookers) => {
    if (candidate.expected) return candidate;
    scenarios ??= scenariosOf(week, settings, length);
    return {...candidate, ...simulatedScore(week, candidate, scenarios, {...settings, ...onlookers, simulate})};
  };
}
