// A reader's functions on their way to a worker: each as its text, with all that it uses from around it.

/** A function as its author wrote it. */
export interface Origin {
  readonly source: string;
  /** Where it begins, so that an error in a worker names the same file or cell, and line. */
  readonly file?: string;
  readonly line?: number;
  /** The names that it takes from around it, with their values now. */
  readonly uses: Readonly<Record<string, unknown>>;
}

/** Modules that a worker can load for itself, so that their exports travel by name. */
export type Modules = Readonly<Record<string, () => Promise<object>>>;

export interface Sender {
  /** Undefined where the function's surroundings cannot be seen. */
  originOf(fn: object): Origin | undefined;
  readonly modules: Readonly<Record<string, object>>;
}

/** What cannot leave the thread on which it was made. The message says why. */
export class Unsendable extends Error {}

interface Stand {
  $function?: Origin;
  $export?: readonly [module: string, name?: string];
}

const isObject = (value: unknown): value is object => Object(value) === value;
const isPlain = (value: object): boolean => [Object.prototype, null].includes(Object.getPrototypeOf(value));
const clonesWhole = (value: object): boolean =>
  ArrayBuffer.isView(value) || value instanceof Date || value instanceof RegExp;

/** Every function in the options, by its path, such as `moves.3` or `noise.service`. */
export function functionsIn(value: unknown, path = "", seen = new Set<unknown>()): [path: string, fn: object][] {
  if (typeof value === "function") return [[path, value]];
  if (!isObject(value) || clonesWhole(value) || seen.has(value)) return [];
  seen.add(value);
  const inside: [unknown, unknown][] =
    value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
  return inside.flatMap(([key, item]) =>
    isObject(item) ? functionsIn(item, path ? `${path}.${key}` : String(key), seen) : []
  );
}

/** Copies a container, and notes the copy first, so that whatever is shared or circular stays so. */
function copyOf(value: object, copies: Map<unknown, unknown>, copy: (item: unknown, key?: string) => unknown): object {
  const noted = <T>(made: T): T => (copies.set(value, made), made);
  if (value instanceof Map) return [...value].reduce((map, [k, v]) => map.set(copy(k), copy(v)), noted(new Map()));
  if (value instanceof Set) return [...value].reduce((set, item) => set.add(copy(item)), noted(new Set()));
  const made = noted<object>(Array.isArray(value) ? new Array(value.length) : {});
  for (const [key, item] of Object.entries(value)) Reflect.set(made, key, isObject(item) ? copy(item, key) : item);
  return made;
}

/** Whether the text assigns to the name or to a part of it. A false alarm only costs the use of other cores. */
function changes(source: string, name: string): boolean {
  const target = String.raw`(?<![\w$]|[^.]\.)${name.replaceAll("$", "\\$")}(?![\w$])(\.[\w$]+|\[[^\n=;]*\])*`;
  const assigns = String.raw`\s*(\+\+|--|([-+*/%&|^?]{1,2}|<<|>>>?)?=(?![=>]))`;
  const calls = String.raw`\.(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)\(`;
  return new RegExp(String.raw`${target}(${assigns}|${calls})|(\+\+|--|delete )\s*${target}`).test(source);
}

/** The value with plain data in place of each function. Throws an Unsendable if a copy would act otherwise. */
export function pack<T>(value: T, {originOf, modules}: Sender): T {
  const copies = new Map<unknown, unknown>();
  for (const [module, exports] of Object.entries({...modules, Math})) {
    copies.set(exports, {$export: [module]} satisfies Stand);
    for (const name of Object.getOwnPropertyNames(exports)) {
      const part: unknown = Reflect.get(exports, name);
      if (isObject(part)) copies.set(part, {$export: [module, name]} satisfies Stand);
    }
  }

  function packFunction(fn: object, name: string): Stand {
    const origin = Object.keys(fn).length === 0 ? originOf(fn) : undefined;
    if (!origin || /^class\b[^]*\b(extends|static)\b/.test(origin.source)) {
      throw new Unsendable(`${name} is a function that cannot be copied`);
    }
    const changed = Object.keys(origin.uses).find((used) => changes(origin.source, used));
    if (changed) throw new Unsendable(`${name} changes ${changed}, which lies outside it`);
    const stand: Stand = {};
    copies.set(fn, stand);
    return Object.assign(stand, {$function: {...origin, uses: copy(origin.uses)}});
  }

  function copy(item: unknown, name = "an item"): unknown {
    if (!isObject(item) || clonesWhole(item)) return item;
    if (copies.has(item)) return copies.get(item);
    if (typeof item === "function") return packFunction(item, item.name || name);
    const isData = isPlain(item) || Array.isArray(item) || [Map, Set].some((kind) => item.constructor === kind);
    const isLive = Object.values(Object.getOwnPropertyDescriptors(item)).some(
      (property) => property.get || typeof property.value === "symbol"
    );
    if (!isData || isLive) throw new Unsendable(`${name} is not plain data`);
    return copyOf(item, copies, copy);
  }
  return copy(value) as T;
}

/** The function, and another that gives it its surroundings, which may hold the function itself. */
function revive({source, file, line = 1, uses}: Origin): [fn: object, bind: (values: unknown[]) => void] {
  const names = Object.keys(uses);
  const evaluate = (expression: string): ReturnType<typeof revive> =>
    (0, eval)(
      `"use strict"; let ${[...names, "$$"]}; [${"\n".repeat(line - 1)}${expression}, ($$) => ([${names}] = $$)]` +
        (file ? `\n//# sourceURL=${file}` : "")
    );
  try {
    return evaluate(source);
  } catch {
    // A method, as in {accept(trial) {…}}, is written with no keyword.
    return evaluate(`Object.values({${source}})[0]`);
  }
}

function modulesNamedIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (!isObject(value) || clonesWhole(value) || seen.has(value)) return [];
  seen.add(value);
  const {$export} = value as Stand;
  if ($export) return [$export[0]];
  const inside = value instanceof Map || value instanceof Set ? [...value] : Object.values(value);
  return inside.flatMap((item) => modulesNamedIn(item, seen));
}

/** The reverse of `pack`. It runs code, so it is only ever given what `pack` made in this very program. */
export async function unpack<T>(value: T, modules: Modules): Promise<T> {
  const loaded: Record<string, object> = {Math};
  for (const name of modulesNamedIn(value)) loaded[name] ??= await modules[name]();
  const copies = new Map<unknown, unknown>();

  function copy(item: unknown): unknown {
    if (!isObject(item) || clonesWhole(item)) return item;
    if (copies.has(item)) return copies.get(item);
    const {$function, $export} = item as Stand;
    if ($export) return $export[1] ? Reflect.get(loaded[$export[0]], $export[1]) : loaded[$export[0]];
    if (!$function) return copyOf(item, copies, copy);
    const [fn, bind] = revive($function);
    copies.set(item, fn);
    bind(Object.values($function.uses).map(copy));
    return fn;
  }
  return copy(value) as T;
}
