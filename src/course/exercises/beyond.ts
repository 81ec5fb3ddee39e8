import {fixed, percent} from "../../components/format.js";
import {lowerBound, optimalityGap} from "../../solver/exact/lower-bound.js";
import {TOLERANCE} from "../../solver/model/objectives.js";
import type {Exercise} from "../exercise.js";

/** A test has HiGHS prove it. */
export const TINY_OPTIMUM = 76.8;

export const beyond: Exercise[] = [
  {
    title: "Before any search",
    question:
      "The tuned engine's first plan is greedy: it places whole patients, one after another. Is that plan nearer to the thesis engine's first plan, or to its result after 20 iterations?",
    work(lab) {
      const {results, bests} = lab.run("20 iterations against none", "beyond", {iterations: "20_0_0"});
      const [first, searched, greedy] = [results[0].initial.objectives.f, bests[0].f, bests[1].f];
      return {
        holds: Math.abs(greedy - searched) < Math.abs(greedy - first),
        answer: `Nearer to the result. The thesis engine goes from ${fixed(first)} to ${fixed(searched)}, and the greedy plan has ${fixed(greedy)}. Most of that search is spent reuniting patients whom its construction had split. A construction that knows the objective need not split them.`
      };
    }
  },
  {
    title: "Follow the true score",
    question: "The smooth guide is not the objective. Does the tuned engine do better if it follows the true f?",
    work(lab) {
      const [, smooth] = lab.run("with the guide", "beyond", {iterations: "20_50000"}).bests;
      const [, sharp] = lab.run("without it", "beyond", {iterations: "20_50000", without: "smoothing"}).bests;
      return {
        holds: smooth.f < sharp.f,
        answer: `No: it ends at ${fixed(sharp.f)} against ${fixed(smooth.f)}. Under the true f, wasting the time of any nurse but the busiest is free, so the others fill up with needless driving, and then have no room to relieve her.`
      };
    }
  },
  {
    title: "Whose gap is it?",
    question:
      "On the tiny week, the tuned plan is some way above the lower bound. How much of that distance could a better search win?",
    work(lab) {
      const {week, bests} = lab.run("the tiny week", "beyond", {week: "tiny", iterations: "500_100000"});
      const bound = lowerBound(week).f;
      return {
        holds: bound < TINY_OPTIMUM && Math.abs(bests[1].f - TINY_OPTIMUM) < TOLERANCE,
        answer: `None. The bound is ${fixed(bound)} and the plan's f is ${fixed(bests[1].f)}, "at most ${percent(optimalityGap(bests[1].f, bound), 1)} from optimal". But HiGHS proves above that this f is the optimum. The whole gap is the bound's.`
      };
    }
  }
];
