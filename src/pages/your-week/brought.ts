import {batch, signal} from "@preact/signals-core";
import {attempt} from "../../components/dom.js";
import {readUpload} from "../../components/files.js";
import {readInWorker} from "../../components/reader.js";
import {stored, storageBlocked} from "../../components/storage.js";
import type {InputFile} from "../../io/decode.js";
import {InputError} from "../../io/input-error.js";
import {NO_DEPOT, USUAL_SLACK, type ReadOptions, type TableReport} from "../../io/reading.js";
import type {Desk} from "./desk.js";

/** A table's columns by their keys, and what the user has said that each means. */
export type Meanings = Readonly<Record<string, string>>;

/** What is kept for the next files: see "Browser storage" in docs/formats.md. */
interface Habits {
  /** By a table's headers. */
  readonly meanings: Readonly<Record<string, Meanings>>;
  readonly slackMinutes: number;
  readonly timeZone: string;
}

const HABITS = "reading-1";

const headersOf = ({columns}: TableReport): string => JSON.stringify(columns.map(({title}) => title));

/** The files that were last brought, and how they are to be read. They stay in memory, so that they can be read again. */
export class Brought {
  readonly error = signal<string>();
  readonly status = signal("");
  readonly tables = signal<readonly TableReport[]>([]);
  readonly refused = signal(false);
  readonly needsDepot = signal(false);
  readonly depot = signal("");
  readonly slackMinutes = signal(USUAL_SLACK);
  readonly timeZone = signal("");
  readonly planner = signal<boolean>();
  /** By the source of each table. */
  readonly meanings = new Map<string, Meanings>();
  private files: readonly InputFile[] = [];
  /** The week that these files have made. */
  private weekId: string | undefined;
  private turn: Promise<void> = Promise.resolve();

  constructor(private readonly desk: Desk) {}

  bring(files: readonly File[]): Promise<void> {
    return this.report(async () => {
      const habits = await stored.get<Habits>(HABITS);
      batch(() => {
        [this.tables.value, this.needsDepot.value, this.planner.value] = [[], false, undefined];
        [this.slackMinutes.value, this.timeZone.value] = [habits?.slackMinutes ?? USUAL_SLACK, habits?.timeZone ?? ""];
      });
      this.meanings.clear();
      this.weekId = undefined;
      this.files = await Promise.all(files.map(readUpload));
      await this.read(habits?.meanings);
    });
  }

  readAgain(): Promise<void> {
    return this.report(async () => {
      const meanings = {...(await stored.get<Habits>(HABITS))?.meanings};
      for (const table of this.tables.value) meanings[headersOf(table)] = this.meanings.get(table.source) ?? {};
      await stored.set(HABITS, {
        meanings,
        slackMinutes: this.slackMinutes.value,
        timeZone: (await this.options()).timeZone ?? ""
      } satisfies Habits);
      await this.read();
    });
  }

  private async options(): Promise<ReadOptions> {
    const columns = [...this.meanings].flatMap(([source, meanings]) =>
      Object.entries(meanings).map(([key, meaning]) => [`${source}:${key}`, meaning] as const)
    );
    const timeZone = this.timeZone.value.trim() || undefined;
    // A zone that does not exist must not be remembered.
    if (timeZone) (await import("../../io/tables/cells/stamps.js")).clockIn(timeZone);
    const hasDepot = this.needsDepot.value && this.depot.value.trim() !== "";
    return {
      columns: Object.fromEntries(columns),
      slackMinutes: this.slackMinutes.value,
      timeZone,
      planner: this.planner.value,
      depot: hasDepot ? (await import("../../io/tables/cells/numbers.js")).parsePoint(this.depot.value) : undefined
    };
  }

  /** Headers are known only once the files are read, so if some are `remembered`, the files are read a second time. */
  private async read(remembered: Habits["meanings"] = {}): Promise<void> {
    const options = await this.options();
    const outcome = await readInWorker(this.files, options);
    const {tables = []} = outcome;
    const known = tables.filter((table) => Object.keys(remembered[headersOf(table)] ?? {}).length > 0);
    for (const table of known) this.meanings.set(table.source, remembered[headersOf(table)]);
    if (known.length > 0) return this.read();

    batch(() => ([this.tables.value, this.refused.value] = [tables, "faults" in outcome]));
    if ("faults" in outcome) throw new InputError(outcome.faults);
    const fromFile = this.files.length === 1 ? this.files[0].name.replace(/\.\w+$/, "") : "my week";
    const name = outcome.week.name === "week" ? fromFile : outcome.week.name;
    this.weekId = await this.desk.add({...outcome, week: {...outcome.week, name}}, this.weekId);
  }

  /** Runs one reading at a time, and says how it went. */
  private report(reading: () => Promise<void>): Promise<void> {
    return (this.turn = this.turn.then(async () => {
      this.status.value = "Reading…";
      const succeeded = await attempt(this.error, reading);
      const faults = this.error.value?.split("\n") ?? [];
      const others = faults.filter((fault) => !fault.startsWith(NO_DEPOT));
      if (others.length < faults.length) this.needsDepot.value = true;
      this.error.value = others.join("\n") || undefined;
      const orColumns = this.tables.value.length > 0 ? ", or say below what their columns mean" : "";
      if (succeeded) {
        this.status.value = storageBlocked.value ? "The week is read." : "The week is read, and kept in this browser.";
      } else if (others.length === 0) this.status.value = "The files name no depot. Say where tours begin and end.";
      else this.status.value = `Nothing was changed. Mend the files and add them all again${orColumns}.`;
    }));
  }
}
