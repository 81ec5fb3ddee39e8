import {expose} from "comlink";
import {batchWorker} from "../batch.js";
import {Lane} from "../lane.js";

expose(Object.assign(new Lane(), batchWorker));
