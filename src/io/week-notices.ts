import {median} from "simple-statistics";
import {groupBy} from "../solver/lists.js";
import {plural} from "../solver/model/rules.js";
import {ROAD, straightKm} from "../solver/model/travel.js";
import {hoursOn, placesOf, versionOf, type Place, type ServiceEntry, type WeekFile} from "../solver/model/week-file.js";
import {describeTerm} from "../solver/model/terms/index.js";
import {weightsOf} from "../solver/model/weights.js";
import {isWarning, some, warning} from "./reading.js";
import {unstaffable} from "./rule-faults.js";
import {travelDoubts} from "./travel-check.js";
import {tooFewHours, unmeetable} from "./unmeetable.js";
import {hasDegrees, hasKilometres, placeNames, skippedDaysAdvice} from "./week-faults.js";

/** Further than this from the others, a place is more likely a typing slip than a patient. */
const FAR_KM = 150;

/** If no visit is longer than this, the lengths are more likely hours. */
const MOST_HOURS = 3;

/** The plan lists every open visit, so a few causes are enough here. */
const MOST_UNSTAFFED = 20;

/** Where the parts of a week stood in its tables, by their positions in the week. */
export interface Origins {
  services(indices: readonly number[]): string;
  places(indices: readonly number[]): string | undefined;
  readonly travel: string | undefined;
}

/** The place comes last, so that the notice can still be told by its beginning once the week is edited. */
function see(text: string, origin: string | undefined): string {
  return origin ? `${text} See ${origin}.` : text;
}

/** What was assumed about a valid week, and what looks odd in it. */
export function weekNotices(week: WeekFile, origins?: Origins): string[] {
  const served = new Set(week.services.map(({patient}) => patient));
  const unserved = [...week.patients.keys()].filter((patient) => !served.has(week.patients[patient].id));
  const idle = week.nurses.filter(({days}) => days.length === 0).map(({id}) => id);
  const unstaffed = week.days.filter((day) => !week.nurses.some(({days}) => days.includes(day)));
  const estimate = `${ROAD.startMinutes} min plus ${ROAD.minutesPerKm} min per straight-line km`;
  const noVisit = `will get no visit: ${some(unserved.map((patient) => week.patients[patient].id))}.`;
  return [
    !week.travelMinutes && `Travel times are estimated from coordinates: ${estimate}. Give real ones for real use.`,
    versionOf(week) === 3 && !week.weights && plannerNotice(week),
    ...coordinateWarnings(week, origins),
    ...travelDoubts(week).map((doubt) => warning(see(doubt, origins?.travel))),
    ...serviceWarnings(week, origins),
    unserved.length > 0 &&
      warning(
        see(
          `${plural(unserved.length, "patient")} without a service ${noVisit}`,
          origins?.places(unserved.map((patient) => patient + 1))
        )
      ),
    idle.length > 0 && `Never on duty, and so left out of the objectives: ${some(idle)}.`,
    unstaffed.length > 0 && `Nobody is on duty on ${unstaffed.join(", ")}, so no visit will be planned then.`,
    week.services.some(({gapDays = 0, frequency}) => gapDays > 0 && frequency > 1) && skippedDaysAdvice(week)
  ].filter((notice) => typeof notice === "string");
}

function plannerNotice(week: WeekFile): string {
  const weights = Object.entries(weightsOf(week)).filter(([, weight]) => weight > 0);
  const list = weights.map(([term, weight]) => `${describeTerm(term).label.toLowerCase()} ${weight}`).join(", ");
  return `A planner's weights are used, in minutes of driving: ${list}.`;
}

/** The notices of a week once it is edited: those of its reading stay, and those of the week itself are made anew. */
export function noticesAfterEdit(
  {week, notices}: {week: WeekFile; notices: readonly string[]},
  edited: WeekFile
): string[] {
  const [before, after] = [weekNotices(week), weekNotices(edited)];
  // An older Rounds stored some of today's warnings as plain notices.
  const says = (notice: string, text: string): boolean =>
    (isWarning(text) && !isWarning(notice) ? warning(notice) : notice).startsWith(text);
  const kept = notices.filter(
    (notice) =>
      !before.some((text) => says(notice, text) && !after.includes(text)) &&
      !(edited.shiftMinutes !== week.shiftMinutes && notice.includes("shift length"))
  );
  return [...kept, ...after.filter((text) => !kept.some((notice) => says(notice, text)))];
}

function serviceWarnings(week: WeekFile, origins: Origins | undefined): string[] {
  const {services, nurses} = week;
  const tell = (found: readonly number[], text: string): string =>
    warning(see(`${some(found.map((index) => services[index].id))} ${text}`, origins?.services(found)));
  const about = (test: (service: ServiceEntry) => boolean, text: string): string[] => {
    const found = [...services.keys()].filter((index) => test(services[index]));
    return found.length > 0 ? [tell(found, text)] : [];
  };
  const longest = Math.max(
    0,
    ...nurses.flatMap((nurse) => week.days.flatMap((day) => hoursOn(week, nurse, day).map(({from, to}) => to - from)))
  );
  const inHours = services.every(({minutes}) => minutes <= MOST_HOURS);
  const unstaffed = unstaffable(week);
  const shortfall = tooFewHours(week);
  return [
    ...about(({minutes}) => minutes > longest, "would take longer than a whole shift. Check that these are minutes."),
    ...about(
      ({minutes}) => minutes > 0 && minutes < 1,
      "would take under a minute. That may be hours, or a time that lost its format, as 0:30 becomes 0.02. Write minutes."
    ),
    ...about(
      ({minutes}) => inHours && minutes >= 1,
      `would take ${MOST_HOURS} minutes at most. If these are hours, say so in the header, or write minutes.`
    ),
    ...[...groupBy([...services.keys()], (index) => unstaffed.get(services[index].id))]
      .filter(([why]) => why !== undefined)
      .slice(0, MOST_UNSTAFFED)
      .map(([why, found]) => warning(see(`${why} Until then, visits will be left open.`, origins?.services(found)))),
    ...unmeetable(week).flatMap((unmet) => {
      const found = unmet.services.filter((index) => !unstaffed.has(services[index].id));
      return found.length > 0 ? tell(found, unmet.text) : [];
    }),
    ...(shortfall ? [warning(shortfall)] : [])
  ];
}

function coordinateWarnings(week: WeekFile, origins: Origins | undefined): string[] {
  const places = placesOf(week);
  const inDegrees = places.every(hasDegrees);
  // Plane coordinates beside a matrix only draw the map, and may be in any unit.
  if (!inDegrees && (week.travelMinutes || !places.every(hasKilometres))) return [];
  const middle = (axis: "lat" | "lon" | "x" | "y"): number => median(places.map((place) => place[axis]!));
  const centre = inDegrees ? {lat: middle("lat"), lon: middle("lon")} : {x: middle("x"), y: middle("y")};
  const kmAway = (place: Place): number => straightKm([centre, place])(0, 1);

  const outliers = placeNames(week).flatMap((name, index) => {
    const {lat, lon} = places[index];
    const km = kmAway(places[index]);
    if (km <= FAR_KM) return [];
    const swapped = inDegrees && kmAway({lat: lon, lon: lat}) <= FAR_KM;
    const remedy = swapped ? "Its latitude and longitude look swapped." : "Check its coordinates.";
    return [warning(see(`${name} is ${Math.round(km)} km from the other places. ${remedy}`, origins?.places([index])))];
  });
  if (!inDegrees && places.length > 2 && places.every((place) => kmAway(place) < 1) && Math.abs(centre.y!) > 1) {
    return [
      warning("x and y are read as km, which puts every place within 1 km. If they are degrees, call them lon and lat.")
    ];
  }
  const {lat = 0, lon = 0} = centre;
  // No rule tells this for the whole world, but a European district with its columns swapped lands here.
  const allSwapped = lat > -11 && lat < 20 && lon > 36 && lon < 61;
  const hint = `the places lie near latitude ${lat.toFixed(1)}, longitude ${lon.toFixed(1)}, about the Horn of Africa`;
  return allSwapped
    ? [warning(`${hint}. If you meant Europe, latitude and longitude are swapped.`), ...outliers]
    : outliers;
}
