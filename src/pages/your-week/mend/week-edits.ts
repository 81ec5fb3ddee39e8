import {groupBy, range} from "../../../solver/lists.js";
import type {Placement} from "../../../solver/mend/named-visits.js";
import {placesOf, type LinkEntry, type ServiceEntry, type WeekFile} from "../../../solver/model/week-file.js";

/** One visit of a service. It has no day while it waits for a place in the plan. */
export interface VisitName {
  readonly service: string;
  readonly day?: string;
}

/** A patient whom the travel times do not know yet, and who borrows those of a neighbour. */
export interface Newcomer {
  readonly id: string;
  readonly near: string;
}

/** How this week differs from the stored one, which is left as it is. */
export interface WeekEdits {
  readonly away: readonly Placement[];
  readonly cancelled: readonly VisitName[];
  readonly services: readonly ServiceEntry[];
  readonly links: readonly LinkEntry[];
  readonly newcomers: readonly Newcomer[];
}

export const NO_EDITS: WeekEdits = {away: [], cancelled: [], services: [], links: [], newcomers: []};

/** Apart from the other edits, because it copies the whole travel matrix. */
export function withNewcomers(file: WeekFile, newcomers: readonly Newcomer[]): WeekFile {
  if (newcomers.length === 0) return file;
  const places = placesOf(file);
  const homes = newcomers.map(({near}) => 1 + file.patients.findIndex(({id}) => id === near));
  const patients = newcomers.map(({id}, index) => {
    const {lat, lon, x, y} = places[homes[index]];
    return {id, lat, lon, x, y};
  });
  const at = 1 + file.patients.length;
  const matrix = file.travelMinutes;
  const travelMinutes =
    matrix &&
    range(places.length)
      .toSpliced(at, 0, ...homes)
      .map((from) =>
        matrix[from]
          .toSpliced(at, 0, ...homes.map((to) => (to === from ? 0 : matrix[from][to])))
          .with(from < at ? from : from + homes.length, 0)
      );
  return {...file, patients: [...file.patients, ...patients], ...(travelMinutes && {travelMinutes})};
}

/** A cancelled visit takes its day with it, so that replanning does not put another there. */
function withoutVisits(file: WeekFile, service: ServiceEntry, cancelled: readonly VisitName[]): ServiceEntry {
  const days = (service.days ?? file.days).filter((label) => !cancelled.some(({day}) => day === label));
  return {...service, frequency: service.frequency - cancelled.length, days};
}

export function withEdits(file: WeekFile, edits: WeekEdits): WeekFile {
  const cancelled = groupBy(edits.cancelled, ({service}) => service);
  const services = [...file.services, ...edits.services]
    .map((service) => (cancelled.has(service.id) ? withoutVisits(file, service, cancelled.get(service.id)!) : service))
    .filter(({id, frequency}) => frequency > 0 || !cancelled.has(id));
  const ids = new Set(services.map(({id}) => id));
  const links = [...(file.links ?? []), ...edits.links].filter(({first}) => ids.has(first));
  const nurses = file.nurses.map((entry) => ({
    ...entry,
    days: entry.days.filter((label) => !edits.away.some(({nurse, day}) => nurse === entry.id && day === label))
  }));
  const needsRules = edits.links.length > 0 || edits.services.some(({window, skill}) => window ?? skill);
  return {
    ...file,
    ...(needsRules && {format: "rounds-week/2"}),
    nurses,
    services,
    ...((file.links || links.length > 0) && {links})
  };
}
