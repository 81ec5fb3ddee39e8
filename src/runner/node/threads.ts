import {Worker, type MessagePort} from "node:worker_threads";
import type {Endpoint} from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import type {BatchWorker} from "../batch.js";
import type {Lane} from "../lane.js";
import {connect, type Thread} from "../thread.js";

export function endpointOf(port: Worker | MessagePort): Endpoint {
  return (nodeEndpoint as unknown as (port: unknown) => Endpoint)(port);
}

function startWorker(importer: string, path: string): Worker {
  if (importer.endsWith(".js")) return new Worker(new URL(`${path}.js`, importer), {execArgv: []});
  // In a checkout the source is TypeScript, and a worker has to load tsx for itself.
  const source = JSON.stringify(new URL(`${path}.ts`, importer).href);
  const tsx = JSON.stringify(import.meta.resolve("tsx/esm/api"));
  const boot = `import(${tsx}).then(({register}) => register()).then(() => import(${source}));`;
  return new Worker(boot, {eval: true, execArgv: []});
}

/** `path` leads from the module at `importer` to the worker's, and has no ending. */
export function openNodeWorker<T>(importer: string, path: string, onMessage?: (data: unknown) => void): Thread<T> {
  const worker = startWorker(importer, path);
  if (onMessage) worker.on("message", onMessage);
  return connect(
    endpointOf(worker),
    () => void worker.terminate(),
    (fail) => worker.on("error", fail)
  );
}

export function openThread(): Thread<Lane & BatchWorker> {
  return openNodeWorker(import.meta.url, "./worker");
}
