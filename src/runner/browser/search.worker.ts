// One of the extra threads of a run.
import {expose} from "comlink";
import {Lane} from "../lane.js";
import {MODULES} from "./modules.js";

expose(new Lane(MODULES));
