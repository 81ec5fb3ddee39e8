import {fixed} from "../../components/format.js";
import {lowerBound} from "../../solver/exact/lower-bound.js";
import type {Exercise} from "../exercise.js";

const TUNED = {engine: "tuned", iterations: "60000"};

export const problem: Exercise[] = [
  {
    title: "What does loyalty cost?",
    question:
      "Give loyalty a weight of 0, so that any nurse may see any patient. Does the busiest nurse's day shrink by under 10 minutes, about 30, or about 100?",
    work(lab) {
      const [usual] = lab.run("the usual weights", "ils", TUNED).bests;
      const [free] = lab.run("loyalty at weight 0", "ils", {...TUNED, weightLoyalty: 0}).bests;
      return {
        holds: usual.u - free.u > 1 && usual.u - free.u < 10 && free.loyalty > 3 * usual.loyalty,
        answer: `By under 10: u falls from ${fixed(usual.u)} to ${fixed(free.u)}, while loyalty rises from ${usual.loyalty} to ${free.loyalty}. Most of a day is care, which no plan can shorten. Splitting patients saves only driving.`
      };
    }
  },
  {
    title: "Can everybody keep one nurse?",
    question: "Make loyalty a hundred times as important. Does it reach 0?",
    work(lab) {
      const {week, bests} = lab.run("loyalty at weight 100", "ils", {...TUNED, weightLoyalty: 100});
      const forced = lowerBound(week).loyalty;
      return {
        holds: forced > 0 && bests[0].loyalty === forced,
        answer: `No: it stops at ${forced}, and no search could do better. A nurse works five days, so a patient who needs six, or a pair of days that no nurse covers, must see a second one. Open "The split patients" under the plan to find them.`
      };
    }
  },
  {
    title: "Why is overtime in the score?",
    question:
      "The workload u is already a maximum. If overtime had a weight of 0, would tours stay within the shift all the same?",
    work(lab) {
      const [{u, w}] = lab.run("overtime at weight 0", "ils", {...TUNED, weightW: 0}).bests;
      return {
        holds: w > 60 && u < 480,
        answer: `No: the longest tour runs ${fixed(w, 0)} minutes over, although u is only ${fixed(u)}. A workload is a mean over the nurse's week, so a short day hides a very long one. Only w looks at single tours.`
      };
    }
  }
];
