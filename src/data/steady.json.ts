// What the figure "steady" of rules.md opens on. Its button makes the same run.
import {builtInWeek, solve, withPlannerWeights} from "../index.js";

const week = {...withPlannerWeights(builtInWeek("small-rules")), steadyMinutes: 0};
const {plans} = await solve(week, {method: "moils", objectives: ["travel", "drift"], iterations: 9000});
process.stdout.write(JSON.stringify(plans));
