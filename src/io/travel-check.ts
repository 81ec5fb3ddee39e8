// Holds a week's travel times against its map.
import {median} from "simple-statistics";
import {range} from "../solver/lists.js";
import {plural} from "../solver/model/rules.js";
import {ROAD, straightKm} from "../solver/model/travel.js";
import {placesOf, type WeekFile} from "../solver/model/week-file.js";
import {some} from "./reading.js";
import {hasDegrees, hasKilometres, placeNames} from "./week-faults.js";

/** Times this many times the usual estimate are slower than walking. */
const SLOWEST = 10;
/** In a straight line, no district is crossed faster, and no single drive is made at twice that. */
const FASTEST_KMH = 130;
/** Over less than this, rounding and the placing of doors drown any signal. */
const SHORTEST_KM = 1;
const MOST_SAMPLED_PLACES = 60;

interface Drive {
  readonly km: number;
  readonly minutes: number;
}

const estimate = (km: number): number => ROAD.startMinutes + ROAD.minutesPerKm * km;
const kmPerHour = ({km, minutes}: Drive): number => (60 * km) / minutes;
const round = (value: number): number => Number(value.toPrecision(3));

/** What the coordinates contradict, with its likely cause. */
export function travelDoubts(week: WeekFile): string[] {
  const [places, matrix] = [placesOf(week), week.travelMinutes];
  if (!matrix || places.length < 2) return [];
  const inDegrees = places.every(hasDegrees);
  const kmBetween = inDegrees || places.every(hasKilometres) ? straightKm(places) : undefined;
  if (matrix.every((row, from) => row.every((minutes, to) => from === to || minutes === 0))) {
    const apart = !kmBetween || places.some((_, place) => kmBetween(0, place) > 0);
    return apart
      ? ["every travel time is 0, as in a template that was never filled in. Give real times, or none."]
      : [];
  }
  if (!kmBetween) return [];

  const sample = range(places.length).filter((place) => place % Math.ceil(places.length / MOST_SAMPLED_PLACES) === 0);
  const drives = sample
    .flatMap((from) => sample.map((to) => ({km: kmBetween(from, to), minutes: matrix[from][to]})))
    .filter(({km}) => km > 0);
  if (drives.length === 0) return [];
  const doubt = scaleDoubt(drives) ?? (sample.length >= 8 ? orderDoubt(drives) : undefined);
  if (doubt) return [inDegrees ? doubt : `${doubt} If x and y are not km, ignore this.`];
  return oddDrives(week, matrix, kmBetween);
}

function scaleDoubt(drives: readonly Drive[]): string | undefined {
  const [km, minutes] = [median(drives.map(({km}) => km)), median(drives.map(({minutes}) => minutes))];
  const typical = `a typical drive of ${round(km)} km takes ${round(minutes)} minutes by the travel times`;
  const ratio = minutes / estimate(km);
  if (ratio > SLOWEST) {
    return ratio > 250 && minutes / km > 1000
      ? `${typical}, so they look like metres. Give minutes.`
      : `${typical}, so they look like seconds. Divide them by 60, or write "seconds" in the table's corner.`;
  }
  if (km < SHORTEST_KM || kmPerHour({km, minutes}) <= FASTEST_KMH) return undefined;
  return minutes === 0
    ? `${typical}. Zeros may stand for drives that were never looked up: fill them in.`
    : `${typical}, which no car can do. They may be hours, or minutes that were taken for seconds. Check their unit.`;
}

/** Under the right names, far places take clearly longer to reach than near ones. */
function orderDoubt(drives: readonly Drive[]): string | undefined {
  const sorted = [...drives].sort((a, b) => a.km - b.km);
  const third = Math.floor(sorted.length / 3);
  const [near, far] = [sorted.slice(0, third), sorted.slice(-third)];
  const typical = (part: readonly Drive[], key: keyof Drive): number => median(part.map((drive) => drive[key]));
  if (third === 0 || typical(far, "km") < 2 * typical(near, "km") + SHORTEST_KM) return undefined;
  return typical(far, "minutes") < 1.15 * typical(near, "minutes")
    ? "by the travel times, far places are no longer to reach than near ones. Their rows may be in another order than the places."
    : undefined;
}

function oddDrives(week: WeekFile, matrix: number[][], kmBetween: (from: number, to: number) => number): string[] {
  const names = placeNames(week);
  const [fast, slow] = [0, 1].map(() => ({count: 0, examples: [] as string[]}));
  matrix.forEach((row, from) =>
    row.forEach((minutes, to) => {
      if (from === to) return;
      const km = kmBetween(from, to);
      const isFast = km > 2 * SHORTEST_KM && 60 * km > 2 * FASTEST_KMH * minutes;
      const odd = isFast ? fast : minutes > 120 + SLOWEST * estimate(km) ? slow : undefined;
      if (odd && odd.count++ < 3) {
        odd.examples.push(`${names[from]} to ${names[to]} (${round(km)} km in ${round(minutes)} min)`);
      }
    })
  );
  const say = ({count, examples}: typeof fast, what: string, remedy: string): string[] =>
    count > 0 ? [`the map makes ${plural(count, "drive")} ${what}, such as ${some(examples)}. ${remedy}`] : [];
  return [
    ...say(fast, "impossibly fast", "Look for a 0 that stands for a missing time, or for wrong coordinates."),
    ...say(slow, "slower than walking", "Plans will avoid them. Look for a slip, or a number that stands for no road.")
  ];
}
