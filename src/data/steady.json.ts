// What the figure "steady" of rules.md opens on. Its button makes the same run.
import {builtInWeek, solve} from "../index.js";

const week = {...builtInWeek("agency"), steadyMinutes: 0};
const {plans} = await solve(week, {method: "moils", objectives: ["travel", "drift"], iterations: 12000});
process.stdout.write(JSON.stringify(plans));
