declare module "@observablehq/framework/dist/resolvers.js" {
  /** Import specifiers that Framework serves from a fixed path. */
  export const builtins: Map<string, string>;
}
