import type {Remote} from "comlink";
import type {OwnWeek} from "./week-store.js";
import {editWeek, type NotedWeek} from "../io/edit-week.js";
import type {GenerateOptions} from "../io/generator/generate.js";
import type {readWeek} from "../io/read-files.js";
import type {RefusedTables} from "../io/reading.js";
import type {WeekFile} from "../solver/model/week-file.js";
import {isLarge, packed, unpacked} from "../runner/browser/large-weeks.js";
import type {ReaderWorker} from "../runner/browser/reader.worker.js";
import {openWorker} from "../runner/browser/threads.js";

type Reading = Awaited<ReturnType<typeof readWeek>>;
type Refusal = Pick<RefusedTables, "faults" | "tables">;

/** A large week takes too long to read, generate or check on the page's own thread, so a worker does it. */
function withReader<T>(ask: (reader: Remote<ReaderWorker>) => Promise<T>): Promise<T> {
  const thread = openWorker<ReaderWorker>(import.meta.resolve("../runner/browser/reader.worker.js"));
  return thread.call(ask).finally(() => thread.close());
}

/** The week in some files, or else their faults. Either comes with the tables that were found. */
export async function readInWorker(...given: Parameters<ReaderWorker["readWeek"]>): Promise<Reading | Refusal> {
  const outcome = await withReader(async (reader) => reader.readWeek(...given));
  return "faults" in outcome ? outcome : unpacked(outcome);
}

export async function generateInWorker(recipe: GenerateOptions): Promise<OwnWeek> {
  return unpacked(await withReader((reader) => reader.generateWeek(recipe)));
}

/** As `editWeek`, which a small week gets on the spot. */
export async function editAnyWeek(own: NotedWeek, change: Partial<WeekFile>): Promise<NotedWeek> {
  if (!isLarge(own.week)) return editWeek(own, change);
  return unpacked(await withReader(async (reader) => reader.editWeek(await packed(own), change)));
}
