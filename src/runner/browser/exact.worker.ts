import {expose} from "comlink";
import {prove} from "../exact.js";
import {runShowdown} from "../showdown.js";

const exactWorker = {prove, runShowdown};

export type ExactWorker = typeof exactWorker;
expose(exactWorker);
