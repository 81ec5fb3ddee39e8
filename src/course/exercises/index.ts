import {beyond} from "./beyond.js";
import {experiments} from "./experiments.js";
import {ils} from "./ils.js";
import {multiobjective} from "./multiobjective.js";
import {problem} from "./problem.js";
import {results} from "./results.js";
import {rules} from "./rules.js";
import {stochastic} from "./stochastic.js";

export const EXERCISES = {problem, ils, multiobjective, stochastic, beyond, rules, results, experiments};
