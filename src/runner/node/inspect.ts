// What a function uses from around it, which in Node only the inspector can see. It opens no port.
import type {Runtime, Session} from "node:inspector";
import type {Origin} from "../own/parcel.js";

const HANDOVER = Symbol.for("rounds.inspected");
const HANDED = `globalThis[Symbol.for("${HANDOVER.description}")]`;
const NODES_GLOBALS = /^(global|performance|crypto|navigator|structuredClone|fetch|atob|btoa|queueMicrotask)$/;

/** A session on its own thread answers at once. */
function ask<T>(session: Session, method: string, parameters: object = {}): T {
  let answer: [Error | null, unknown] | undefined;
  session.post(method, parameters, (...given) => (answer = [given[0], given[1]]));
  if (!answer || answer[0]) throw answer?.[0] ?? new Error(`The inspector did not answer ${method}.`);
  return answer[1] as T;
}

const files = new Map<string, string>();

/** Only the debugger lists the scripts. It is slow to start, so what it has told is kept. */
function fileOf(session: Session, scriptId: string): string | undefined {
  if (!files.has(scriptId)) {
    session.on("Debugger.scriptParsed", ({params}) => files.set(params.scriptId, params.url));
    ask(session, "Debugger.enable");
  }
  return files.get(scriptId);
}

function inspect(session: Session, fn: object): Origin | undefined {
  const partsOf = ({objectId}: Runtime.RemoteObject): Runtime.GetPropertiesReturnType =>
    ask(session, "Runtime.getProperties", {objectId, ownProperties: true});
  const valueOf = ({objectId, value, unserializableValue}: Runtime.RemoteObject): unknown => {
    const given = [objectId ? {objectId} : {value, unserializableValue}];
    const functionDeclaration = `(value) => void (${HANDED} = value)`;
    ask(session, "Runtime.callFunctionOn", {objectId: result.objectId, functionDeclaration, arguments: given});
    return Reflect.get(globalThis, HANDOVER);
  };

  Reflect.set(globalThis, HANDOVER, fn);
  const {result} = ask<Runtime.EvaluateReturnType>(session, "Runtime.evaluate", {expression: HANDED});
  const hidden = new Map(partsOf(result).internalProperties?.map(({name, value}) => [name, value]));
  const [scopes, place] = [hidden.get("[[Scopes]]"), hidden.get("[[FunctionLocation]]")?.value];
  const file = place && fileOf(session, place.scriptId);
  const source = String(fn);
  if (!scopes || !place || /^node:|\/node_modules\//.test(file ?? "") || /\bimport\b/.test(source)) return undefined;

  // Without a parser, any word that is no property may be a name. One too many does no harm.
  const words = new Set(source.match(/(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu));
  const uses: Record<string, unknown> = {};
  for (const {value: scope} of partsOf(scopes).result) {
    if (!scope?.objectId || scope.description === "Global") continue;
    for (const {name, value} of partsOf(scope).result) {
      if (words.delete(name) && value) uses[name] = valueOf(value);
    }
  }
  // A global of the program's own making is not there in a worker.
  for (const name of Object.keys(globalThis)) {
    if (words.has(name) && !NODES_GLOBALS.test(name)) uses[name] = Reflect.get(globalThis, name);
  }
  return {source, file, line: place.lineNumber + 1, uses};
}

/** Where Node was built without an inspector, or may not use it, no function has a known origin. */
export async function originFinder(): Promise<(fn: object) => Origin | undefined> {
  const inspector = await import("node:inspector").catch(() => undefined);
  return (fn) => {
    const session = inspector && new inspector.Session();
    try {
      session?.connect();
      return session && inspect(session, fn);
    } catch {
      return undefined;
    } finally {
      Reflect.deleteProperty(globalThis, HANDOVER);
      session?.disconnect();
    }
  };
}
