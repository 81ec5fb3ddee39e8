import {signal} from "@preact/signals-core";
import {createStore, del, get, set, update, type UseStore} from "idb-keyval";

/** Somewhere to keep values by key. */
export interface Shelf {
  get<T>(key: string): Promise<T | undefined>;
  set(key: string, value: unknown): Promise<void>;
  update<T>(key: string, change: (value: T | undefined) => T): Promise<void>;
  remove(key: string): Promise<void>;
}

/** Set once the browser has refused to store: whether things last as long as the tab, or only as this page. */
export const storageBlocked = signal<"tab" | "page" | undefined>(undefined);

let opened: UseStore | undefined;
const store = (): UseStore => (opened ??= createStore("rounds", "weeks-1"));

/** See "Browser storage" in docs/formats.md. Reading and removing never fail, and writing may. */
export const lasting: Shelf = {
  async get<T>(key: string) {
    try {
      return await get<T>(key, store());
    } catch {
      storageBlocked.value ??= "tab";
      return undefined;
    }
  },
  set: async (key, value) => set(key, value, store()),
  update: async (key, change) => update(key, change, store()),
  remove: async (key) => {
    if ((await lasting.get(key)) !== undefined) await del(key, store());
  }
};

const memory = new Map<string, unknown>();
const sessionKey = (key: string): string => `rounds/${key}`;

function inSession<T>(action: (session: Storage) => T): T | undefined {
  try {
    return action(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Where things go when the browser will not keep them. Session storage takes them to the tab's other pages. */
export const passing: Shelf = {
  async get<T>(key: string) {
    const value = memory.get(key) ?? inSession((session) => JSON.parse(session.getItem(sessionKey(key)) ?? "null"));
    if (value) storageBlocked.value ??= "tab";
    return (value ?? undefined) as T | undefined;
  },
  async set(key, value) {
    await passing.remove(key);
    memory.set(key, value);
    const shared = inSession((session) => (session.setItem(sessionKey(key), JSON.stringify(value)), true));
    storageBlocked.value = shared ? (storageBlocked.value ?? "tab") : "page";
  },
  update: async (key, change) => passing.set(key, change(await passing.get(key))),
  async remove(key) {
    memory.delete(key);
    inSession((session) => session.removeItem(sessionKey(key)));
  }
};

/** Lasting where the browser allows it, and passing where it does not. */
export const stored: Omit<Shelf, "update"> = {
  get: async <T>(key: string) => (await passing.get<T>(key)) ?? lasting.get<T>(key),
  set: (key, value) =>
    lasting.set(key, value).then(
      () => passing.remove(key),
      () => passing.set(key, value)
    ),
  async remove(key) {
    await passing.remove(key);
    await lasting.remove(key);
  }
};
