// What the chapter "Beyond the thesis" opens on: the tiny week's optimum.
import {BUILT_IN_WEEKS} from "../io/catalogue.js";
import {runShowdown} from "../course/showdown.js";
import * as rounds from "../index.js";

process.stdout.write(JSON.stringify(await runShowdown(rounds, BUILT_IN_WEEKS.tiny.recipe.patients!)));
