import {parentPort} from "node:worker_threads";
import {expose} from "comlink";
import {batchWorker} from "../batch.js";
import {Lane} from "../lane.js";
import {endpointOf} from "./threads.js";

expose(Object.assign(new Lane(), batchWorker), endpointOf(parentPort!));
