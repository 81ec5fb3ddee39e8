// The scores of the best front known, under a hash of the week that they are true of.
import {readFileSync} from "node:fs";
import {hashOf} from "../analysis/experiment/definition.js";
import type {FrontFile} from "../io/plan-file.js";
import {builtInWeek} from "../library/weeks.js";

const {week, plans} = JSON.parse(readFileSync("data/results/best-known-front.json", "utf8")) as FrontFile;
const rows = plans.map(({objectives: {cost, loyalty, balance}}) => ({cost, loyalty, balance}));
process.stdout.write(JSON.stringify({[hashOf(builtInWeek(week))]: rows}));
