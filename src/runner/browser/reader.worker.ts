import {expose} from "comlink";
import {editWeek, type NotedWeek} from "../../io/edit-week.js";
import {generateWeek, type GenerateOptions} from "../../io/generator/generate.js";
import {readWeek} from "../../io/read-files.js";
import {RefusedTables} from "../../io/reading.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {packed, unpacked, type Packed} from "./large-weeks.js";

/** An error reaches the page as its message alone, and the page needs the columns too. */
function refusal(error: unknown): Pick<RefusedTables, "faults" | "tables"> {
  if (error instanceof RefusedTables) return {faults: error.faults, tables: error.tables};
  throw error;
}

const readerWorker = {
  readWeek: (...given: Parameters<typeof readWeek>) => readWeek(...given).then(packed, refusal),
  editWeek: async (own: Packed<NotedWeek>, change: Partial<WeekFile>) => packed(editWeek(await unpacked(own), change)),
  generateWeek: (options: GenerateOptions) => packed({week: generateWeek(options), notices: []})
};

export type ReaderWorker = typeof readerWorker;
expose(readerWorker);
