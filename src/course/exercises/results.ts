import {estimate} from "../../analysis/statistics.js";
import {fixed, listOf, percentChange} from "../../components/format.js";
import {frontOf} from "../../runner/trail.js";
import {visitCount} from "../../solver/model/week.js";
import type {Exercise} from "../exercise.js";

const USUAL = {week: "synthetic-01", iterations: "60"};

export const results: Exercise[] = [
  {
    title: "One row, one seed",
    question:
      "Each row of the tables is a single run. Rerun one week with three seeds. Do they agree to within 0.1, as the printed decimal suggests?",
    work(lab) {
      const scores = ["1", "2", "3"].map((seed) => lab.run(`seed ${seed}`, "ils", {...USUAL, seed}).bests[0].f);
      const span = Math.max(...scores) - Math.min(...scores);
      return {
        holds: span > 0.5,
        answer: `No: f is ${listOf(scores.map((f) => fixed(f)))}, a span of ${fixed(span)}. A difference of that size in one row means nothing. The mean over sixty weeks is far steadier, which is why the verdicts use it.`
      };
    }
  },
  {
    title: "The mean of a front",
    question:
      "Table 4.2 gives the mean loyalty of a pool. Is that about the loyalty of the plan that a manager would take from it?",
    work(lab) {
      const {
        results: [run],
        bests: [best]
      } = lab.run("MoILS on the first stand-in", "multiobjective", USUAL);
      const {mean} = estimate(frontOf(run).map(({loyalty}) => loyalty));
      return {
        holds: mean > 1.3 * best.loyalty,
        answer: `No. The mean is ${fixed(mean)}, while the plan with the lowest f has ${best.loyalty}. A mean follows wherever the pool happens to be crowded, and it can get worse when the front gains a plan. Compare fronts by dominance or by hypervolume.`
      };
    }
  },
  {
    title: "More visits",
    question:
      "The last stand-in has about a sixth more visits than the first. Does its workload u rise by much less than that, since a denser week is quicker to drive?",
    work(lab) {
      const [small, large] = ["synthetic-01", "synthetic-60"].map((week) =>
        lab.run(week, "ils", {week, engine: "tuned", iterations: "40000"})
      );
      const [visits, loads] = [
        [small, large].map(({week}) => visitCount(week)),
        [small, large].map(({bests}) => bests[0].u)
      ];
      return {
        holds: loads[1] / loads[0] - 1 > 0.6 * (visits[1] / visits[0] - 1),
        answer: `No. The visits change by ${percentChange(visits[0], visits[1], 0)} and u by ${percentChange(loads[0], loads[1], 0)}. Density saves only driving, which is the small part of a day. So u mostly measures the week and not the algorithm, and comparing it across different data says little.`
      };
    }
  }
];
