import {Draft} from "../../solver/draft/draft.js";
import type {ScoredPlan} from "../../solver/search/archive.js";
import {withDefaults} from "../../solver/settings.js";
import {judgeBy} from "../../solver/simulation/judge.js";
import type {Answer, Assignment} from "./assignment.js";
import {repeatable, settled, shown} from "./practice.js";

const UNCERTAIN = {
  noise: {service: {shape: "lognormal", cv: 0.4}, travel: {shape: "lognormal", cv: 0.4}},
  risk: {cvar: 0.9},
  shortScenarios: 100
} as const;
const ITERATIONS = 400;
const PRACTICE_ITERATIONS = 60;

/** A short search on a week whose shifts only just hold its plan. Returns what it committed, and how often it simulated. */
function practise(search: Answer): {draft: Draft; committed: ScoredPlan[]; simulations: number; iterations: number} {
  const {draft: start, random} = settled();
  const longest = Math.max(...start.tours.map(({minutes}) => minutes));
  const week = {...start.week, shifts: start.week.shifts.map((shift) => ({...shift, minutes: longest}))};
  const simulate = judgeBy(week, withDefaults(UNCERTAIN, week), "short");
  const seen = {committed: [] as ScoredPlan[], simulations: 0, iterations: 0};
  const draft = new Draft(week, start.snapshot().plan, {
    judge: (plan) => (seen.simulations++, simulate(plan)),
    onOffer: (plan) => seen.committed.push(plan)
  });
  const steps = search({draft, random, week, iterations: PRACTICE_ITERATIONS});
  if (typeof steps?.next !== "function") {
    throw new Error(
      `It returned ${shown(steps)}. Write function* protect, with a star, and yield after each iteration.`
    );
  }
  while (seen.iterations < PRACTICE_ITERATIONS && !steps.next().done) seen.iterations++;
  return {draft, ...seen};
}

export const noise: Assignment = {
  answer: "protect",
  measure: "f in the worst tenth of 2,000 unseen weeks",
  baseline: "the plan made on paper",
  week: "medium",
  checks: {
    "It yields after each iteration, and goes on"(search) {
      const {iterations} = practise(search);
      return (
        iterations < PRACTICE_ITERATIONS &&
        `It ended after ${iterations} iterations. Loop for ever, with a yield in each turn: the run stops it.`
      );
    },
    "It commits whole plans"(search) {
      return (
        practise(search).committed.length === 0 &&
        `In ${PRACTICE_ITERATIONS} iterations it committed no plan with every visit in it. The run keeps only what draft.commit() offers.`
      );
    },
    "It asks the simulation"(search) {
      return (
        practise(search).simulations === 0 &&
        "It never called draft.simulatedScore(). On paper, a tour that ends a minute before its shift does looks as safe as one that ends an hour before."
      );
    },
    "It simulates at most three times an iteration"(search) {
      const {simulations} = practise(search);
      return (
        simulations > 3 * PRACTICE_ITERATIONS &&
        `It simulated ${simulations} times in ${PRACTICE_ITERATIONS} iterations. Simulations are the budget: remember the current plan's score, and choose moves by what is cheap to work out.`
      );
    },
    ...repeatable((search) => practise(search).draft.snapshot().plan)
  },
  async run(week, seed, {solve, auditRisk}, search) {
    const start = await solve(week, {seed, iterations: 10_000});
    const options = {...UNCERTAIN, seed, start, search, iterations: ITERATIONS, parameters: {iterations: ITERATIONS}};
    const plan = search ? await solve(week, {method: "simils", ...options}) : start;
    const {noise, risk} = UNCERTAIN;
    const {cost} = await auditRisk(week, plan, {noise, risk, seed, scenarios: 2000});
    return cost.cvar + plan.objectives.f - plan.objectives.cost;
  }
};
