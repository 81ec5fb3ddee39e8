import {expose} from "comlink";
import {readWeek} from "../../io/read-files.js";

const readerWorker = {readWeek};

export type ReaderWorker = typeof readerWorker;
expose(readerWorker);
