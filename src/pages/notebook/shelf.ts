// The notebooks that this browser keeps: see "Browser storage" in docs/formats.md.
import * as v from "valibot";
import type {Notebook} from "./document.js";

const PREFIX = "rounds-notebook-1:";

const KEPT = v.object({
  changed: v.number(),
  frontMatter: v.optional(v.string()),
  cells: v.array(v.object({kind: v.picklist(["js", "md"]), source: v.string(), attributes: v.optional(v.string())}))
});

export interface Kept extends Notebook {
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly changed: number;
}

/**
 * It uses localStorage, because that writes at once: an edit is safe before the cell runs, even if the cell never
 * returns. What the browser refuses is held in memory, until the page is left.
 */
export class Shelf {
  private readonly refused = new Map<string, Kept>();

  constructor(private readonly storage: () => Storage = () => localStorage) {}

  /** The newest first. */
  list(): Kept[] {
    const keys =
      this.attempt((storage) => Array.from({length: storage.length}, (_, index) => storage.key(index)!)) ?? [];
    const stored = keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    const ids = new Set([...stored, ...this.refused.keys()]);
    return [...ids].flatMap((id) => this.get(id) ?? []).sort((a, b) => b.changed - a.changed);
  }

  get(id: string): Kept | undefined {
    const read = (storage: Storage): Kept => ({...v.parse(KEPT, JSON.parse(storage.getItem(PREFIX + id)!)), id});
    return this.refused.get(id) ?? this.attempt(read);
  }

  /**
   * Keeps a notebook in the place of the version that it was edited from. If another tab has changed that version
   * since, both are kept, and this one gets a new id.
   */
  keep({frontMatter, cells}: Notebook, from?: Pick<Kept, "id" | "changed">): Kept {
    const isOurs = from && (this.get(from.id)?.changed ?? from.changed) === from.changed;
    const id = isOurs ? from.id : crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
    const record = {changed: Math.max(Date.now(), (from?.changed ?? 0) + 1), frontMatter, cells};
    const isStored = this.attempt((storage) => (storage.setItem(PREFIX + id, JSON.stringify(record)), true));
    if (isStored) this.refused.delete(id);
    else this.refused.set(id, {...record, id});
    return {...record, id};
  }

  remove(id: string): void {
    this.refused.delete(id);
    this.attempt((storage) => storage.removeItem(PREFIX + id));
  }

  /** Whether leaving the page would lose a notebook. */
  get isLosing(): boolean {
    return this.refused.size > 0;
  }

  private attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.storage());
    } catch {
      return undefined;
    }
  }
}
