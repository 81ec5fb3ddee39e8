import {warning, type Findings} from "../../reading.js";
import {words} from "../../words.js";
import {NEUTRAL, SENSES, TURNING} from "../columns/vocabulary.js";
import {says, wordsOf} from "../columns/headers.js";
import {timeUnit, type TimeUnit} from "../cells/numbers.js";
import {nameRows, type Sheet} from "../sheets/sheet.js";

const FROM = words("from origin origins source da");
const TO = words("to destination destinations dest target");
const CORNER = [
  ...[...FROM, ...TO, ...SENSES.hours, ...SENSES.minutes, ...SENSES.seconds],
  ...words("travel drive driving time times duration durations matrix place places id name location row column tempo")
];

/** What the corner, and any title above it, say of the unit and of the direction. */
export function readCorner(
  sheet: Sheet,
  header: number,
  corner: string,
  {faults, notices}: Findings
): {unit: TimeUnit; transposed: boolean} {
  const inCorner = wordsOf(corner);
  const inTitles = sheet.rows
    .slice(0, header)
    .flatMap((cells) => wordsOf(cells.join(" ")))
    .filter((word) => word.length > 1);
  const all = [...inCorner, ...inTitles];
  const unit = timeUnit(inCorner.some((word) => TURNING.has(word)) ? inCorner : inTitles);
  const isDistance = all.some((word) => /^distan[cz]/.test(word));
  const statesTime = all.some((word) => word !== "m" && CORNER.includes(word) && TURNING.has(word));
  if (!statesTime && (says(all, "distance") || (isDistance && says(all, "metres")))) {
    faults.push(
      `${sheet.source} holds distances, and Rounds needs times. Give the minutes of each drive, or leave the table out.`
    );
  } else if (isDistance && !statesTime) {
    notices.push(warning(`${sheet.source} speaks of distance, but was read as minutes. Check that it holds times.`));
  }
  if (unit === "hours" || unit === "seconds") {
    notices.push(`${sheet.source} gives ${unit}, which were turned into minutes.`);
  }
  const unknown = inCorner.filter((word) => !CORNER.includes(word) && !NEUTRAL.has(word) && !/^distan/.test(word));
  if (unknown.length > 0) {
    const notice = `${nameRows(sheet, [header])}: the corner says "${unknown.join(" ")}", which is not understood.`;
    notices.push(unknown.some((word) => TURNING.has(word)) ? warning(notice) : notice);
  }
  const [from, to] = [FROM, TO].map((names) => inCorner.findIndex((word) => names.includes(word)));
  const transposed = to >= 0 && (from < 0 || to < from);
  if (transposed) {
    notices.push(`${sheet.source}: the corner says "${corner}", so drives run from the column to the row.`);
  }
  return {unit, transposed};
}
