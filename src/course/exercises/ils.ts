import {fixed, percent} from "../../components/format.js";
import type {Exercise} from "../exercise.js";

const USUAL = {iterations: "100"};

export const ils: Exercise[] = [
  {
    title: "Who does the work?",
    question:
      "From the first plan to the best after 100 iterations, f falls a long way. What share of that fall comes from the first local search, before any perturbation?",
    work(lab) {
      const once = lab.run("no iterations", "ils", {iterations: "0"});
      const [first, settled, best] = [
        once.results[0].initial.objectives.f,
        once.bests[0].f,
        lab.run("100 iterations", "ils", USUAL).bests[0].f
      ];
      const share = (first - settled) / (first - best);
      return {
        holds: share > 0.8 && share < 1,
        answer: `${percent(share)}. One local search takes f from ${fixed(first)} to ${fixed(settled)}, and a hundred more take it to ${fixed(best)}. So a large gain over the initial plan says more about that plan than about the iteration. Judge a metaheuristic against its own local search.`
      };
    }
  },
  {
    title: "Shake everything",
    question:
      "At a strength of 100%, every patient is removed in every iteration. With the same number of iterations, is the result better or worse than at 20%?",
    work(lab) {
      const [usual] = lab.run("strength 20%", "ils", USUAL).bests;
      const [total] = lab.run("strength 100%", "ils", {...USUAL, strength: 1}).bests;
      return {
        holds: total.f > usual.f,
        answer: `Worse: f is ${fixed(total.f)} against ${fixed(usual.f)}. Nothing of the last plan survives, so each iteration is a fresh start, and the search cannot build on what it has found.`
      };
    }
  },
  {
    title: "Be picky",
    question:
      "The thesis accepts every new plan. In a short run, does accepting only better plans make much difference? Compare it with a change of seed.",
    work(lab) {
      const [always] = lab.run("the rule “always”", "ils", USUAL).bests;
      const [better] = lab.run("the rule “better”", "ils", {...USUAL, acceptance: "better"}).bests;
      const [reseeded] = lab.run("“always” with another seed", "ils", {...USUAL, seed: "2"}).bests;
      return {
        holds: [better, reseeded].every(({f}) => Math.abs(f / always.f - 1) < 0.015),
        answer: `No. The rule changes f from ${fixed(always.f)} to ${fixed(better.f)}, and merely changing the seed gives ${fixed(reseeded.f)}. Both changes are small, and one run cannot tell the rule's effect from luck. The experiment bench can sweep the rule over many seeds.`
      };
    }
  }
];
