// What the chapter "Beyond the thesis" opens on: the tiny week's optimum.
import {BUILT_IN_WEEKS} from "../io/catalogue.js";
import {runShowdown} from "../runner/showdown.js";

process.stdout.write(JSON.stringify(await runShowdown(BUILT_IN_WEEKS.tiny.recipe.patients!)));
