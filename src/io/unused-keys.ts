import {closest, distance} from "fastest-levenshtein";
import {versionOf, type WeekFile} from "../solver/model/week-file.js";
import {isGiven} from "../solver/model/week-version.js";
import {some, warning} from "./reading.js";
import {KEYS} from "./week-schema.js";
import {simplify, words} from "./words.js";

/** What people call our fields, where the spelling alone would not tell. */
const SYNONYMS: Record<string, string> = {
  window: "timewindow timewindows tw earliest latest opens closes from to",
  minutes: "duration length",
  frequency: "visits timesperweek",
  days: "availability",
  travelMinutes: "matrix distances durations traveltimes traveltime",
  nurses: "caregivers",
  base: "home",
  skill: "qualification",
  skills: "qualifications abilities",
  lat: "latitude",
  lon: "lng longitude",
  links: "pairs synchronization synchronisation"
};

/** These change no plan. */
const LABELS = words("name address type synthetic id format");

function guess(key: string, known: readonly string[]): string | undefined {
  const plain = simplify(key);
  const simple = known.map(simplify);
  const nearest = closest(plain, simple);
  const isPart = (name: string): boolean =>
    Math.min(name.length, plain.length) >= 3 && (name.startsWith(plain) || (name.length > 3 && plain.includes(name)));
  return (
    known[simple.indexOf(plain)] ??
    known.find((name) => words(SYNONYMS[name] ?? "").includes(plain)) ??
    (distance(plain, nearest) <= plain.length / 4 ? known[simple.indexOf(nearest)] : known[simple.findIndex(isPart)])
  );
}

type Entry = Record<string, unknown>;

function describe(part: keyof typeof KEYS, key: string, owners: readonly string[], version: number): string {
  const where = part === "week" ? "" : part === "depot" ? " of the depot" : ` of ${some(owners)} (${part})`;
  const unused = `"${key}"${where} was not used`;
  const meant = KEYS[part].at(-1)!.includes(key) ? key : (guess(key, KEYS[part][1]) ?? guess(key, KEYS[part][2]));
  if (meant === undefined) return `${unused}: a week has no such field.`;
  if (LABELS.includes(meant)) return `${unused}. ${meant === key ? "It must be text." : `Did you mean "${meant}"?`}`;
  const since = KEYS[part].findIndex((keys) => keys.includes(meant)) + 1;
  const needsVersion = since > version ? ` It needs "format": "rounds-week/${since}".` : "";
  return warning(
    `${unused}, so no plan will keep to it.${meant === key ? "" : ` Did you mean "${meant}"?`}${needsVersion}`
  );
}

/** A notice for each key of a week's JSON that did not reach the week, with what may have been meant. */
export function unusedKeys(data: unknown, week: WeekFile): string[] {
  const entries = (from: unknown, part: string): Entry[] =>
    (part === "week" ? [from] : [(from as Entry)[part] ?? []].flat()) as Entry[];
  return (Object.keys(KEYS) as (keyof typeof KEYS)[]).flatMap((part) => {
    const owners = new Map<string, string[]>();
    const given = entries(data, part);
    entries(week, part).forEach((kept, index) => {
      for (const [key, value] of Object.entries(given[index] ?? {})) {
        if (!isGiven(value) || (Object.hasOwn(kept, key) && kept[key] !== undefined) || key === "$schema") continue;
        (owners.get(key) ?? owners.set(key, []).get(key)!).push(String(kept.id ?? `number ${index + 1}`));
      }
    });
    return [...owners].slice(0, 50).map(([key, ids]) => describe(part, key, ids, versionOf(week)));
  });
}
