// A week of 2,000 patients has 4 million travel times. Copying them in one go, into a table, a worker or the browser's
// store, would freeze the page for most of a second. Here they move a few rows at a time, or as a Blob, which is
// passed by reference.
import {transfer} from "comlink";
import {range} from "../../solver/lists.js";
import {travelRows} from "../../solver/model/travel.js";
import {placesOf, type WeekFile} from "../../solver/model/week-file.js";
import {indexWeek} from "../../solver/model/index-week.js";
import type {Week} from "../../solver/model/week.js";
import {nextTask} from "../next-task.js";

/** Up to this many places, a week is handled whole. */
const FEW_PLACES = 600;
const SLICE_MS = 25;
const ROWS_PER_BLOB = 100;

export function isLarge(file: WeekFile): boolean {
  return placesOf(file).length > FEW_PLACES;
}

/** Does something for each row, and lets the page answer in between. */
async function rowByRow(count: number, step: (row: number) => void): Promise<void> {
  let since = performance.now();
  for (let row = 0; row < count; row++) {
    step(row);
    if (performance.now() - since < SLICE_MS && row < count - 1) continue;
    await nextTask();
    since = performance.now();
  }
}

/** As `indexWeek`, for a page's own thread. */
export async function indexWeekInSlices(file: WeekFile): Promise<Week> {
  if (!isLarge(file)) return indexWeek(file);
  const {table, fillRow} = travelRows(file);
  await rowByRow(placesOf(file).length, fillRow);
  const week = indexWeek(file, table);
  await nextTask();
  return week;
}

/** Makes an argument for a worker, with a copy of a large week's table that is handed over and not copied again. */
export async function forWorker<T>(week: Week, argument: (week: Week) => T): Promise<T> {
  const count = week.placeCount;
  if (count <= FEW_PLACES) return argument(week);
  const travel = new Float64Array(week.travel.length);
  await rowByRow(count, (row) => travel.set(week.travel.subarray(row * count, (row + 1) * count), row * count));
  return transfer(argument({...week, travel}), [travel.buffer]);
}

/** Something that holds a week. If that is large, its `travelMinutes` lie beside it, as 64-bit numbers, row after row. */
export type Packed<T> = T & {readonly travelBlob?: Blob};

const blobs = new WeakMap<number[][], Blob>();

export async function packed<T extends {readonly week: WeekFile}>(holder: T): Promise<Packed<T>> {
  const {travelMinutes: rows, ...week} = holder.week;
  if (!rows || !isLarge(week)) return holder;
  if (!blobs.has(rows)) {
    const parts: Blob[] = [];
    await rowByRow(Math.ceil(rows.length / ROWS_PER_BLOB), (part) => {
      const some = rows.slice(part * ROWS_PER_BLOB, (part + 1) * ROWS_PER_BLOB);
      parts.push(new Blob(some.map((row) => new Float64Array(row))));
    });
    blobs.set(rows, new Blob(parts));
  }
  return {...holder, week, travelBlob: blobs.get(rows)};
}

export async function unpacked<T extends {readonly week: WeekFile}>(parcel: Packed<T>): Promise<T> {
  const {travelBlob, ...holder} = parcel;
  if (!travelBlob) return parcel;
  const count = placesOf(parcel.week).length;
  const rowBytes = count * Float64Array.BYTES_PER_ELEMENT;
  const travelMinutes: number[][] = [];
  while (travelMinutes.length < count) {
    const start = travelMinutes.length * rowBytes;
    const some = Math.min(ROWS_PER_BLOB, count - travelMinutes.length);
    const buffer = await travelBlob.slice(start, start + some * rowBytes).arrayBuffer();
    travelMinutes.push(...range(some).map((row) => Array.from(new Float64Array(buffer, row * rowBytes, count))));
  }
  blobs.set(travelMinutes, travelBlob);
  return {...holder, week: {...parcel.week, travelMinutes}} as unknown as T;
}
