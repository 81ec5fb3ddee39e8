import type {Newcomer} from "../../../io/week-edits.js";
import {range} from "../../../solver/lists.js";
import {ROAD} from "../../../solver/model/travel.js";
import {placesOf, type WeekFile} from "../../../solver/model/week-file.js";
import type {Week} from "../../../solver/model/week.js";

/** The file comes without its matrix, which is slow to copy: `withMatrix` puts that back. */
export function withNewcomers(
  file: WeekFile,
  {travel, placeCount}: Week,
  newcomers: readonly Newcomer[]
): {file: WeekFile; travel: Float64Array} {
  if (newcomers.length === 0) return {file, travel};
  const homes = newcomers.map(({near}) => 1 + file.patients.findIndex(({id}) => id === near));
  const patients = newcomers.map(({id}, index) => {
    const {lat, lon, x, y} = placesOf(file)[homes[index]];
    return {id, lat, lon, x, y};
  });

  // They follow the other patients, and come before the bases.
  const at = 1 + file.patients.length;
  const count = placeCount + homes.length;
  const nextDoor = file.travelMinutes ? 0 : ROAD.startMinutes;
  const table = new Float64Array(count * count);
  range(placeCount)
    .toSpliced(at, 0, ...homes)
    .forEach((like, from) => {
      const old = travel.subarray(like * placeCount, (like + 1) * placeCount);
      const row = table.subarray(from * count, (from + 1) * count);
      row.set(old.subarray(0, at));
      row.set(old.subarray(at), at + homes.length);
      homes.forEach((home, index) => (row[at + index] = home === like ? nextDoor : old[home]));
      row[like < at ? like : like + homes.length] = nextDoor;
      row[from] = 0;
    });
  return {file: {...file, patients: [...file.patients, ...patients], travelMinutes: undefined}, travel: table};
}

export function withMatrix(file: WeekFile, {travel, placeCount}: Week): WeekFile {
  const row = (from: number): number[] => Array.from(travel.subarray(from * placeCount, (from + 1) * placeCount));
  return file.travelMinutes ? file : {...file, travelMinutes: range(placeCount).map(row)};
}
