import {expose} from "comlink";
import {solveExactly, type ExactResult} from "../../solver/exact/optimum.js";
import type {Week} from "../../solver/model/week.js";
import {loadHighs} from "../highs.js";

const exactWorker = {
  async prove(week: Week, wasmUrl: string): Promise<ExactResult> {
    return solveExactly(week, await loadHighs(wasmUrl));
  }
};

export type ExactWorker = typeof exactWorker;
expose(exactWorker);
