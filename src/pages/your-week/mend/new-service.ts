import {InputError} from "../../../io/input-error.js";
import {LIMITS} from "../../../io/limits.js";
import {timingFrom} from "../../../solver/mend/past.js";
import {nameDays, roomForVisits} from "../../../solver/model/days.js";
import {plural} from "../../../solver/model/rules.js";
import type {ServiceEntry, WeekFile} from "../../../solver/model/week-file.js";
import {indexWeek} from "../../../solver/model/index-week.js";
import type {Week} from "../../../solver/model/week.js";
import {NO_EDITS, withEdits, type WeekEdits} from "../../../io/week-edits.js";

/** The form "Add a service", as it was filled in. */
export interface ServiceForm {
  readonly patient: string;
  /** A neighbour, if the patient is new. */
  readonly near: string;
  readonly type: string;
  readonly minutes: number;
  readonly frequency: number;
  readonly gapDays: number;
  readonly days: readonly string[];
  /** "08:00", or empty. */
  readonly opens: string;
  readonly closes: string;
  readonly skill: string;
  readonly nurses: 1 | 2;
}

export type Addition = Pick<WeekEdits, "services" | "links" | "newcomers">;

function findPatient({patients}: WeekFile, text: string): string | undefined {
  const wanted = text.trim().toLowerCase();
  const byId = patients.find(({id}) => id === text.trim()) ?? patients.find(({id}) => id.toLowerCase() === wanted);
  const named = patients.filter(({name}) => name?.toLowerCase() === wanted);
  if (!byId && named.length > 1) {
    throw new InputError([
      `${named.length} patients are called ${text}. Give an id: ${named.map(({id}) => id).join(" or ")}.`
    ]);
  }
  return (byId ?? named.at(0))?.id;
}

function windowOf({opens, closes}: ServiceForm): ServiceEntry["window"] {
  if (!opens && !closes) return undefined;
  const [from, to] = [opens || "00:00", closes || "24:00"].map(
    (time) => 60 * Number(time.slice(0, 2)) + Number(time.slice(3, 5))
  );
  if (to < from) throw new InputError(["The latest start is before the earliest. Swap them."]);
  return [from, to];
}

function whoIsVisited(
  file: WeekFile,
  edits: WeekEdits,
  form: ServiceForm
): Pick<Addition, "newcomers"> & {patient: string} {
  const id = form.patient.trim();
  if (id === "") throw new InputError(["Name the patient."]);
  const known = findPatient(file, id);
  if (known) return {patient: known, newcomers: []};
  const neighbour = findPatient(file, form.near);
  if (!neighbour) {
    throw new InputError([
      `The week has no patient ${id}. Correct that, or name a patient who lives near the new one.`
    ]);
  }
  const near = edits.newcomers.find((other) => other.id === neighbour)?.near ?? neighbour;
  return {patient: id, newcomers: [{id, near}]};
}

/** What the form adds to the week. Throws an InputError if its visits could not all be given from `fromDay` on. */
export function additionOf(
  {file, week}: {file: WeekFile; week: Week},
  edits: WeekEdits,
  fromDay: string,
  form: ServiceForm
): Addition {
  const {patient, newcomers} = whoIsVisited(file, edits, form);
  if (file.patients.length + newcomers.length > LIMITS.patients) {
    throw new InputError([`The week has ${LIMITS.patients} patients, which is the limit. Split it.`]);
  }
  const taken = new Set([...file.services.map(({id}) => id), ...edits.cancelled.map(({service}) => service)]);
  const freeId = (): string => {
    let number = 1;
    while (taken.has(`${patient}-new${number}`)) number++;
    taken.add(`${patient}-new${number}`);
    return `${patient}-new${number}`;
  };
  const {minutes, frequency, gapDays} = form;
  const [type, skill, window] = [form.type.trim(), form.skill, windowOf(form)];
  const first = file.days.indexOf(fromDay);
  const days = file.days.slice(first).filter((day) => form.days.includes(day));
  const shared = {patient, ...(type && {type}), minutes, frequency, gapDays, days, ...(window && {window})};
  const services: ServiceEntry[] = [{id: freeId(), ...shared, ...(skill && {skill})}];
  if (form.nurses === 2) services.push({id: freeId(), ...shared});
  const links = services.slice(1).map(({id}) => ({first: services[0].id, second: id, minMinutes: 0, maxMinutes: 0}));

  // In a week of its own, the service shows on which days it can be staffed.
  const bare = {...file, patients: [{id: patient}], services: [], links: undefined};
  const [indexed] = indexWeek(withEdits(bare, {...NO_EDITS, services, links}), week.travel).services;
  const timing = timingFrom(indexed, first);
  if (roomForVisits(timing) < frequency) {
    const staffed = `Of the days ticked, it can be staffed on ${nameDays(timing.days, week.days)}`;
    const room = `which leaves room for ${plural(roomForVisits(timing), "visit")}, not ${frequency}`;
    throw new InputError([`${staffed}, ${room}. Tick more days, or ask for less.`]);
  }
  return {services, links, newcomers};
}
