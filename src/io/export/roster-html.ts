import {plural} from "../../solver/model/rules.js";
import {clockTime, type NurseRoster, type RosterDay} from "./roster.js";

const STYLE = `
body { font: 10pt/1.3 system-ui, sans-serif; color: #111; background: #fff; max-width: 200mm; margin: 1.5rem auto; padding: 0 1rem; }
section + section { break-before: page; margin-top: 3rem; }
h1 { font-size: 16pt; margin: 0 0 .6em; } h1 small { font-size: 10pt; font-weight: normal; }
.days { columns: 2 80mm; column-gap: 8mm; }
table { width: 100%; border-collapse: collapse; break-inside: avoid; margin-bottom: 1em; font-variant-numeric: tabular-nums; }
caption { text-align: left; border-bottom: 1px solid #111; }
th, td { text-align: left; vertical-align: top; padding: .1em .4em .1em 0; border-bottom: 1px solid #ddd; overflow-wrap: anywhere; }
th, td:nth-child(-n + 3) { white-space: nowrap; }
@page { margin: 12mm; }
@media print { body { font-size: 7.5pt; margin: 0; padding: 0; } section + section { margin-top: 0; } }`;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function row(tag: "th" | "td", cells: readonly string[]): string {
  return `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(cell)}</${tag}>`).join("")}</tr>`;
}

function dayTable({label, visits, leave, travelHome, back, overtime, overLimit}: RosterDay): string {
  const day = `<b>${escapeHtml(label)}</b>`;
  if (visits.length === 0) return `<table><caption>${day}: no visits</caption></table>`;
  const drive = (minutes: number): string => `${Math.round(minutes)} min`;
  const late =
    overtime >= 0.5 || overLimit
      ? `, <b>${drive(overtime)} of overtime${overLimit ? ", WHICH PASSES THE LIMIT" : ""}</b>`
      : "";
  return [
    `<table><caption>${day}: ${plural(visits.length, "visit")}, leave at ${clockTime(leave)}${late}</caption>`,
    row("th", ["#", "Drive", "Time", "Patient", "Service"]),
    ...visits.map(({travel, start, end, patient, type, service}, index) =>
      row("td", [`${index + 1}`, drive(travel), `${clockTime(start)}–${clockTime(end)}`, patient, type || service])
    ),
    row("td", ["", drive(travelHome), clockTime(back), "Back at the depot", ""]),
    "</table>"
  ].join("\n");
}

/** A document with no script and no links, which prints a page per nurse. */
export function rosterHtml(title: string, team: readonly NurseRoster[]): string {
  const pages = team
    .filter(({days}) => days.length > 0)
    .map(({nurse, days}) => {
      const heading = `<h1>${escapeHtml(nurse)} <small>${escapeHtml(title)}</small></h1>`;
      return `<section>${heading}\n<div class="days">${days.map(dayTable).join("\n")}</div></section>`;
    });
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Roster: ${escapeHtml(title)}</title>`;
  return `<!doctype html>\n<html lang="en"><head>${head}<style>${STYLE}</style></head><body>\n${pages.join("\n")}\n</body></html>\n`;
}
