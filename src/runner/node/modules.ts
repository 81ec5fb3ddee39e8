import type {Modules, Sender} from "../own/parcel.js";
import {originFinder} from "./inspect.js";

/** What a reader's function may use in a worker. It lies above this layer, and is loaded only if she does. */
export const MODULES: Modules = {library: () => import("../../library/common.js")};

export async function nodeSender(): Promise<Sender> {
  return {originOf: await originFinder(), modules: {library: await MODULES.library()}};
}
