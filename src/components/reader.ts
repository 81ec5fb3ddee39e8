import type {Remote} from "comlink";
import type {OwnWeek} from "./week-store.js";
import {unpacked, type Packed} from "../runner/browser/large-weeks.js";
import type {ReaderWorker} from "../runner/browser/reader.worker.js";
import {openWorker} from "../runner/browser/threads.js";

/** A large week takes too long to read, generate or check on the page's own thread, so a worker does it. */
export function withReader<T>(ask: (reader: Remote<ReaderWorker>) => Promise<T>): Promise<T> {
  const thread = openWorker<ReaderWorker>(import.meta.resolve("../runner/browser/reader.worker.js"));
  return thread.call(ask).finally(() => thread.close());
}

export async function askReader(make: (reader: Remote<ReaderWorker>) => Promise<Packed<OwnWeek>>): Promise<OwnWeek> {
  return unpacked(await withReader(make));
}
