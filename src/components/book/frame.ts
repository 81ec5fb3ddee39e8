// Runs on every page, a reader's own too: see `head` in observablehq.config.ts.
import {addFigureTools, keepAnchorInView} from "./figure-tools.js";
import {nameInputs} from "./input-labels.js";
import {addOutline} from "./outline.js";
import {namePlots} from "./plot-labels.js";

const main = document.querySelector("main")!;
nameInputs(main);
namePlots(main);
addOutline(main);
addFigureTools(main);
keepAnchorInView();
