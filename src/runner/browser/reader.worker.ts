import {expose} from "comlink";
import {generateWeek, type GenerateOptions} from "../../io/generator/generate.js";
import {readWeek} from "../../io/read-files.js";
import {packed} from "./large-weeks.js";

const readerWorker = {
  readWeek: async (...given: Parameters<typeof readWeek>) => packed(await readWeek(...given)),
  generateWeek: (options: GenerateOptions) => packed({week: generateWeek(options), notices: []})
};

export type ReaderWorker = typeof readerWorker;
expose(readerWorker);
