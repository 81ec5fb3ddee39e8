import {expose} from "comlink";
import {editWeek, type NotedWeek} from "../../io/edit-week.js";
import {generateWeek, type GenerateOptions} from "../../io/generator/generate.js";
import {readWeek} from "../../io/read-files.js";
import type {WeekFile} from "../../solver/model/week-file.js";
import {packed, unpacked, type Packed} from "./large-weeks.js";

const readerWorker = {
  readWeek: async (...given: Parameters<typeof readWeek>) => packed(await readWeek(...given)),
  editWeek: async (own: Packed<NotedWeek>, change: Partial<WeekFile>) => packed(editWeek(await unpacked(own), change)),
  generateWeek: (options: GenerateOptions) => packed({week: generateWeek(options), notices: []})
};

export type ReaderWorker = typeof readerWorker;
expose(readerWorker);
