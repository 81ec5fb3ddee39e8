import {groupBy} from "../../../solver/lists.js";
import type {Placement} from "../../../solver/mend/named-visits.js";
import type {LinkEntry, ServiceEntry, WeekFile} from "../../../solver/model/week-file.js";
import type {Newcomer} from "./newcomers.js";

/** One visit of a service. It has no day while it waits for a place in the plan. */
export interface VisitName {
  readonly service: string;
  readonly day?: string;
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
