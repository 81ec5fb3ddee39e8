import {computed, signal} from "@preact/signals-core";
import {createStore, del, get, set, update, type UseStore} from "idb-keyval";
import {BUILT_IN_WEEKS, builtInWeek} from "../io/catalogue.js";
import {InputError} from "../io/input-error.js";
import type {WeekFile} from "../solver/model/week-file.js";

/** A reader's own week, as this browser stores it: see "Browser storage" in docs/formats.md. */
export interface OwnWeek {
  readonly week: WeekFile;
  /** What was assumed when it was read. */
  readonly notices: readonly string[];
}

export interface OwnEntry {
  readonly id: string;
  readonly name: string;
}

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore("rounds", "weeks-1"));

export const ownWeeks = signal<readonly OwnEntry[]>([]);

/** Where the browser forbids storage there are simply no own weeks, and saving one reports it. */
export async function listOwnWeeks(): Promise<readonly OwnEntry[]> {
  ownWeeks.value =
    (await Promise.resolve()
      .then(() => get<OwnEntry[]>("list", store()))
      .catch(() => [])) ?? [];
  return ownWeeks.value;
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
  await set(id, own, store());
  const entry = {id, name: own.week.name};
  await update<OwnEntry[]>("list", (list = []) => [...list.filter((other) => other.id !== id), entry], store());
  await listOwnWeeks();
  return id;
}

export async function deleteOwnWeek(id: string): Promise<void> {
  await del(id, store());
  await update<OwnEntry[]>("list", (list = []) => list.filter((other) => other.id !== id), store());
  await listOwnWeeks();
}

export async function loadOwnWeek(id: string): Promise<OwnWeek> {
  const own = await get<OwnWeek>(id, store());
  if (own) return own;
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
