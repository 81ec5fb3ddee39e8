import {simplify, words} from "./words.js";

export interface Language {
  /** The days from Monday, by every beginning of two letters or more. A beginning that two days share has both. */
  readonly days: ReadonlyMap<string, ReadonlySet<number>>;
  /** The words between the ends of a run of days, as in "Mon to Fri". */
  readonly until: readonly string[];
  /** Words that add nothing to a list, such as "from" and "and". */
  readonly fillers: readonly string[];
}

/** Each language's days, then its `until`, then its `fillers`. A slash parts two spellings of one day. */
const SPOKEN = {
  English: ["monday tuesday wednesday/weds thursday friday saturday sunday", "to through thru until", "from and"],
  Italian: ["lunedì martedì mercoledì giovedì venerdì sabato domenica", "a al alla", "da dal e"],
  German: ["montag dienstag mittwoch donnerstag freitag samstag sonntag", "bis", "von und"],
  Dutch: ["maandag dinsdag woensdag donderdag vrijdag zaterdag zondag", "tm", "van en"],
  French: ["lundi mardi mercredi jeudi vendredi samedi dimanche", "a au", "du de et"],
  Spanish: ["lunes martes miércoles jueves viernes sábado domingo", "a", "de y"],
  Portuguese: ["segunda terça quarta quinta sexta sábado domingo", "a", "de e"],
  Swedish: ["måndag tisdag onsdag torsdag fredag lördag söndag", "till", "och"],
  "Danish and Norwegian": ["mandag tirsdag onsdag torsdag fredag lørdag søndag", "til", "og"],
  Finnish: ["maanantai tiistai keskiviikko torstai perjantai lauantai sunnuntai", "", "ja"],
  Polish: ["poniedziałek/pn wtorek środa czwartek piątek/pt sobota niedziela/nd", "", "i"],
  Czech: ["pondělí úterý středa čtvrtek pátek sobota neděle", "az", ""]
};

function language(spoken: readonly string[][], until: string, fillers: string): Language {
  const days = new Map<string, Set<number>>();
  for (const [names] of spoken) {
    words(names).forEach((spellings, day) => {
      for (const name of spellings.split("/").map(simplify)) {
        for (let length = 2; length <= name.length; length++) {
          days.set(name.slice(0, length), (days.get(name.slice(0, length)) ?? new Set<number>()).add(day));
        }
      }
    });
  }
  return {days, until: words(until), fillers: words(fillers)};
}

export const LANGUAGES = Object.values(SPOKEN).map((spoken) => language([spoken], spoken[1], spoken[2]));

/** For a list that mixes languages, where each name has to be beyond doubt on its own. */
export const ANY_LANGUAGE = language(Object.values(SPOKEN), "through a al", "from and da dal e");

/** The day from Monday that a word names, 7 more if it ends in 2, as the days of a second week do. */
export function dayIn({days}: Language, word: string): number | undefined {
  const [, stem, second] = /^(.*?)(2?)$/.exec(simplify(word))!;
  const meanings = days.get(stem);
  return meanings?.size === 1 ? [...meanings][0] + (second ? 7 : 0) : undefined;
}

/** The weekday from Monday of each of a week's labels, if they are all days' names or dates, and beyond doubt. */
export function weekdaysOf(labels: readonly string[]): number[] | undefined {
  const dated = labels.map((label) => (/^\d{4}-\d\d-\d\d$/.test(label) ? (new Date(label).getUTCDay() + 6) % 7 : NaN));
  if (!dated.some(Number.isNaN)) return dated;
  // "Mon 4", "Monday (week 2)": whatever follows the name only tells two Mondays apart.
  const names = labels.map((label) => /^\p{L}*/u.exec(label.normalize("NFC"))![0]);
  const readings = LANGUAGES.map((spoken) => names.map((name) => dayIn(spoken, name))).filter(
    (days): days is number[] => days.every((day) => day !== undefined)
  );
  return new Set(readings.map(String)).size === 1 ? readings[0] : undefined;
}

/** Days since the first, for weekdays in order. A week may skip some, as Mon, Wed and Fri do. */
export function dayOffsets(weekdays: readonly number[]): number[] {
  let offset = 0;
  return weekdays.map((weekday, day) => (offset += day === 0 ? 0 : (weekday - weekdays[day - 1] + 7) % 7 || 7));
}
