import {button, buttonRow, numberBox, select, textBox} from "../../components/controls.js";
import {controlRow, folded, follow, html, note, table, type Content} from "../../components/dom.js";
import {plural} from "../../components/format.js";
import {DAYS} from "../../io/generator/ferrara.js";
import type {ColumnReport, TableReport} from "../../io/reading.js";
import {COLUMNS, IGNORE, TABLE_KINDS, titleOfColumn, type TableKind} from "../../io/tables/columns/vocabulary.js";
import type {Brought} from "./brought.js";

/** Each meaning that a table's column can have, with its words in a menu. */
function meaningsOf(kind: TableKind): [meaning: string, label: string][] {
  const named = Object.entries(COLUMNS[kind]).flatMap(([name, {holds}]): [string, string][] => [
    [titleOfColumn(name), `${titleOfColumn(name)}: ${holds}`],
    ...(name === "minutes" ? [["duration (hours)", `duration (hours): ${holds}`] as [string, string]] : [])
  ]);
  const onDay = kind === "nurses" ? "her shifts that day" : "a visit that day";
  return kind === "nurses" || kind === "services"
    ? [...named, ...DAYS.map((day): [string, string] => [day, `${day}: ${onDay}`])]
    : named;
}

function meaningMenu(brought: Brought, {source, kind}: TableReport, {key, meaning}: ColumnReport): HTMLElement {
  const chosen = brought.meanings.get(source)?.[key];
  // Files that are refused may have been taken for the wrong table.
  const kinds = [...new Set([kind ?? "services", ...(brought.refused.value ? TABLE_KINDS : [])])];
  const asRead = meaningsOf(kinds[0]).find(([name]) => name === meaning)?.[1] ?? meaning ?? "Not used";
  const menu = html<HTMLSelectElement>`<select aria-label=${`Meaning of ${key} in ${source}`}>
    <option value="">${chosen ? "Go by its header" : asRead}</option>
    <option value=${IGNORE}>Ignore it</option>
    ${kinds.map(
      (group) =>
        html`<optgroup label=${`A column of ${group}`}>
          ${meaningsOf(group).map(([name, label]) => html`<option value=${name}>${label}</option>`)}
        </optgroup>`
    )}
  </select>`;
  menu.value = chosen ?? "";
  menu.onchange = (): void => {
    const all = Object.entries({...brought.meanings.get(source), [key]: menu.value});
    brought.meanings.set(source, Object.fromEntries(all.filter(([, value]) => value !== "")));
  };
  return menu;
}

function columnsOf(brought: Brought, report: TableReport): Content {
  const rows = report.columns.map((column) => [
    html`<span>${column.title || column.key}${column.doubtful ? html`<small>may bear on care</small>` : null}</span>`,
    meaningMenu(brought, report, column),
    column.values.map((value) => (value.length > 24 ? `${value.slice(0, 23)}…` : value)).join(" · ")
  ]);
  return [
    html`<p><b>${report.source}</b>${report.kind ? `, read as ${report.kind}` : ""}</p>`,
    table(`The columns of ${report.source}`, ["Column", "Read as", "First values"], rows)
  ];
}

/** Each column of the files that were brought, and how it was read. It opens by itself if something needs a look. */
export function columnsPanel(brought: Brought): HTMLElement {
  const details = folded(
    "Columns",
    follow(brought.tables, (tables) => tables.map((report) => columnsOf(brought, report))),
    controlRow(
      numberBox("Slack of listed times, min", brought.slackMinutes, {min: 0, max: 720}),
      textBox("Time zone of UTC stamps", brought.timeZone),
      select("A planner's rules and weights", brought.planner, [
        [undefined, "If times are stated"],
        [true, "Yes"],
        [false, "No"]
      ]),
      buttonRow(button("Read again", () => brought.readAgain(), {primary: true}))
    ),
    note(
      "This browser remembers your choices for files with the same headers. A time zone goes by its city, as Europe/London."
    )
  ) as HTMLDetailsElement;
  details.classList.add("table-columns");
  brought.tables.subscribe((tables) => {
    const doubtful = tables.flatMap(({columns}) => columns).filter((column) => column.doubtful).length;
    details.hidden = tables.length === 0;
    details.querySelector("summary")!.textContent =
      doubtful > 0
        ? `Columns: ${plural(doubtful, "unused column")} may bear on care`
        : "Columns, and how they were read";
    if (doubtful > 0) details.open = true;
  });
  brought.status.subscribe((text) => (details.open ||= text.startsWith("Nothing")));
  return details;
}
