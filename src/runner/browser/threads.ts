import {connect, type Thread} from "../thread.js";

/** Framework finds a worker's files only through a literal `import.meta.resolve`, so the caller gives the URL. */
export function openWorker<T>(url: string, onMessage?: (data: unknown) => void): Thread<T> {
  const worker = new Worker(url, {type: "module"});
  if (onMessage) worker.addEventListener("message", ({data}) => onMessage(data));
  return connect(
    worker,
    () => worker.terminate(),
    (fail) =>
      worker.addEventListener("error", ({message}) => {
        fail(
          new Error(
            `The solver's worker failed (${message ?? "it could not be loaded"}). Reload the page to try again.`
          )
        );
      })
  );
}

export function openSearchThread<T>(): Thread<T> {
  return openWorker(import.meta.resolve("./search.worker.js"));
}

/** One core is left to the page, where there are enough. */
export function poolSize(): number {
  return Math.max(2, Math.min(8, (navigator.hardwareConcurrency || 2) - 1));
}
