import {createContext, Script} from "node:vm";
import {endlessLoop, type Guard} from "../own/patience.js";

const context = createContext();
const script = new Script("work()");
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Only a script's timeout can break into code that holds this very thread. It reaches all that the script calls. */
export const guardThisThread: Guard = (work, seconds) => {
  try {
    script.runInContext(Object.assign(context, {work}), {
      timeout: Math.min(Math.ceil(1000 * seconds), LONGEST_TIMEOUT),
      displayErrors: false
    });
  } catch (error) {
    throw (error as NodeJS.ErrnoException)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? endlessLoop(seconds) : error;
  } finally {
    context.work = undefined;
  }
};
