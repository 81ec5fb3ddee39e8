import type {Modules} from "../own/parcel.js";

/** What a reader's function may use in a worker. It lies above this layer, and is loaded only if she does. */
export const MODULES: Modules = {
  library: () => import("../../library/common.js"),
  d3: () => import("d3")
};
