// The one way in which a week is changed: by a what-if, on the board of a plan being mended, or in its owner's forms.
import {groupBy} from "../solver/lists.js";
import type {Placement} from "../solver/mend/named-visits.js";
import {hoursOn, type LinkEntry, type NurseEntry, type ServiceEntry, type WeekFile} from "../solver/model/week-file.js";
import {withOpenVisits} from "../solver/model/week-version.js";
import {withWindowWidth} from "./generator/windows.js";

/** A patient whom the travel times do not know yet, and who borrows those of a neighbour. */
export interface Newcomer {
  readonly id: string;
  readonly near: string;
}

/** One visit of a service. It has no day while it waits for a place in the plan. */
export interface VisitName {
  readonly service: string;
  readonly day?: string;
}

export interface Absence extends Placement {
  /** In a week of version 3, when she stops work. Without it she is away all day. */
  readonly fromMinute?: number;
}

/** How this week differs from the stored one, which is left as it is. */
export interface WeekEdits {
  readonly away: readonly Absence[];
  readonly cancelled: readonly VisitName[];
  readonly services: readonly ServiceEntry[];
  readonly links: readonly LinkEntry[];
  /** They need travel times, which whoever holds the indexed week adds. */
  readonly newcomers: readonly Newcomer[];
  /** Minutes off the end of every shift. */
  readonly shiftCut?: number;
  /** Minutes of every window, about its middle. */
  readonly windowWidth?: number;
  /** Whether an older week is taken as version 3, so that visits may be left open. */
  readonly openVisits?: boolean;
  /** Fields that are replaced whole, such as the weights. */
  readonly fields?: Partial<WeekFile>;
}

export const NO_EDITS: WeekEdits = {away: [], cancelled: [], services: [], links: [], newcomers: []};

/** A cancelled visit takes its day with it, so that replanning does not put another there. */
function withoutVisits(file: WeekFile, service: ServiceEntry, cancelled: readonly VisitName[]): ServiceEntry {
  const days = (service.days ?? file.days).filter((label) => !cancelled.some(({day}) => day === label));
  return {...service, frequency: service.frequency - cancelled.length, days};
}

function leavingEarly(file: WeekFile, entry: NurseEntry, away: readonly Absence[]): NurseEntry {
  return away.reduce((nurse, {nurse: id, day, fromMinute}) => {
    if (id !== nurse.id || !fromMinute) return nurse;
    const worked = hoursOn(file, nurse, day)
      .filter(({from}) => from < fromMinute)
      .map(({from, to}) => ({day, from, to: Math.min(to, fromMinute)}));
    const shifts = [...(nurse.shifts ?? []).filter((shift) => shift.day !== day), ...worked];
    return {...nurse, days: nurse.days.filter((other) => other !== day || worked.length > 0), shifts};
  }, entry);
}

function editedNurse(entry: NurseEntry, {away, shiftCut = 0}: WeekEdits): NurseEntry {
  const works = (label: string): boolean =>
    !away.some(({nurse, day, fromMinute}) => nurse === entry.id && day === label && !fromMinute);
  const shifts = entry.shifts?.filter(({day}) => works(day)).map((shift) => ({...shift, to: shift.to - shiftCut}));
  return {
    ...entry,
    days: entry.days.filter(works),
    ...(entry.shiftMinutes !== undefined && {shiftMinutes: entry.shiftMinutes - shiftCut}),
    ...(shifts && {shifts})
  };
}

/** The result is not checked, and may be impossible. */
export function withEdits(stored: WeekFile, given: Partial<WeekEdits>): WeekFile {
  const edits = {...NO_EDITS, ...given};
  const file = {...(edits.openVisits ? withOpenVisits(stored) : stored), ...edits.fields};
  const cancelled = groupBy(edits.cancelled, ({service}) => service);
  const services = [...file.services, ...edits.services]
    .map((service) => (cancelled.has(service.id) ? withoutVisits(file, service, cancelled.get(service.id)!) : service))
    .filter(({id, frequency}) => frequency > 0 || !cancelled.has(id));
  const ids = new Set(services.map(({id}) => id));
  const links = [...(file.links ?? []), ...edits.links].filter(({first}) => ids.has(first) || !cancelled.has(first));
  const needsRules = edits.links.length > 0 || edits.services.some(({window, skill}) => window ?? skill);
  const edited: WeekFile = {
    ...file,
    ...(needsRules && file.format === "rounds-week/1" && {format: "rounds-week/2"}),
    shiftMinutes: file.shiftMinutes - (edits.shiftCut ?? 0),
    nurses: file.nurses.map((entry) => editedNurse(leavingEarly(file, entry, edits.away), edits)),
    services,
    ...((file.links || links.length > 0) && {links})
  };
  return edits.windowWidth === undefined ? edited : withWindowWidth(edited, edits.windowWidth);
}
