import {auditPlan, type Audit} from "../../analysis/risk-audit.js";
import {fixed, percent} from "../../components/format.js";
import {bestOf} from "../../solver/search/best-plan.js";
import type {Exercise, Outcome} from "../exercise.js";

const USUAL = {iterations: "60"};

/** As the page audits them: MoILS's best plan, then MoSimILS's. */
function audits({week, results}: Outcome): Audit[] {
  return results.map(({settings, plans}) => auditPlan(week, bestOf(week, settings.weights, plans).plan, settings));
}

export const stochastic: Exercise[] = [
  {
    title: "No noise",
    question: "At a spread of 0, how do the fronts of MoILS and MoSimILS differ, given the same seed and iterations?",
    work(lab) {
      const [plain, simulated] = lab
        .run("spread 0", "stochastic", {...USUAL, spread: 0})
        .results.map(({plans}) => plans.map(({plan}) => String(plan.join("|"))).sort());
      return {
        holds: plain.join() === simulated.join(),
        answer: `Not at all: both hold the same ${plain.length} plans. Every scenario is the planned week, and scenarios are drawn from a stream of random numbers of their own, so the search takes the same path. It is a good first test of any simulation.`
      };
    }
  },
  {
    title: "Twice the spread",
    question:
      "Double the spread from 5 to 10 minutes. For the plan that ignores noise, does the price of noise (mean cost less cost on paper) less than double, double, or more than double?",
    work(lab) {
      const [small, large] = [5, 10]
        .map((spread) => audits(lab.run(`spread ${spread}`, "stochastic", {...USUAL, spread}))[0])
        .map(({cost, plannedCost}) => cost.mean - plannedCost);
      return {
        holds: large > 2 * small,
        answer: `More than double: from ${fixed(small)} to ${fixed(large)} minutes. Each tour's scatter doubles, but its slack before the end of the shift stays the same, so tours that were safe come into play.`
      };
    }
  },
  {
    title: "Planning for noise",
    question:
      "With the tuned engine, MoSimILS prices the risk of overtime in every move. On paper, is its best plan better or worse than MoILS's? And under noise?",
    work(lab) {
      const [blind, aware] = audits(lab.run("the tuned engine", "stochastic", {engine: "tuned", iterations: "60000"}));
      const [paper, real] = [
        [blind, aware].map((a) => a.plannedCost + a.loyalty),
        [blind, aware].map((a) => a.cost.mean + a.loyalty)
      ];
      return {
        holds: real[0] - real[1] > 10 * Math.abs(paper[1] - paper[0]),
        answer: `About the same on paper (f ${fixed(paper[1])} against ${fixed(paper[0])}), and far better under noise (${fixed(real[1])} against ${fixed(real[0])}). Room in the fullest tours costs next to nothing, and cuts the chance of any overtime from ${percent(blind.cost.overtimeChance)} to ${percent(aware.cost.overtimeChance)}.`
      };
    }
  }
];
