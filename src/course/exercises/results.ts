import {estimate} from "../../analysis/statistics.js";
import {fixed, movement, percentChange} from "../../components/format.js";
import {frontOf} from "../../runner/trail.js";
import type {Objectives} from "../../solver/model/objectives.js";
import {visitCount} from "../../solver/model/week.js";
import type {Exercise} from "../exercise.js";

const USUAL = {week: "synthetic-01", iterations: "60"};

export const results: Exercise[] = [
  {
    title: "Two phrases, or more time?",
    question:
      "Read literally, the thesis's search leaves a far worse loyalty. Can it make up for that with time? Give it ten times the iterations of our reading.",
    work(lab) {
      const run = (label: string, reading: string, iterations: string): Objectives =>
        lab.run(label, "ils", {...USUAL, reading, iterations}).bests[0];
      const [ours, short, long] = [
        run("our reading for 20", "ours", "20"),
        run("the literal reading for 20", "literal", "20"),
        run("for 200", "literal", "200")
      ];
      return {
        holds: short.f - long.f < 0.25 * (short.f - ours.f) && long.loyalty > 2 * ours.loyalty,
        answer: `No. With ten times the work f ${movement(short.f, long.f)}, where our reading has ${fixed(ours.f)}. Loyalty is still ${long.loyalty}, against ${ours.loyalty}. No move of the literal search sets out to take a patient from two nurses to one, and iterating cannot supply a move that the neighbourhood lacks.`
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
        holds: mean > 1.15 * best.loyalty,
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
