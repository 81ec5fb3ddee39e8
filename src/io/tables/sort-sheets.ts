// Tells which sheet is which table.
import {InputError} from "../input-error.js";
import {LIMITS} from "../limits.js";
import {warning, type Findings} from "../reading.js";
import type {TableKind} from "./columns/vocabulary.js";
import {findHeader, says, wordsOf, type Header} from "./columns/headers.js";
import type {Mapping} from "./columns/mapping.js";
import {asMatrix, holdsNumbers} from "./travel/matrix.js";
import {hasCoordinates} from "./places.js";
import {asRouterTable, type RouterAnswer} from "./travel/router-table.js";
import {isBlank, nameRows, type Sheet} from "./sheets/sheet.js";
import {Table} from "./table.js";
import {asDriveList, type TravelTable} from "./travel/travel-table.js";

const USUAL_COLUMNS = {
  places: ["place", "kind"],
  nurses: ["nurse", "days"],
  services: ["patient", "service", "minutes"],
  travel: ["from", "to", "minutes"]
};

const MOST_ROWS: Record<TableKind, number> = {
  places: LIMITS.patients + LIMITS.nurses + 1,
  nurses: LIMITS.nurses,
  services: LIMITS.visits,
  travel: Infinity
};

export type Tables = Partial<Record<TableKind, Table>> & {services: Table};

export interface Found {
  readonly sheet: Sheet;
  readonly header: Header | undefined;
}

/** Of two sheets of a workbook that could be one table, a visible one wins, and then the one with our own headers. */
function standing({sheet, header}: Found): number {
  const usual = USUAL_COLUMNS[header!.kind];
  if (!sheet.inWorkbook) return usual.length;
  return (
    usual.filter((column) => header!.columns.get(column)?.some(({rank}) => rank <= 0)).length -
    (sheet.inWorkbook.hidden ? 10 : 0)
  );
}

function nearMiss({sheet, header}: Found): string {
  const {kind, row, columns, missing} = header!;
  const read = [...columns.values()].flat().map(({at}) => at);
  const titles = sheet.rows[row].filter((title, at) => wordsOf(title).length > 0 && !read.includes(at));
  const unread = titles.length > 0 ? ` Not understood: "${titles.slice(0, 10).join('", "')}".` : "";
  return `${nameRows(sheet, [row])}: the ${kind} table has no column "${missing.join('" or "')}". Add it, or say which column holds it (--column "HEADER=${missing[0]}", or "Columns" on the page).${unread}`;
}

/**
 * Each sheet's header. A list of visits that lacks a column may pass for a table of places or of nurses, so where no
 * sheet has the services, the one that speaks most of them is taken for what it nearly is.
 */
export function findHeaders(sheets: readonly Sheet[], mapping: Mapping): Found[] {
  const found = sheets.map((sheet) => ({sheet, header: findHeader(sheet, mapping)}));
  if (found.some(({header}) => header?.kind === "services")) return found;
  const nearest = sheets
    .map((sheet) => ({sheet, header: findHeader(sheet, mapping, ["services"])}))
    .filter(({header}, at) => {
      const isLength =
        header?.columns.get("minutes")?.some(({words}) => !says(words, "hours")) && found[at].header?.kind !== "travel";
      return (
        isLength ||
        ["service", "frequency", "date", "window"].some(
          (column) => header?.columns.has(column) && (column !== "service" || !found[at].header?.columns.has("kind"))
        )
      );
    })
    .sort((a, b) => b.header!.columns.size - a.header!.columns.size)[0];
  return found.map((other) => (other.sheet === nearest?.sheet ? nearest : other));
}

/** Finds the tables by their headers, or throws if one is missing. What is left may be a travel matrix. */
export function sortSheets(found: readonly Found[], findings: Findings): {tables: Tables; others: Found[]} {
  const complete = found.filter(({header}) => header?.missing.length === 0).sort((a, b) => standing(b) - standing(a));
  const tables: Partial<Record<TableKind, Table>> = {};
  for (const candidate of complete) {
    const [sheet, header] = [candidate.sheet, candidate.header!];
    const {kind} = header;
    const rival = tables[kind];
    if (rival && standing(rival) === standing(candidate)) {
      findings.faults.push(`${rival.sheet.source} and ${sheet.source} are both ${kind} tables. Give one.`);
    }
    if (rival || (kind === "travel" && sheet.inWorkbook?.hidden)) continue;
    const {rows} = (tables[kind] = new Table(sheet, header, findings));
    if (rows.length > MOST_ROWS[kind]) {
      throw new InputError([
        `${sheet.source} has ${rows.length} ${kind}, and the limit is ${MOST_ROWS[kind]}. Split the week.`
      ]);
    }
    if (sheet.inWorkbook?.hidden) {
      findings.notices.push(warning(`${sheet.source} is hidden, but was read, as the only ${kind} table.`));
    }
  }

  const others = found.filter(({sheet}) => !Object.values(tables).some((table) => table.sheet === sheet));
  // One sheet is enough if it says where its patients live, or who visits them.
  const {services, places} = tables;
  const standsAlone = services && (hasCoordinates(services) || services.has("nurse"));
  const needed: TableKind[] = standsAlone ? [] : ["places", "nurses", "services"];
  const unread =
    others.length > 0 ? ` No such header is in ${others.map(({sheet}) => sheet.source).join(" or ")}.` : "";
  const misses = others.filter(({header}) => header && header.missing.length > 0);
  // Once that is mended, the sheet may well stand alone.
  if (!services && misses.some(({header}) => header!.kind === "services")) needed.splice(0, 2);
  const absent = needed
    .filter((kind) => !tables[kind])
    .map((kind) => {
      const miss = misses.find(({header}) => header!.kind === kind);
      const orList =
        kind === "places" && services
          ? ` Or give ${services.sheet.source} the columns lat and lon: addresses are not looked up.`
          : "";
      return miss
        ? nearMiss(miss)
        : `The ${kind} table is missing. Add one with the columns ${USUAL_COLUMNS[kind].join(", ")}.${orList}${unread}`;
    });
  if (absent.length > 0) throw new InputError([...absent, ...findings.faults]);
  if (!places && services!.rows.length === 0) {
    throw new InputError([`${services!.sheet.source} has a header, but no visits. Export it again.`]);
  }
  return {tables: tables as Tables, others};
}

/** The one table of travel times, if there is one. Every other sheet is reported. */
export function findTravel(
  tables: Tables,
  others: readonly Found[],
  answers: readonly RouterAnswer[],
  findings: Findings
): TravelTable | undefined {
  const {faults, notices} = findings;
  const names = new Set([
    ...(tables.places?.cells("place") ?? []),
    ...(tables.places && !hasCoordinates(tables.services) ? [] : tables.services.cells("patient"))
  ]);
  const travels = [
    ...(tables.travel ? [asDriveList(tables.travel)] : []),
    ...answers.map((answer) => asRouterTable(answer, findings))
  ];
  for (const other of others) {
    const {sheet, header} = other;
    const matrix = asMatrix(sheet, names, findings);
    if (sheet.inWorkbook?.hidden) {
      const notice = `${sheet.source} is hidden, and was left out.`;
      notices.push(
        matrix || header?.missing.length === 0 ? warning(`${notice} If it should be read, unhide it.`) : notice
      );
    } else if (matrix) travels.push(matrix);
    else if (!sheet.inWorkbook) {
      const wanted = "A travel matrix needs the names of the places table along its top and its side.";
      if (header?.missing.length) faults.push(nearMiss(other));
      else if (!header) {
        faults.push(`${sheet.source} is none of the four tables. Leave it out, or check its headers. ${wanted}`);
      }
    } else if (!sheet.rows.every(isBlank)) {
      const notice = `${sheet.source} is none of the four tables, and was left out.`;
      const mayMatter =
        header?.columns.has("minutes") ||
        header?.columns.has("days") ||
        (sheet.rows.length >= names.size && sheet.rows[0].length >= names.size && holdsNumbers(sheet));
      notices.push(mayMatter ? warning(`${notice} If it should be read, check its headers and its names.`) : notice);
    }
  }
  if (travels.length > 1) {
    faults.push(`${travels[0].source} and ${travels[1].source} are both travel matrices. Give one.`);
  }
  return travels[0];
}
