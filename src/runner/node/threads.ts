import {Worker, type MessagePort} from "node:worker_threads";
import type {Endpoint} from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import type {batchWorker} from "../batch.js";
import type {Lane} from "../lane.js";
import {connect, type Thread} from "../thread.js";

export function endpointOf(port: Worker | MessagePort): Endpoint {
  return (nodeEndpoint as unknown as (port: unknown) => Endpoint)(port);
}

function startWorker(): Worker {
  if (import.meta.url.endsWith(".js")) return new Worker(new URL("./worker.js", import.meta.url), {execArgv: []});
  // In a checkout the source is TypeScript, and a worker has to load tsx for itself.
  const source = JSON.stringify(new URL("./worker.ts", import.meta.url).href);
  const tsx = JSON.stringify(import.meta.resolve("tsx/esm/api"));
  const boot = `import(${tsx}).then(({register}) => register()).then(() => import(${source}));`;
  return new Worker(boot, {eval: true, execArgv: []});
}

export function openThread(): Thread<Lane & typeof batchWorker> {
  const worker = startWorker();
  return connect(
    endpointOf(worker),
    () => void worker.terminate(),
    (fail) => worker.on("error", fail)
  );
}
