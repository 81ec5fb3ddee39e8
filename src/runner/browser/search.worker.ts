// One of the extra threads of a run.
import {expose} from "comlink";
import {Lane} from "../lane.js";

expose(new Lane());
