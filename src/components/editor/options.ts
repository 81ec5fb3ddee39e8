import type {ReadonlySignal} from "@preact/signals-core";

export interface EditorOptions {
  readonly language: "javascript" | "markdown";
  readonly label: ReadonlySignal<string>;
  /** By CodeMirror's names for keys, such as "Shift-Enter". */
  readonly keys?: Readonly<Record<string, () => unknown>>;
  /** The values whose names and members are offered as completions. */
  readonly scope?: () => object;
  /** From 1. */
  readonly faultyLine?: ReadonlySignal<number | undefined>;
}
