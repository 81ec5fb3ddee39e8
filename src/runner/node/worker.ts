import {parentPort} from "node:worker_threads";
import {expose} from "comlink";
import type {BatchWorker} from "../batch.js";
import {Lane} from "../lane.js";
import {LiveRun} from "../live-run.js";
import {receive} from "../own/post.js";
import {guardThisThread} from "./guard.js";
import {MODULES} from "./modules.js";
import {endpointOf} from "./threads.js";

const batchWorker: BatchWorker = {
  solve: async (job) => new LiveRun(await receive(job, MODULES), job.isPacked ? {guard: guardThisThread} : {}).finish()
};

expose(Object.assign(new Lane(MODULES), batchWorker), endpointOf(parentPort!));
