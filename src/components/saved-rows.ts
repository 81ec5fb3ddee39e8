import {FileAttachment} from "observablehq:stdlib";
import {InputError} from "../io/input-error.js";

type Rows = Record<string, string | number | boolean>[];

/** Results that come with the book: its "study" of sixty weeks, the "readings" tried, or the daily "benchmark". */
export async function savedRows(name: "study" | "readings" | "benchmark"): Promise<Rows> {
  if (name === "benchmark") return FileAttachment("../data/daily.json").json<Rows>();
  if (name !== "study" && name !== "readings") {
    throw new InputError([`No rows are saved as "${name}". Choose study, readings or benchmark.`]);
  }
  return (await FileAttachment("../data/study.json").json<Record<string, Rows>>())[name];
}
