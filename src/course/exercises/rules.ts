import {auditPlan} from "../../analysis/risk-audit.js";
import {sum} from "../../solver/lists.js";
import {fixed} from "../../components/format.js";
import {bestOf} from "../../solver/search/best-plan.js";
import type {Exercise, Lab, Outcome} from "../exercise.js";

const USUAL = {iterations: "36000"};

function atWidth(lab: Lab, windowWidth: number): Outcome {
  return lab.run(`windows of ${windowWidth} min`, "rules", {...USUAL, windowWidth});
}

export const rules: Exercise[] = [
  {
    title: "The price of a promise",
    question:
      "Narrow the windows from 240 minutes to 135, and then by as much again, to 30. Does the second step raise the lowest f by less than the first, by about as much, or by far more?",
    work(lab) {
      const [wide, middle, narrow] = [240, 135, 30].map((width) => atWidth(lab, width).bests[0].f);
      return {
        holds: narrow - middle > 2 * Math.abs(middle - wide),
        answer: `By far more: f goes from ${fixed(wide)} to ${fixed(middle)}, and then to ${fixed(narrow)}. While a window is several visits wide, some good order still fits it. Once it is about as short as a visit, windows that overlap need a nurse each.`
      };
    }
  },
  {
    title: "Miles for minutes",
    question:
      "Windows move no patient and add no visit. Does the team drive any more with windows of 30 minutes than with windows of 240?",
    work(lab) {
      const [wide, narrow] = [240, 30].map((width) => atWidth(lab, width).bests[0]);
      return {
        holds: narrow.travel > wide.travel && narrow.loyalty > wide.loyalty,
        answer: `Yes: ${fixed(narrow.travel, 0)} minutes in the week against ${fixed(wide.travel, 0)}, in the plan with the lowest f. The clock now sets the order, as on the ring. Patients also meet more nurses (loyalty ${narrow.loyalty} against ${wide.loyalty}), since the usual one is often due elsewhere.`
      };
    }
  },
  {
    title: "On time, on paper",
    question:
      "With windows of 60 minutes, every visit now runs up to 15 minutes short or long. MoILS ignores that, and MoSimILS plans for it. Whose best plan has the lower mean f, and does it still have late visits?",
    work(lab) {
      const spread = 15;
      const [blind, aware] = [
        atWidth(lab, 60),
        lab.run("planning for noise", "rules", {...USUAL, windowWidth: 60, method: "mosimils", spread})
      ].map(({week, results: [{settings, plans}]}) => {
        const {plan} = bestOf(week, settings.weights, plans);
        const {cost, loyalty, visits} = auditPlan(week, plan, {spread, scenarios: 2000});
        return {
          f: cost.mean + week.weights.loyalty * loyalty,
          lateVisits: sum(visits.map(({lateChance}) => lateChance))
        };
      });
      return {
        holds: aware.f < blind.f && aware.lateVisits < blind.lateVisits && aware.lateVisits > 0.1,
        answer: `MoSimILS's, with ${fixed(aware.f)} against ${fixed(blind.f)}. It still has ${fixed(aware.lateVisits)} late visits in a mean week, against ${fixed(blind.lateVisits)}. Lateness has a price and no ban, so the search buys slack only while slack is the cheaper of the two.`
      };
    }
  }
];
