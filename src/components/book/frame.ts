// Runs on every page, a reader's own too: see `head` in observablehq.config.ts.
import {nameInputs} from "./input-labels.js";
import {addOutline} from "./outline.js";
import {namePlots} from "./plot-labels.js";

const main = document.querySelector("main")!;
nameInputs(main);
namePlots(main);
addOutline(main);
