// For each import of each page and module, Framework hashes all that lies beneath it, and asks the disk about every file.
import {LoaderResolver} from "@observablehq/framework/dist/loader.js";

/** For a build, in which no source changes. It spares a third of Framework's own time. */
export function hashEachModuleOnce(): void {
  for (const method of ["resolveImportPath", "getLocalModuleHash"] as const) {
    const afresh = LoaderResolver.prototype[method];
    const known = new Map<string, unknown>();
    LoaderResolver.prototype[method] = function (path) {
      if (!known.has(path)) known.set(path, afresh.call(this, path));
      return known.get(path);
    };
  }
}
