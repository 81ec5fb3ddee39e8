import {NO_DEPOT, type ReadOptions} from "../reading.js";
import {claimId} from "./names.js";
import {addPatients, hasCoordinates, readPlaces, type PlaceRecord} from "./places.js";
import {rowNumber} from "./sheets/sheet.js";
import type {Tables} from "./sort-sheets.js";
import type {TravelTable} from "./travel/travel-table.js";

/** Every place that the tables list, in their order, with one depot among them unless that is a fault. */
export function listPlaces(
  {places, services}: Tables,
  travel: TravelTable | undefined,
  {depot: given}: ReadOptions
): PlaceRecord[] {
  const {faults, notices} = services.findings;
  const needsCoordinates = !travel;
  const unmapped = places ?? services;
  if (needsCoordinates && !hasCoordinates(unmapped)) {
    faults.push(
      `${unmapped.sheet.source} needs the columns "lat" and "lon". Add them, or add a travel matrix. Addresses are not looked up.`
    );
  }
  const introduce = !places || hasCoordinates(services);
  const listed = addPatients(places ? readPlaces(places, needsCoordinates) : [], services, {
    introduce,
    needsCoordinates
  });
  const [depot, ...moreDepots] = listed.filter(({kind}) => kind === "depot");
  for (const {at} of moreDepots) {
    places!.fault(at!.row, "kind", `row ${rowNumber(places!.sheet, depot.at!.row)} is the depot already. Keep one.`);
  }
  if (depot && given) {
    notices.push(`The depot ${depot.id} was moved to ${given.lat}, ${given.lon}, as asked.`);
    return listed.map((record) => (record === depot ? {...depot, place: {...depot.place, ...given}} : record));
  }
  if (depot) return listed;
  if (!given) {
    const inTable = places ? `${places.sheet.source} has no depot: add a row whose kind is "depot", or give` : "Give";
    faults.push(`${NO_DEPOT} ${inTable} the place where tours begin and end, as in --depot 44.838,11.621.`);
  }
  // A travel table has a name for the depot, which is the one that no other table has.
  const taken = new Set(listed.map(({id}) => id));
  const spare = travel?.labels.filter((label) => label !== "" && !taken.has(label)) ?? [];
  return [{id: spare.length === 1 ? spare[0] : claimId(taken, "depot"), kind: "depot", place: {...given}}, ...listed];
}
