import {plural} from "../../solver/model/rules.js";
import {withoutMark} from "../reading.js";
import {
  clockTime,
  nameWithId,
  nameWindow,
  remarksOn,
  type NurseRoster,
  type RosterDay,
  type RosterGap,
  type RosterVisit
} from "./roster.js";

const STYLE = `
body { font: 10pt/1.3 system-ui, sans-serif; color: #111; background: #fff; max-width: 200mm; margin: 1.5rem auto; padding: 0 1rem; }
section + section { break-before: page; margin-top: 3rem; }
h1 { font-size: 16pt; margin: 0 0 .6em; } h1 small { font-size: 10pt; font-weight: normal; }
.days { columns: 2 80mm; column-gap: 8mm; }
table { width: 100%; border-collapse: collapse; break-inside: avoid; margin-bottom: 1em; font-variant-numeric: tabular-nums; }
caption { text-align: left; border-bottom: 1px solid #111; }
th, td { text-align: left; vertical-align: top; padding: .1em .4em .1em 0; border-bottom: 1px solid #ddd; overflow-wrap: anywhere; }
th, td:nth-child(-n + 3) { white-space: nowrap; }
td small { display: block; font-size: 90%; color: #444; } td small b { color: #a00; }
aside { border: 2px solid #a00; padding: .6em 1em; margin-bottom: 3rem; break-after: page; overflow-wrap: anywhere; }
@page { margin: 12mm; }
@media print { body { font-size: 7.5pt; margin: 0; padding: 0; } section + section { margin-top: 0; } }`;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Its cells are markup already. */
export function row(tag: "th" | "td", cells: readonly string[]): string {
  return `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
}

export function span(from: number, to: number): string {
  return `${clockTime(from)}–${clockTime(to)}`;
}

function drive(minutes: number): string {
  return `${Math.round(minutes)} min`;
}

function visitRow(visit: RosterVisit, index: number): string {
  const {travel, start, end, patient, name, address, type, service} = visit;
  const remarks = remarksOn(visit).map((remark) =>
    remark.startsWith("LATE") ? `<b>${remark}</b>` : escapeHtml(remark)
  );
  const small = (markup: string): string => markup && `<small>${markup}</small>`;
  return row("td", [
    ...[`${index + 1}`, drive(travel), span(start, end)],
    escapeHtml(nameWithId(patient, name)) + small(escapeHtml(address ?? "")),
    escapeHtml(type || service) + remarks.map(small).join("")
  ]);
}

function dayTable(tour: RosterDay, home: string): string {
  const {label, shift, visits, leave, travelHome, back, overtime, overLimit, break: pause} = tour;
  const day = `<b>${escapeHtml(label)}</b>${shift && shift[1] - shift[0] <= 1440 ? ` ${span(...shift)}` : ""}`;
  if (visits.length === 0) return `<table><caption>${day}: no visits</caption></table>`;
  const late =
    overtime >= 0.5 || overLimit
      ? `, <b>${drive(overtime)} of overtime${overLimit ? ", WHICH PASSES THE LIMIT" : ""}</b>`
      : "";
  const rows = visits.map(visitRow);
  if (pause) rows.splice(pause.position, 0, aside("", span(pause.start, pause.end), "<i>Break</i>"));
  return [
    `<table><caption>${day}: ${plural(visits.length, "visit")}, leave at ${clockTime(leave)}${late}${tour.missesBreak ? ", <b>NO BREAK</b>" : ""}</caption>`,
    row("th", ["#", "Drive", "Time", "Patient", "Service"]),
    ...rows,
    aside(drive(travelHome), clockTime(back), `Back at ${escapeHtml(home)}`),
    "</table>"
  ].join("\n");
}

/** A row that is no visit. */
function aside(minutes: string, time: string, what: string): string {
  return `<tr><td></td><td>${minutes}</td><td>${time}</td><td colspan="2">${what}</td></tr>`;
}

function gapsPage(gaps: readonly RosterGap[]): string[] {
  const rows = gaps.map(({day = "Any", window, minutes, patient, name, type, service}) =>
    row(
      "td",
      [day, window ? nameWindow(window) : "", drive(minutes), nameWithId(patient, name), type || service].map(
        escapeHtml
      )
    )
  );
  const heading = `<h1>Nobody is coming <small>${plural(gaps.length, "open visit")}, for which cover must be found</small></h1>`;
  const table = [row("th", ["Day", "Window", "Length", "Patient", "Service"]), ...rows].join("\n");
  return gaps.length > 0 ? [`<aside>${heading}\n<table>${table}</table></aside>`] : [];
}

/** For whoever hands the roster out, on a page of its own. */
function warningsPage(warnings: readonly string[]): string[] {
  const items = warnings.map((warning) => `<li>${escapeHtml(withoutMark(warning))}</li>`);
  const heading = `<h1>Check first <small>${plural(warnings.length, "warning")} that may change a patient's care</small></h1>`;
  return warnings.length > 0 ? [`<aside>${heading}\n<ul>${items.join("\n")}</ul></aside>`] : [];
}

/** A page per nurse, after those of the open visits and of the week's warnings, if there are any. */
export function rosterHtml(
  title: string,
  team: readonly NurseRoster[],
  warnings: readonly string[] = [],
  gaps: readonly RosterGap[] = []
): string {
  const nursePages = team
    .filter(({days}) => days.length > 0)
    .map(({nurse, name, home, days}) => {
      const heading = `<h1>${escapeHtml(nameWithId(nurse, name))} <small>${escapeHtml(title)}</small></h1>`;
      return `<section>${heading}\n<div class="days">${days.map((day) => dayTable(day, home)).join("\n")}</div></section>`;
    });
  return printedPages(title, [...gapsPage(gaps), ...warningsPage(warnings), ...nursePages]);
}

/** A document with no script and no links. */
export function printedPages(title: string, pages: readonly string[]): string {
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Roster: ${escapeHtml(title)}</title>`;
  return `<!doctype html>\n<html lang="en"><head>${head}<style>${STYLE}</style></head><body>\n${pages.join("\n")}\n</body></html>\n`;
}
