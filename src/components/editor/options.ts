import type {ReadonlySignal} from "@preact/signals-core";

export interface Suggestion {
  readonly label: string;
  readonly type: string;
  readonly detail?: string;
  readonly info?: string;
  /** From -99 to 99: how far up the list it moves. */
  readonly boost?: number;
  /** A line that choosing it adds at the top of the text. */
  readonly preamble?: string;
}

export interface Suggestions {
  /** Where the word begins that they complete. */
  readonly from: number;
  readonly options: readonly Suggestion[];
  /** Nothing else can stand here. */
  readonly isAll?: boolean;
}

export interface EditorOptions {
  readonly language: "javascript" | "markdown";
  readonly label: ReadonlySignal<string>;
  /** By CodeMirror's names for keys, such as "Shift-Enter". */
  readonly keys?: Readonly<Record<string, () => unknown>>;
  /** The values whose names and members are offered as completions. */
  readonly scope?: (before: string) => Promise<object>;
  /** More completions, given the text before the cursor. */
  readonly suggest?: (before: string) => Promise<Suggestions | undefined>;
  /** From 1. */
  readonly faultyLine?: ReadonlySignal<number | undefined>;
}
