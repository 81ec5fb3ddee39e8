import {ARMS, CASES, keyOf, type Ablation} from "../analysis/ablation.js";
import {groupBy, range} from "../solver/lists.js";
import {indexWeek} from "../solver/model/week.js";
import {plansAtCpuSeconds} from "./cpu-run.js";
import {MACHINE} from "./harness.js";

export function measureAblation(seeds = 12): Ablation {
  const scores: Record<string, number[]> = {};
  for (const [name, arms] of groupBy(ARMS, (arm) => arm.name)) {
    const {week: file, seconds} = CASES[name];
    const week = indexWeek(file());
    // Otherwise the first arm would pay for compiling the engine.
    plansAtCpuSeconds(week, {}, [seconds]);
    for (const seed of range(seeds)) {
      for (const arm of arms) {
        const [[{objectives}]] = plansAtCpuSeconds(week, {without: arm.without, seed: String(seed + 1)}, [seconds]);
        (scores[keyOf(arm)] ??= []).push(Number(objectives.f.toFixed(2)));
      }
    }
  }
  return {machine: `${MACHINE}, as CPU time`, scores};
}
