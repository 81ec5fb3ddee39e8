// Compiled cells as variables of Observable's runtime, which reruns whatever depends on a change.
import {Runtime, RuntimeError, type Module, type Observer} from "observablehq:runtime";
import {Generators} from "observablehq:stdlib";
import {InputError} from "../../io/input-error.js";
import {isStream, setAmongPageCells, type Stream} from "../../library/stream.js";
import {boundToCell, type Binding} from "./binding.js";
import {builtIns, loadModule, remedyFor} from "./built-ins.js";
import {placeOf, type Compiled, type Helpers, type Mention} from "./compile.js";
import {lineOf} from "./output.js";

export interface Fault {
  readonly message: string;
  readonly line?: number;
  /** Where it was thrown, if that is in a function of another cell. */
  readonly thrownAt?: {readonly file: string; readonly line: number};
  /** The error is another cell's, and is told there. */
  readonly isInherited?: boolean;
}

/** Where a running cell tells what it does. */
export interface Listener {
  /** A run of the cell begins. */
  begin?(): void;
  /** Something has begun that ends when the returned function is called. */
  work(): () => void;
  /** `isFirst` in this run of the cell, so that it replaces what the last run displayed. */
  display(value: unknown, isFirst: boolean): void;
  /** The cell has run to its end. */
  succeed(hasDisplayed: boolean): void;
  output(name: string, value: unknown): void;
  /** `output` is given if only that name has failed, as a stream or a name declared twice may. */
  fail(fault: Fault, output?: string): void;
}

const OF_THE_CELL = ["display", "view", "invalidation"];

function describe(error: unknown): string {
  return error instanceof InputError || (error as Error)?.name === "InputError"
    ? (error as Error).message
    : String(error);
}

/** Keeps the cell at work until the stream has ended. */
function followed<T>(stream: Stream<T>, listener: Listener): AsyncIterator<T> {
  const finish = listener.work();
  const next = (): Promise<IteratorResult<T>> => {
    const step = stream.next();
    step.then(({done}) => done && finish(), finish);
    return step;
  };
  return {next, return: () => (finish(), stream.return())};
}

export class Kernel {
  /** The newest value of every name, for the editor's completions. */
  readonly scope: Record<string, unknown> = {};
  private readonly library: ReturnType<typeof builtIns>;
  private readonly runtime: Runtime;
  private readonly main: Module;
  private defined = 0;
  private readonly streams = new Set<Stream<unknown>>();
  private isEnding = false;

  constructor(column: Element) {
    setAmongPageCells(false);
    const library = (this.library = builtIns(column));
    for (const name of [...Object.keys(library), ...OF_THE_CELL]) this.scope[name] = undefined;
    this.runtime = new Runtime(library);
    this.main = this.runtime.module();
  }

  /** The scope, with the package loaded whose member is being typed, though no cell may have used it yet. */
  async scopeFor(before: string): Promise<object> {
    const name = /\b(Plot|aq|d3|Inputs|Generators)\.[\w$.]*$/.exec(before)?.[1];
    if (name) this.scope[name] ??= await this.library[name]();
    return this.scope;
  }

  /** Runs the cell now, and whenever its inputs change. Returns the function that takes it away again. */
  define(cell: Compiled, listener: Listener, root: Element): () => void {
    const id = `cell ${++this.defined}`;
    const inputs = cell.inputs.map(({name}) => name).filter((name) => !OF_THE_CELL.includes(name));
    let isDefined = true;
    let runs = 0;
    let statement: number | undefined;
    let hasDisplayed = false;
    let finish: (() => void) | undefined;

    const run = async (invalidation: Promise<unknown>, ...values: unknown[]): Promise<unknown> => {
      const turn = ++runs;
      listener.begin?.();
      [hasDisplayed, statement] = [false, undefined];
      const display = <T>(value: T): T => {
        if (!isDefined || turn !== runs) return value;
        listener.display(value, !hasDisplayed);
        hasDisplayed = true;
        return value;
      };
      const binding: Binding = {
        invalidation,
        onStream: (stream) => {
          if (this.isEnding) return void stream.return();
          this.streams.add(stream);
          void invalidation.then(() => this.streams.delete(stream));
        }
      };
      const given: Record<string, unknown> = {
        ...Object.fromEntries(inputs.map((name, index) => [name, boundToCell(values[index], binding)])),
        invalidation,
        display,
        view: (input: Element) => Generators.input(display(input))
      };
      inputs.forEach((name, index) => (this.scope[name] = values[index]));
      const load = async (specifier: string, exports?: readonly string[]): Promise<object> =>
        boundToCell(await loadModule(specifier, exports), binding) as object;
      const shown: Helpers["shown"] =
        (log) =>
        (...logged) => {
          log(...logged);
          for (const value of log === console.table ? logged.slice(0, 1) : lineOf(logged)) display(value);
        };
      let isOver = false;
      const over = invalidation.then(() => void (isOver = true));
      const running = cell.run(
        {load, at: (line) => (statement = line), isOver: () => isOver, shown},
        cell.inputs.map(({name}) => given[name])
      );
      // A loop that was ended never returns, and the runtime would wait for it before the cell's next run.
      const value = await Promise.race([running, over]);
      if (isOver) return undefined;
      const displaysItself = cell.inputs.some(({name}) => name === "display" || name === "view");
      if (cell.isExpression && !displaysItself && !hasDisplayed) display(value);
      return cell.isExpression ? undefined : value;
    };

    const settle = (tell: () => void): void => {
      if (isDefined) tell();
      finish?.();
      finish = undefined;
    };
    const whole = this.main.variable({
      _node: root,
      pending: () => isDefined && (finish ??= listener.work()),
      fulfilled: () => settle(() => listener.succeed(hasDisplayed)),
      rejected: (error) => settle(() => listener.fail(faultOf(error, cell, statement)))
    });
    whole.define(id, ["invalidation", ...inputs], run as (...values: unknown[]) => unknown);

    const observe = ({name, line}: Mention): Observer => ({
      fulfilled: (value) => isDefined && listener.output(name, (this.scope[name] = value)),
      rejected: (error) => {
        const isTold = error instanceof RuntimeError && error.input === id;
        const message = error instanceof RuntimeError ? `${error.message}. Rename one of them.` : describe(error);
        if (isDefined && !isTold) listener.fail({message, ...placed(error, cell, line)}, name);
      }
    });
    const outputs = cell.outputs.map((output) =>
      this.main.variable(observe(output)).define(output.name, [id], (values) => {
        const value = (values as Record<string, unknown>)[output.name];
        return isStream(value) ? followed(value, listener) : value;
      })
    );

    return () => {
      isDefined = false;
      settle(() => {});
      for (const variable of [whole, ...outputs]) variable.delete();
      for (const {name} of cell.outputs) Reflect.deleteProperty(this.scope, name);
    };
  }

  /** Gives names the values that they had in an earlier kernel. Returns the function that takes them away again. */
  hold(values: ReadonlyMap<string, unknown>): () => void {
    const variables = [...values].map(([name, value]) => {
      this.scope[name] = value;
      return this.main.variable({}).define(name, [], () => value);
    });
    return () => variables.forEach((variable) => variable.delete());
  }

  /** Ends every stream with what it has so far, and any that begins later. Returns whether there were some. */
  endStreams(): boolean {
    this.isEnding = true;
    for (const stream of this.streams) void stream.return();
    return this.streams.size > 0;
  }

  /** Invalidates every cell, which ends its searches. */
  dispose(): void {
    this.runtime.dispose();
  }
}

function placed(error: unknown, cell: Compiled, otherwise: number | undefined): Pick<Fault, "line" | "thrownAt"> {
  const place = placeOf(error);
  return {line: cell.lineOf(error) ?? otherwise, ...(place && place.file !== cell.file && {thrownAt: place})};
}

function faultOf(error: unknown, cell: Compiled, statement: number | undefined): Fault {
  const input = error instanceof RuntimeError ? cell.inputs.find(({name}) => name === error.input) : undefined;
  if (!input) return {message: describe(error), ...placed(error, cell, statement)};
  const {name, line} = input;
  return (error as Error).message === `${name} is not defined`
    ? {message: `${name} is not defined. ${remedyFor(name)}`, line}
    : {message: `This cell waits for ${name}, whose cell has an error.`, isInherited: true};
}
