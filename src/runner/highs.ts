import highs from "highs";
import type {MipSolver} from "../solver/exact/optimum.js";

type Loader = (options: {locateFile?: () => string}) => Promise<MipSolver>;

/** Node finds HiGHS's WebAssembly beside its script. A browser has to be told where it is. */
export function loadHighs(wasmUrl?: string): Promise<MipSolver> {
  return (highs as unknown as Loader)(wasmUrl ? {locateFile: () => wasmUrl} : {});
}
