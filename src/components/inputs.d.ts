// Observable Inputs ships no types. Only this spelling of its name makes Framework add its stylesheet.
declare module "npm:@observablehq/inputs" {
  export type Input<T> = HTMLFormElement & {value: T};

  interface Labelled<T> {
    label?: string;
    value?: T;
  }

  export interface ChooserOptions<Item, T> extends Labelled<T> {
    format?: (item: Item) => string;
    valueof?: (item: Item) => unknown;
  }

  type Extent = readonly [min?: number, max?: number];

  export function range(extent: Extent, options?: Labelled<number> & {step?: number}): Input<number>;
  export function number(extent: Extent, options?: Labelled<number> & {step?: number}): Input<number>;
  export function text(options?: Labelled<string> & {type?: string}): Input<string>;
  export function toggle(options?: Labelled<boolean>): Input<boolean>;
  export function select<Item, T = Item>(items: Iterable<Item>, options?: ChooserOptions<Item, T>): Input<T>;
  export function radio<Item, T = Item>(items: Iterable<Item>, options?: ChooserOptions<Item, T>): Input<T>;
  export function checkbox<Item, T = Item[]>(items: Iterable<Item>, options?: ChooserOptions<Item, T>): Input<T>;
  export function file(options?: {label?: string; accept?: string; multiple?: boolean}): Input<unknown>;
  export function table<Row>(rows: Iterable<Row>, options?: Record<string, unknown>): Input<Row[]>;
}
