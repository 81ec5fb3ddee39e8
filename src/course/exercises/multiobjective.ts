import {dominatedShare, frameOf} from "../../analysis/fronts.js";
import {fixed, percent, percentChange} from "../../components/format.js";
import {frontOf} from "../../runner/trail.js";
import type {Exercise} from "../exercise.js";

const USUAL = {iterations: "100"};
const TUNED = {engine: "tuned", iterations: "100000"};

export const multiobjective: Exercise[] = [
  {
    title: "A shorter shift",
    question:
      "Cut the shift by half an hour, then by a whole hour. Does the second half hour cost about as much as the first?",
    work(lab) {
      const [full, less, least] = [0, 30, 60].map(
        (shiftCut) => lab.run(`a shift of ${480 - shiftCut}`, "multiobjective", {...USUAL, shiftCut}).bests[0]
      );
      const [tuned] = lab.run("420 with the tuned engine", "multiobjective", {...TUNED, shiftCut: 60}).bests;
      return {
        holds:
          least.cost - less.cost > 10 * Math.abs(less.cost - full.cost) &&
          least.cost > 1.3 * less.cost &&
          tuned.w > 0 &&
          tuned.w < least.w,
        answer: `Far more. The first cut takes mostly slack: the best plan's cost goes from ${fixed(full.cost)} to ${fixed(less.cost)}. The second takes it to ${fixed(least.cost)} (${percentChange(full.cost, least.cost, 0)}), as ${fixed(least.w, 0)} minutes of overtime count tenfold. But the tuned engine needs only ${fixed(tuned.w, 0)}, so the rest is the search's fault and not the shift's. A what-if tests the solver along with the week.`
      };
    }
  },
  {
    title: "Can a front go backwards?",
    question:
      "Run 20 iterations, then 100 with the same seed. Can a plan of the short run dominate a plan of the long one?",
    work(lab) {
      const [short, long] = ["20", "100"].map((iterations) =>
        frontOf(lab.run(`${iterations} iterations`, "multiobjective", {iterations}).results[0])
      );
      return {
        holds: dominatedShare(short, long) === 0 && dominatedShare(long, short) > 0,
        answer: `Never. The long run begins as the short one, and a plan leaves the pool only for one that dominates it. Here the long run dominates ${percent(dominatedShare(long, short))} of the short one's ${short.length} plans. With two different seeds there is no such promise.`
      };
    }
  },
  {
    title: "Is this the real front?",
    question:
      "No plan of the thesis engine's front dominates another. What share of them can a stronger search dominate?",
    work(lab) {
      const thesis = frontOf(lab.run("the thesis engine", "multiobjective", USUAL).results[0]);
      const tuned = frontOf(lab.run("the tuned engine", "multiobjective", {...TUNED, iterations: "160000"}).results[0]);
      const [before, after] = [thesis, tuned].map((front) => fixed(frameOf([front]).best.cost));
      return {
        holds: dominatedShare(tuned, thesis) > 2 / 3,
        answer: `Most of them: ${percent(dominatedShare(tuned, thesis))}, and the lowest cost goes from ${before} to ${after}. A pool is non-dominated only among the plans that its search has met. Some of the trade-off that it shows is the search's weakness, and not the problem's nature.`
      };
    }
  }
];
