import {desc, type ColumnTable} from "arquero";
import {html, table, type Content} from "../../components/dom.js";
import {fixed} from "../../components/format.js";
import {linesOf} from "./study-data.js";

const TITLES: Record<string, string> = {name: "Week", requests: "Visits", patients: "Patients"};

/** Press a heading to sort by it, and again to reverse. */
export function sortableTable(
  label: string,
  data: ColumnTable,
  columns: readonly string[],
  nameCell: (name: string) => Content
): HTMLElement {
  const element = html`<div></div>`;
  const keys = ["name", "requests", "patients", ...columns];
  const draw = (key?: string, descending = false): void => {
    const lines = linesOf(key ? data.orderby(descending ? desc(key) : key) : data);
    const headings = keys.map((other) => {
      const arrow = other === key ? (descending ? " ↓" : " ↑") : "";
      return html`<button type="button" onclick=${() => draw(other, other === key && !descending)}>
        ${TITLES[other] ?? other.replace("_", " ")}${arrow}
      </button>`;
    });
    const rows = lines.map((line) => [
      nameCell(line.name),
      String(line.requests),
      String(line.patients),
      ...columns.map((column) => fixed(line[column]))
    ]);
    element.replaceChildren(table(label, headings, rows));
    const sorted = headings[keys.indexOf(key!)];
    if (sorted) sorted.parentElement!.ariaSort = descending ? "descending" : "ascending";
    sorted?.focus({preventScroll: true});
  };
  draw();
  return element;
}
