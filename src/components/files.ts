import type {InputFile} from "../io/decode.js";
import {InputError} from "../io/input-error.js";
import {LIMITS, sizeFault} from "../io/limits.js";
import {html} from "./dom.js";

export function download(fileName: string, content: BlobPart, type: string): void {
  // Excel takes a CSV file for UTF-8 only if it has a byte-order mark.
  const url = URL.createObjectURL(new Blob([type === "text/csv" ? "\uFEFF" : "", content], {type}));
  html`<a href=${url} download=${fileName.replace(/[\\/:*?"<>|]/g, "_")}></a>`.click();
  setTimeout(() => URL.revokeObjectURL(url), 10_000);
}

/** Refuses a file that is too large before any of it is read. */
export async function readUpload(file: File): Promise<InputFile> {
  if (file.size > LIMITS.bytes) throw new InputError([sizeFault(file.name, file.size)]);
  return {name: file.name, bytes: new Uint8Array(await file.arrayBuffer())};
}
