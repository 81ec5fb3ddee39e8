import {median} from "simple-statistics";
import {plural} from "../solver/model/rules.js";
import {ROAD, straightKm} from "../solver/model/travel.js";
import {placesOf, type Place, type WeekFile} from "../solver/model/week-file.js";
import {hasDegrees, hasKilometres, placeNames} from "./week-faults.js";

/** Further than this from the others, a place is more likely a typing slip than a patient. */
const FAR_KM = 150;

/** What was assumed about a valid week, and what looks odd in it. */
export function weekNotices(week: WeekFile): string[] {
  const served = new Set(week.services.map(({patient}) => patient));
  const unserved = week.patients.filter(({id}) => !served.has(id)).map(({id}) => id);
  const idle = week.nurses.filter(({days}) => days.length === 0).map(({id}) => id);
  const unstaffed = week.days.filter((day) => !week.nurses.some(({days}) => days.includes(day)));
  const long = week.services.filter(({minutes}) => minutes > week.shiftMinutes).map(({id}) => id);
  const estimate = `${ROAD.startMinutes} min plus ${ROAD.minutesPerKm} min per straight-line km`;
  return [
    !week.travelMinutes && `Travel times are estimated from coordinates: ${estimate}. Give real ones for real use.`,
    ...coordinateWarnings(week),
    long.length > 0 && `Warning: ${some(long)} would take longer than a whole shift. Check that these are minutes.`,
    unserved.length > 0 &&
      `${plural(unserved.length, "patient")} without a service will get no visit: ${some(unserved)}.`,
    idle.length > 0 && `Never on duty, and so left out of the objectives: ${some(idle)}.`,
    unstaffed.length > 0 && `Nobody is on duty on ${unstaffed.join(", ")}, so no visit will be planned then.`
  ].filter((notice) => notice !== false);
}

function some(ids: readonly string[]): string {
  return ids.slice(0, 5).join(", ") + (ids.length > 5 ? ` and ${ids.length - 5} more` : "");
}

function coordinateWarnings(week: WeekFile): string[] {
  const places = placesOf(week);
  const inDegrees = places.every(hasDegrees);
  // Plane coordinates beside a matrix only draw the map, and may be in any unit.
  if (!inDegrees && (week.travelMinutes || !places.every(hasKilometres))) return [];
  const middle = (axis: keyof Place): number => median(places.map((place) => place[axis]!));
  const centre = inDegrees ? {lat: middle("lat"), lon: middle("lon")} : {x: middle("x"), y: middle("y")};
  const kmAway = (place: Place): number => straightKm([centre, place])(0, 1);

  const outliers = placeNames(week).flatMap((name, index) => {
    const {lat, lon} = places[index];
    const km = kmAway(places[index]);
    if (km <= FAR_KM) return [];
    const swapped = inDegrees && kmAway({lat: lon, lon: lat}) <= FAR_KM;
    const remedy = swapped ? "Its latitude and longitude look swapped." : "Check its coordinates.";
    return [`Warning: ${name} is ${Math.round(km)} km from the other places. ${remedy}`];
  });
  if (!inDegrees && places.length > 2 && places.every((place) => kmAway(place) < 1) && Math.abs(centre.y!) > 1) {
    return [
      "Warning: x and y are read as km, which puts every place within 1 km. If they are degrees, call them lon and lat."
    ];
  }
  const {lat = 0, lon = 0} = centre;
  // No rule tells this for the whole world, but a European district with its columns swapped lands here.
  const allSwapped = lat > -11 && lat < 20 && lon > 36 && lon < 61;
  const hint = `the places lie near latitude ${lat.toFixed(1)}, longitude ${lon.toFixed(1)}, about the Horn of Africa`;
  return allSwapped
    ? [`Warning: ${hint}. If you meant Europe, latitude and longitude are swapped.`, ...outliers]
    : outliers;
}
