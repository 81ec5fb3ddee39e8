import {connect, type Thread} from "../thread.js";

/** On a page with a content security policy, or in a worker that has inherited one. */
function isUnderPolicy(): boolean {
  if (typeof document === "undefined") return location.protocol === "blob:";
  return document.querySelector('meta[http-equiv="Content-Security-Policy"]') !== null;
}

const loaders = new Map<string, string>();

/**
 * A worker runs the reader's own rules, and only one that is made from a blob inherits the page's policy. This blob
 * imports the real worker, and hands it the messages that came meanwhile.
 */
function loaderOf(url: string): string {
  const script = `const early = [];
    onmessage = ({data, ports}) => early.push(new MessageEvent("message", {data, ports}));
    import(${JSON.stringify(url)}).then(() => {
      onmessage = null;
      for (const event of early) dispatchEvent(event);
    }, reportError);`;
  if (!loaders.has(url)) loaders.set(url, URL.createObjectURL(new Blob([script], {type: "text/javascript"})));
  return loaders.get(url)!;
}

/** Framework finds a worker's files only through a literal `import.meta.resolve`, so the caller gives the URL. */
export function openWorker<T>(url: string, onMessage?: (data: unknown) => void): Thread<T> {
  const worker = new Worker(isUnderPolicy() ? loaderOf(url) : url, {type: "module"});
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

const spareThreads: Thread<unknown>[] = [];

/** An extra thread for a run. It is kept for the next run, since all threads go at the pace of the coldest. */
export function openSearchThread<T>(): Thread<T> {
  const thread = (spareThreads.pop() ?? openWorker(import.meta.resolve("./search.worker.js"))) as Thread<T>;
  let unanswered = 0;
  return {
    async call(use) {
      unanswered++;
      const answer = await thread.call(use);
      unanswered--;
      return answer;
    },
    close: () => void (unanswered > 0 || spareThreads.length >= poolSize() ? thread.close() : spareThreads.push(thread))
  };
}

/** The threads that a tuned front can use on this machine, leaving a core to the page. */
export function frontThreads(): number {
  return Math.max(1, Math.min(4, (navigator.hardwareConcurrency || 2) - 1));
}

/** One core is left to the page, where there are enough. */
export function poolSize(): number {
  return Math.max(2, Math.min(8, (navigator.hardwareConcurrency || 2) - 1));
}
