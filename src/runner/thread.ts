import {wrap, type Endpoint, type Remote} from "comlink";

/** An object that lives in a worker. */
export interface Thread<T> {
  /** Rejects if the worker fails or is closed, where a bare Comlink call would wait for ever. */
  call<R>(use: (remote: Remote<T>) => Promise<R>): Promise<R>;
  close(): void;
}

/** Joins a browser's or Node's worker to Comlink. `onFailure` is given the function to call when it dies. */
export function connect<T>(
  endpoint: Endpoint,
  terminate: () => void,
  onFailure: (fail: (error: Error) => void) => void
): Thread<T> {
  const remote = wrap<T>(endpoint);
  const waiting = new Set<(error: Error) => void>();
  let failure: Error | undefined;
  const fail = (error: Error): void => {
    failure ??= error;
    for (const reject of waiting) reject(error);
    waiting.clear();
  };
  onFailure(fail);
  return {
    call: (use) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        waiting.add(reject);
        use(remote)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
    close(): void {
      terminate();
      fail(new Error("The worker was closed."));
    }
  };
}
