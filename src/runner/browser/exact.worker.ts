import {expose} from "comlink";
import {runShowdown} from "../showdown.js";

const exactWorker = {runShowdown};

export type ExactWorker = typeof exactWorker;
expose(exactWorker);
