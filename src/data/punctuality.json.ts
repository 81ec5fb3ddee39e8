// What the figure "punctuality" of rules.md opens on, by spread. The figure's own function makes it.
import {functionInPage} from "../course/saved-runs.js";

const SPREAD = 10;
process.stdout.write(JSON.stringify({[SPREAD]: await functionInPage("rules", "punctuality")(SPREAD)}));
