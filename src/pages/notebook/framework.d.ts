// The parts of Observable Framework that the notebook uses. It ships no types for them.
declare module "observablehq:runtime" {
  export interface Observer {
    /** The element whose being in view `visibility` waits for. */
    _node?: Element;
    pending?(): void;
    fulfilled?(value: unknown): void;
    rejected?(error: unknown): void;
  }

  export interface Variable {
    define(name: string, inputs: readonly string[], definition: (...values: unknown[]) => unknown): Variable;
    delete(): void;
  }

  export interface Module {
    variable(observer: Observer): Variable;
  }

  export class Runtime {
    constructor(builtIns: Record<string, () => unknown>);
    module(): Module;
    dispose(): void;
  }

  export class RuntimeError extends Error {
    /** The variable that the error has come through. */
    input?: string;
  }

  export class Inspector {
    constructor(node: Element);
    fulfilled(value: unknown, name?: string): void;
  }
}

declare module "observablehq:stdlib" {
  export const Generators: {
    now(): unknown;
    dark(): unknown;
    input(element: Element): unknown;
    observe(start: (notify: (value: unknown) => void) => () => void): unknown;
  };
  export const Mutable: unknown;
  export const resize: unknown;
  export function FileAttachment(path: string): {href: string; json<T>(): Promise<T>};
}

declare module "npm:@observablehq/tex";

declare module "@observablehq/framework/dist/javascript/references.js" {
  export function findReferences(
    body: import("acorn").Node,
    options?: {globals: Set<string>}
  ): import("acorn").Identifier[];
}

declare module "@observablehq/framework/dist/javascript/declarations.js" {
  export function findDeclarations(body: import("acorn").Node, source: string): import("acorn").Identifier[];
}

declare module "@observablehq/framework/dist/javascript/assignments.js" {
  import type {Identifier, Node} from "acorn";

  export function checkAssignments(body: Node, references: Identifier[], source: string): void;
}
