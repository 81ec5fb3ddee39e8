import {computed, signal} from "@preact/signals-core";
import {BUILT_IN_WEEKS, builtInWeek} from "../io/catalogue.js";
import {InputError} from "../io/input-error.js";
import type {PresentRoster} from "../io/reading.js";
import {indexWeekInSlices, packed, unpacked} from "../runner/browser/large-weeks.js";
import type {WeekFile} from "../solver/model/week-file.js";
import type {Week} from "../solver/model/week.js";
import {lasting, passing, stored, type Shelf} from "./storage.js";

/** A reader's own week, as this browser stores it: see "Browser storage" in docs/formats.md. */
export interface OwnWeek {
  readonly week: WeekFile;
  /** What was assumed when it was read. `isWarning` tells those that may change a patient's care. */
  readonly notices: readonly string[];
  readonly roster?: PresentRoster;
  /** That of its first day, if its tables had dates. */
  readonly firstDate?: string;
}

export interface OwnEntry {
  readonly id: string;
  readonly name: string;
}

export const ownWeeks = signal<readonly OwnEntry[]>([]);

/** Each shelf lists its own weeks, so that no list outlives what it names. */
export async function listOwnWeeks(): Promise<readonly OwnEntry[]> {
  const [kept = [], fleeting = []] = await Promise.all(
    [lasting, passing].map((shelf) => shelf.get<OwnEntry[]>("list"))
  );
  ownWeeks.value = [...kept.filter(({id}) => !fleeting.some((entry) => entry.id === id)), ...fleeting];
  return ownWeeks.value;
}

async function shelve(shelf: Shelf, id: string, {week, notices, roster, firstDate}: OwnWeek): Promise<void> {
  const own = {week, notices, ...(roster && {roster}), ...(firstDate && {firstDate})};
  // Session storage holds only text, so it could not keep a Blob.
  await shelf.set(id, shelf === lasting ? await packed(own) : own);
  await shelf.update<OwnEntry[]>("list", (list = []) => [
    ...list.filter((other) => other.id !== id),
    {id, name: week.name}
  ]);
}

async function unshelve(shelf: Shelf, id: string): Promise<void> {
  await shelf.remove(id);
  const list = (await shelf.get<OwnEntry[]>("list")) ?? [];
  if (!list.some((entry) => entry.id === id)) return;
  if (list.length === 1 && shelf === passing) await shelf.remove("list");
  else await shelf.update<OwnEntry[]>("list", (all = []) => all.filter((other) => other.id !== id));
}

export const weekChoices = computed(() => [
  ...Object.entries(BUILT_IN_WEEKS).map(([id, {label}]) => [id, `${label} (synthetic)`] as const),
  ...ownWeeks.value.map(({id, name}) => [id, `${name} (yours)`] as const)
]);

export function isOwn(id: string): boolean {
  return id.startsWith("own-");
}

/** The id is random, because it goes into links, and must tell nothing of the week. */
export async function saveOwnWeek(
  own: OwnWeek,
  id = `own-${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`
): Promise<string> {
  await shelve(lasting, id, own).then(
    () => unshelve(passing, id),
    () => shelve(passing, id, own)
  );
  await listOwnWeeks();
  return id;
}

export async function deleteOwnWeek(id: string): Promise<void> {
  await Promise.all([
    unshelve(lasting, id),
    unshelve(passing, id),
    stored.remove(`plan-${id}`),
    stored.remove(`calendars-${id}`)
  ]);
  await listOwnWeeks();
}

async function loadOwnWeek(id: string): Promise<OwnWeek> {
  const own = await stored.get<OwnWeek>(id);
  if (own) return unpacked(own);
  throw new InputError([
    "This link was made on a week that never leaves its owner's browser, so you need the file.",
    "Add it on the page “Your week”, open the link again, and choose it in the week menu. The link's settings are kept."
  ]);
}

export async function loadWeek(id: string): Promise<WeekFile> {
  const week = isOwn(id) ? (await loadOwnWeek(id)).week : builtInWeek(id);
  if (!week) throw new InputError([`There is no week called "${id}". Choose one in the week menu.`]);
  return week;
}

export async function loadAnyWeek(id: string): Promise<OwnWeek> {
  return isOwn(id) ? loadOwnWeek(id) : {week: await loadWeek(id), notices: []};
}

export interface OpenWeek extends OwnWeek {
  readonly id: string;
  readonly indexed: Week;
}

export async function openWeek(id: string): Promise<OpenWeek> {
  const own = await loadAnyWeek(id);
  return {...own, id, indexed: await indexWeekInSlices(own.week)};
}
