import {simplify} from "./sheet.js";

/** Each table's columns, with the other names that they go by. */
const COLUMNS = {
  places: {
    place: ["placeid", "placename", "luogo"],
    kind: ["tipo"],
    lat: ["latitude", "latitudine"],
    lon: ["lng", "long", "longitude", "longitudine"],
    x: [],
    y: []
  },
  nurses: {
    nurse: ["nurseid", "nursename", "infermiere", "infermiera"],
    days: ["daysonduty", "giorni"]
  },
  services: {
    patient: ["patientid", "patientname", "paziente"],
    service: ["servicetype", "servizio", "prestazione"],
    minutes: ["duration", "minuti", "durata"],
    frequency: ["frequenza"],
    gap_days: ["gap", "intervallo"],
    days: ["alloweddays", "giorni"],
    service_id: []
  }
} satisfies Record<string, Record<string, string[]>>;

export type TableKind = keyof typeof COLUMNS;

export const REQUIRED: Record<TableKind, string[]> = {
  places: ["place", "kind"],
  nurses: ["nurse", "days"],
  services: ["patient", "service", "minutes"]
};

export const TABLE_KINDS = Object.keys(COLUMNS) as TableKind[];

export interface Header {
  readonly kind: TableKind;
  readonly row: number;
  /** For each column that we know, the positions at which it stands: more than one is a fault. */
  readonly columns: ReadonlyMap<string, readonly number[]>;
  readonly matched: number;
  readonly missing: readonly string[];
}

const MOST_TITLE_ROWS = 50;

function headerAt(cells: readonly string[], row: number, kind: TableKind): Header {
  // A remark in brackets, as in "Minutes (per visit)", is no part of the name. A unit of hours would change its sense.
  const names = cells.map((cell) => simplify(cell.replace(/\s*[([](?!h\b|hours|ore|sec).*[)\]]\s*$/i, "")));
  const positionsOf = (accepted: string[]): number[] =>
    names.flatMap((name, at) => (accepted.includes(name) ? [at] : []));
  const columns = new Map<string, number[]>();
  for (const [column, aliases] of Object.entries<string[]>(COLUMNS[kind])) {
    const exact = positionsOf([simplify(column)]);
    const positions = exact.length > 0 ? exact : positionsOf(aliases);
    if (positions.length > 0) columns.set(column, positions);
  }
  return {kind, row, columns, matched: columns.size, missing: REQUIRED[kind].filter((column) => !columns.has(column))};
}

/** The row that looks most like the header of one of our tables. Whatever stands above it is a title. */
export function findHeader(rows: readonly (readonly string[])[]): Header | undefined {
  const fit = ({matched, missing}: Header): number => matched + (missing.length === 0 ? 100 : 0);
  return rows
    .slice(0, MOST_TITLE_ROWS)
    .flatMap((cells, row) => TABLE_KINDS.map((kind) => headerAt(cells, row, kind)))
    .filter(({matched}) => matched >= 2)
    .sort((a, b) => fit(b) - fit(a))[0];
}
