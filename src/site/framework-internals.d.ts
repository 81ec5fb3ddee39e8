declare module "@observablehq/framework/dist/resolvers.js" {
  /** Import specifiers that Framework serves from a fixed path. */
  export const builtins: Map<string, string>;
}

declare module "@observablehq/framework/dist/loader.js" {
  export class LoaderResolver {
    resolveImportPath(path: string): unknown;
    getLocalModuleHash(path: string): unknown;
  }
}
