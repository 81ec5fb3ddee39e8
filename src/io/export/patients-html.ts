import {groupBy} from "../../solver/lists.js";
import {titleOf, type WeekFile} from "../../solver/model/week-file.js";
import {escapeHtml, printedPages, row, span} from "./roster-html.js";
import {nameWindow, nameWithId, type NurseRoster, type RosterGap, type RosterVisit} from "./roster.js";

interface Call extends RosterVisit {
  readonly day: string;
  readonly nurse: string;
}

/** Two nurses who come together are one line. */
function callRows(calls: readonly Call[]): string[][] {
  const inOrder = calls.toSorted((a, b) => a.start - b.start);
  const together = groupBy(inOrder, ({service, partner}) =>
    partner?.order === "together" && partner.service < service ? partner.service : service
  );
  return [...together.values()].map((team) => {
    const what = new Set(team.map(({type, service}) => type || service));
    const when = span(team[0].start, Math.max(...team.map(({end}) => end)));
    return [when, [...what].join(", "), team.map(({nurse}) => nurse).join(" and ")].map(escapeHtml);
  });
}

function gapRow({window, type, service}: RosterGap): string[] {
  return [window ? nameWindow(window) : "", escapeHtml(type || service), "<b>NOBODY YET</b>"];
}

/** A page for each of these patients: who comes when. It names no other patient, so she can be given it. */
export function patientsHtml(
  file: WeekFile,
  team: readonly NurseRoster[],
  gaps: readonly RosterGap[],
  ids: readonly string[] = file.patients.map(({id}) => id)
): string {
  const calls = team.flatMap(({nurse, name = nurse, days}) =>
    days.flatMap(({label, visits}) => visits.map((visit): Call => ({...visit, day: label, nurse: name})))
  );
  const [callsOf, gapsOf] = [groupBy(calls, ({patient}) => patient), groupBy(gaps, ({patient}) => patient)];
  const names = new Map(file.patients.map(({id, name}) => [id, name]));
  const pages = ids.map((id) => {
    const rows = [...file.days, undefined].flatMap((label) => {
      const on = <T extends {day?: string}>(all: T[] = []): T[] => all.filter(({day}) => day === label);
      return [...callRows(on(callsOf.get(id))), ...on(gapsOf.get(id)).map(gapRow)].map((cells, index) =>
        row("td", [index === 0 ? `<b>${escapeHtml(label ?? "Any day")}</b>` : "", ...cells])
      );
    });
    const table = [row("th", ["Day", "Time", "Service", "Who comes"]), ...rows].join("\n");
    const heading = `<h1>${escapeHtml(nameWithId(id, names.get(id)))} <small>${escapeHtml(titleOf(file))}</small></h1>`;
    return `<section>${heading}\n${rows.length > 0 ? `<table>${table}</table>` : "<p>No visits this week.</p>"}</section>`;
  });
  return printedPages(titleOf(file), pages);
}
