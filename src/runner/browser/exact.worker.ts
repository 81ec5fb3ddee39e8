import {expose} from "comlink";
import {prove} from "../exact.js";

const exactWorker = {prove};

export type ExactWorker = typeof exactWorker;
expose(exactWorker);
