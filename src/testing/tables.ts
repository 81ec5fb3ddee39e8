import {readdirSync, readFileSync} from "node:fs";
import {readWeek} from "../io/read-files.js";
import type {ReadOptions, ReadWeek} from "../io/reading.js";

export type Files = Record<string, string | Uint8Array | undefined>;

export const DEPOT_AT = {lat: 44.84, lon: 11.62};

/** Three patients some 6 km from the depot, and two nurses. */
export const DISTRICT = {
  "places.csv":
    "place,kind,lat,lon\nBase,depot,44.84,11.62\nA,patient,44.85,11.55\nB,patient,44.80,11.66\nC,patient,44.88,11.70",
  "nurses.csv": "nurse,days\nN1,Mon-Sun\nN2,Mon-Fri",
  "services.csv": "patient,service,minutes,frequency\nA,Wound,20,1\nB,Blood,10,1\nC,Bath,45,1"
};

export function readFiles(files: Files, options?: ReadOptions): Promise<ReadWeek> {
  const given = Object.entries(files).flatMap(([name, content]) =>
    content === undefined ? [] : [{name, bytes: Buffer.from(content)}]
  );
  return readWeek(given, options);
}

/** The district, with some of its tables replaced. */
export function readDistrict(change: Files, options?: ReadOptions): Promise<ReadWeek> {
  return readFiles({...DISTRICT, ...change}, options);
}

/** The files of one folder of `inputs`, each in the shape of something that people bring. */
export function sample(folder: string): Record<string, Uint8Array> {
  const path = `src/testing/inputs/${folder}`;
  return Object.fromEntries(readdirSync(path).map((name) => [name, readFileSync(`${path}/${name}`)]));
}
