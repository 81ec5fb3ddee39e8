import {InputError} from "../io/input-error.js";
import {checkOutput} from "./files.js";

/** Endings that tell other programs to expect something that is not JSON. */
const OTHER_FORMAT = /\.(csv|tsv|xlsx?|ods|html?|ics|svg|png|pdf)$/i;

/** As `checkOutput`, for a command that writes JSON. `exportable` is whether `rounds export` takes its result. */
export function checkJsonOutput(path: string | undefined, inputs: readonly string[] = [], exportable = false): void {
  if (path !== undefined && OTHER_FORMAT.test(path)) {
    const json = path.replace(OTHER_FORMAT, ".json");
    const wanted = /\.(csv|html?|ics|svg)$/i.test(path) ? path : path.replace(OTHER_FORMAT, ".csv");
    const then = exportable ? `, and then run: rounds export ${inputs.join(" ")} ${json} --out ${wanted}` : ".";
    throw new InputError([`This command writes JSON, so it cannot write ${path}. Give --out ${json}${then}`]);
  }
  checkOutput(path, inputs);
}
