// What the rules chapter's figure on noise opens on. The figure makes the same call when its slider moves.
import {comparePunctuality, PUNCTUALITY} from "../analysis/punctuality.js";
import {builtInWeek} from "../io/catalogue.js";
import {withWindowWidth} from "../io/generator/windows.js";
import {indexWeek} from "../solver/model/week.js";

const week = indexWeek(withWindowWidth(builtInWeek(PUNCTUALITY.week)!, PUNCTUALITY.windowWidth));
process.stdout.write(JSON.stringify(comparePunctuality(week, PUNCTUALITY.spread)));
