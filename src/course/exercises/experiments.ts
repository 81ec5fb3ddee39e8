import {compareVariants, meanOverSeeds} from "../../analysis/experiment/summary.js";
import {fixed} from "../../components/format.js";
import type {Exercise} from "../exercise.js";

const SMALL = {weeks: ["medium"], sweeps: [], seeds: 8, settings: {iterations: 60}};

export const experiments: Exercise[] = [
  {
    title: "Against random restart",
    question:
      "Random restart gives the same local search a newly constructed plan each time. With equal iterations on the medium week, does ILS beat it by more than luck?",
    work(lab) {
      const test = compareVariants(
        lab.experiment("the two engines", {...SMALL, engines: ["thesis", "restart"]}),
        "thesis",
        "restart",
        "f"
      )!;
      return {
        holds: test.mean > 0 && test.p < 0.05,
        answer: `Yes. Restart's f is ${fixed(test.mean)} higher on average (95% interval ${fixed(test.low)} to ${fixed(test.high)}), and higher in ${test.higher} of ${test.count} pairs. Keeping most of a good plan is worth more than variety.`
      };
    }
  },
  {
    title: "How many seeds?",
    question: "Go from 3 seeds to 12. The standard error halves. Does the 95% interval of the mean halve too?",
    work(lab) {
      const [few, many] = [3, 12].map((seeds) =>
        meanOverSeeds(lab.experiment(`${seeds} seeds`, {...SMALL, engines: ["thesis"], seeds}), ({f}) => f)
      );
      const margins = [few, many].map(({mean, high}) => high - mean);
      const factors = [few, many].map(({deviation, count}, index) => (margins[index] * Math.sqrt(count)) / deviation);
      return {
        holds: factors[0] > 1.5 * factors[1],
        answer: `For the same scatter it shrinks by more. Three runs say little about their own scatter, so Student's factor is ${fixed(factors[0])} for them, against ${fixed(factors[1])} for twelve. Here the interval goes from ±${fixed(margins[0], 2)} to ±${fixed(margins[1], 2)}, but the first of those is itself largely luck: three other seeds could give half of it, or double.`
      };
    }
  },
  {
    title: "Does a rule carry over?",
    question: "The thesis engine does well when it accepts every plan. Does the tuned engine?",
    work(lab) {
      const sweeps = [{parameter: "acceptance" as const, values: ["always", "annealing"]}];
      const rows = lab.experiment("both rules", {...SMALL, engines: ["tuned"], sweeps, settings: {iterations: 10_000}});
      const test = compareVariants(rows, "tuned, acceptance annealing", "tuned, acceptance always", "f")!;
      return {
        holds: test.mean > 0 && test.p < 0.05,
        answer: `No: f is ${fixed(test.mean)} higher, and higher in ${test.higher} of ${test.count} pairs. The thesis engine repairs every shake with a full local search. The tuned engine has next to none, and relies on rejecting bad changes. The parts of a metaheuristic have to be chosen together.`
      };
    }
  }
];
