import {daySet, nameDays, roomForVisits, type DaySet} from "../solver/model/days.js";
import {nameGap, plural} from "../solver/model/rules.js";
import {
  qualifies,
  USUAL_START,
  versionOf,
  type LinkEntry,
  type NurseEntry,
  type ServiceEntry,
  type WeekFile
} from "../solver/model/week-file.js";
import {rosterFaults} from "./roster-faults.js";

/** Why the windows, skills, named nurses, bases and links of an otherwise sound week cannot be kept. */
export function ruleFaults(week: WeekFile): string[] {
  if (week.format === "rounds-week/1") return [];
  const bases = new Set(week.bases?.map(({id}) => id));
  const services = new Map(week.services.map((service) => [service.id, service]));
  const linked = new Set<string>();
  const mayStayOpen = versionOf(week) >= 3;
  const faults = [
    ...week.nurses
      .filter(({base}) => base !== undefined && !bases.has(base))
      .map(({id, base}) => `${id} starts from the unknown base ${base}. Add it to the bases, or correct the id.`),
    ...rosterFaults(week),
    ...week.services.flatMap((service) => {
      const misnamed = namingFaults(week, service);
      const staffing = misnamed.length > 0 || mayStayOpen ? misnamed : staffingFaults(week, service);
      return [...staffing, ...windowFaults(week, service)];
    }),
    ...(week.links ?? []).flatMap((link) => linkFaults(link, services, linked))
  ];
  if (faults.length > 0) return faults;
  return pairsOf(week).flatMap((pair) => {
    const apart = sharedDayFaults(week, ...pair);
    return apart.length > 0 || mayStayOpen ? apart : pairFaults(week, ...pair);
  });
}

/** Visits that nobody can make, by the service's id. Before version 3 these are faults: now the visits stay open. */
export function unstaffable(week: WeekFile): Map<string, string> {
  if (versionOf(week) < 3) return new Map();
  const alone = new Map(
    week.services.flatMap((service) => staffingFaults(week, service).map((why) => [service.id, why]))
  );
  const inPairs = pairsOf(week)
    .filter((pair) => !pair.some(({id}) => alone.has(id)))
    .flatMap((pair) => pairFaults(week, ...pair).flatMap((why) => pair.map(({id}) => [id, why] as const)));
  return new Map([...alone, ...inPairs]);
}

function pairsOf({services, links = []}: WeekFile): [ServiceEntry, ServiceEntry][] {
  const byId = new Map(services.map((service) => [service.id, service]));
  return links.map(({first, second}) => [byId.get(first)!, byId.get(second)!]);
}

function daysOf(week: WeekFile, labels: readonly string[] = week.days): DaySet {
  return daySet(labels.map((label) => week.days.indexOf(label)));
}

function fits(frequency: number, gapDays: number, days: DaySet): boolean {
  return roomForVisits({frequency, gapDays, days}) >= frequency;
}

function gapOf(week: WeekFile, ...services: ServiceEntry[]): number {
  return Math.min(Math.max(0, ...services.map(({gapDays = 0}) => gapDays)), week.days.length);
}

function nameVisits(frequency: number, gapDays: number): string {
  return plural(frequency, "visit") + (gapDays > 0 && frequency > 1 ? ` with ${nameGap(gapDays)}` : "");
}

/** "a nurse with the skill wounds", "N1 or N4". */
function nameWho({skill, nurses, notBy = []}: ServiceEntry): string {
  const barred = notBy.length > 0 ? ` other than ${notBy.join(" or ")}` : "";
  return (nurses?.join(" or ") ?? "a nurse") + barred + (skill === undefined ? "" : ` with the skill ${skill}`);
}

function namingFaults(week: WeekFile, {id, nurses}: ServiceEntry): string[] {
  if (nurses?.length === 0) return [`${id} has an empty list of nurses. Name one, or remove the list to allow all.`];
  const unknown = nurses?.filter((name) => !week.nurses.some((nurse) => nurse.id === name)) ?? [];
  return unknown.slice(0, 1).map((name) => `${id} names the unknown nurse ${name}. Add the nurse, or correct the id.`);
}

function staffingFaults(week: WeekFile, service: ServiceEntry): string[] {
  const {id, frequency, skill, nurses} = service;
  if (skill === undefined && nurses === undefined && versionOf(week) < 3) return [];
  const qualified = week.nurses.filter((nurse) => qualifies(nurse, service));
  if (qualified.length === 0) {
    const remedy = skill === undefined ? "Allow another nurse." : "Give a nurse that skill, or check its spelling.";
    return [`${id} needs ${nameWho(service)}, and there is none. ${remedy}`];
  }
  const allowed = daysOf(week, service.days);
  const staffed = qualified.reduce((days, nurse) => days | daysOf(week, nurse.days), 0);
  const gapDays = gapOf(week, service);
  if (fits(frequency, gapDays, allowed & staffed)) return [];
  const needs = `${id} needs ${nameVisits(frequency, gapDays)} by ${nameWho(service)}`;
  const nobody = `no such nurse is on duty on ${nameDays(allowed & ~staffed, week.days)}`;
  return [`${needs}, but ${nobody}. Put one on duty, or allow other days.`];
}

function windowFaults(week: WeekFile, service: ServiceEntry): string[] {
  if (!service.window) return [];
  const [opens, closes] = service.window;
  if (closes < opens) {
    return [
      `${service.id} has a window that closes (${closes}) before it opens (${opens}). Give the earlier time first.`
    ];
  }
  if (week.maxOvertimeMinutes === undefined || versionOf(week) >= 3) return [];
  const mustEndBy = ({startMinute, shiftMinutes}: NurseEntry): number =>
    (startMinute ?? week.startMinute ?? USUAL_START) + (shiftMinutes ?? week.shiftMinutes) + week.maxOvertimeMinutes!;
  const qualified = week.nurses.filter((nurse) => qualifies(nurse, service));
  if (qualified.length === 0 || qualified.some((nurse) => mustEndBy(nurse) >= opens + service.minutes)) return [];
  const tooLate = `past the shift and the limit on overtime of every nurse who may give it`;
  return [
    `${service.id} cannot end before minute ${opens + service.minutes}, ${tooLate}. Open its window earlier, or give a nurse later hours.`
  ];
}

function linkFaults(link: LinkEntry, services: Map<string, ServiceEntry>, linked: Set<string>): string[] {
  const subject = `The link of ${link.first} and ${link.second}`;
  const [first, second] = [services.get(link.first), services.get(link.second)];
  if (!first || !second) {
    return [`${subject} names the unknown service ${first ? link.second : link.first}. Add it, or correct the id.`];
  }
  if (first === second) return [`${subject} joins a service to itself. Add a second service for the second nurse.`];
  const again = [first.id, second.id].filter((id) => linked.size === linked.add(id).size);
  return [
    ...again.map((id) => `${id} is in two links, and a service can be in one at most. Remove one.`),
    first.patient !== second.patient &&
      `${subject} joins two patients, ${first.patient} and ${second.patient}. Link only services of one patient.`,
    first.frequency !== second.frequency &&
      `${subject} joins frequencies of ${first.frequency} and ${second.frequency}. Give both the same.`,
    link.maxMinutes < link.minMinutes &&
      `${subject} has minMinutes (${link.minMinutes}) above maxMinutes (${link.maxMinutes}). Swap them.`
  ].filter((fault) => fault !== false);
}

function pairNeeds(week: WeekFile, first: ServiceEntry, second: ServiceEntry): {needs: string; shared: DaySet} {
  const visits = nameVisits(first.frequency, gapOf(week, first, second));
  const shared = daysOf(week, first.days) & daysOf(week, second.days);
  return {needs: `${first.id} and ${second.id} are linked, and need ${visits}`, shared};
}

function sharedDayFaults(week: WeekFile, first: ServiceEntry, second: ServiceEntry): string[] {
  const {needs, shared} = pairNeeds(week, first, second);
  if (fits(first.frequency, gapOf(week, first, second), shared)) return [];
  return [`${needs} on the same days, but share ${nameDays(shared, week.days)}. Allow both the same days.`];
}

function pairFaults(week: WeekFile, first: ServiceEntry, second: ServiceEntry): string[] {
  const gapDays = gapOf(week, first, second);
  const {needs, shared} = pairNeeds(week, first, second);
  const [firsts, seconds] = [first, second].map((service) => week.nurses.filter((nurse) => qualifies(nurse, service)));
  const hasTwo = (day: string): boolean =>
    firsts.some((one) => one.days.includes(day) && seconds.some((other) => other !== one && other.days.includes(day)));
  const staffed = daysOf(week, week.days.filter(hasTwo));
  if (fits(first.frequency, gapDays, shared & staffed)) return [];
  const who = `two nurses (${nameWho(first)}, and ${nameWho(second)})`;
  const short = `only one such nurse is on duty on ${nameDays(shared & ~staffed, week.days)}`;
  return [`${needs} by ${who}, but ${short}. Put a second on duty, or allow other days.`];
}
