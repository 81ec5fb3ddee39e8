import {folded, html, table, type Content} from "../../components/dom.js";
import {fixed, listOf, plural} from "../../components/format.js";
import {nameWindow} from "../../io/export/roster.js";
import {clockTime} from "../../solver/model/clock.js";
import {daySet, nameDays} from "../../solver/model/days.js";
import {hoursOn, type LinkEntry, type ServiceEntry, type WeekFile} from "../../solver/model/week-file.js";
import type {OpenWeek} from "../../components/week-store.js";

/** More rows than this are slow to draw, and nobody checks them by eye. */
const MOST_ROWS = 500;

export function rulesSentence({week, indexed}: OpenWeek): string {
  const {services, nurses, links = []} = week;
  const together = links.filter(({maxMinutes}) => maxMinutes === 0).length;
  const counts: [count: number, noun: string, rule: string][] = [
    [services.filter(({window}) => window).length, "service", "with a time window"],
    [services.filter(({skill}) => skill).length, "service", "with a skill"],
    [services.filter((service) => service.nurses).length, "service", "with named nurses"],
    [together, "service", "by two nurses together"],
    [links.length - together, "pair", "in sequence"],
    [
      nurses.filter(({startMinute, shiftMinutes}) => (startMinute ?? shiftMinutes) !== undefined).length,
      "nurse",
      "with own hours"
    ],
    [services.filter(({notBy}) => notBy).length, "service", "with barred nurses"],
    [services.filter(({preferredNurses}) => preferredNurses).length, "service", "with preferred nurses"],
    [services.filter(({restMinutes}) => restMinutes).length, "service", "with a rest before it"],
    [week.patients.filter(({optional}) => optional).length, "patient", "who may be left out"],
    [nurses.filter(({shifts}) => shifts).length, "nurse", "with shifts by day"],
    [nurses.filter(({weeklyMinutes}) => weeklyMinutes).length, "nurse", "with weekly hours"],
    [nurses.filter((nurse) => nurse.break).length, "nurse", "with a break"],
    [nurses.filter(({base}) => base).length, "nurse", "starting from home or a base"]
  ];
  const rules = counts.filter(([count]) => count > 0).map(([count, noun, rule]) => `${plural(count, noun)} ${rule}`);
  const weights = Object.entries(indexed.weights).filter(([, weight]) => weight > 0);
  const parts = [
    rules.length > 0 && `Its rules: ${listOf(rules)}.`,
    week.startMinute !== undefined && `Tours leave at ${clockTime(week.startMinute)}.`,
    week.weights &&
      `Its own weights: ${listOf(weights.map(([term, weight]) => `${term} ${Number(weight.toFixed(3))}`))}.`
  ];
  return parts.filter(Boolean).join(" ");
}

function namePair(id: string, link: LinkEntry | undefined): string {
  if (!link) return "";
  const other = link.first === id ? link.second : link.first;
  if (link.maxMinutes === 0) return `with ${other}`;
  return `${fixed(link.minMinutes, 0)} to ${fixed(link.maxMinutes, 0)} min ${link.first === id ? "before" : "after"} ${other}`;
}

/** Leaves out the columns that have nothing in them. */
function filledTable(label: string, rows: readonly Record<string, string | undefined>[]): HTMLElement {
  const headings = Object.keys(rows[0] ?? {}).filter((heading) => rows.some((row) => row[heading]));
  return table(
    label,
    headings,
    rows.map((row) => headings.map((heading) => row[heading] ?? ""))
  );
}

function daysOf(week: WeekFile, labels: readonly string[] = week.days): string {
  return nameDays(daySet(labels.map((label) => week.days.indexOf(label))), week.days);
}

function serviceTable({week}: OpenWeek): Content {
  const links = new Map(week.links?.flatMap((link) => [link.first, link.second].map((id) => [id, link] as const)));
  const names = new Map(week.patients.map(({id, name}) => [id, name ? `${name} (${id})` : id]));
  const row = ({
    id,
    patient,
    type,
    minutes,
    frequency,
    gapDays = 0,
    days,
    window,
    skill,
    nurses,
    laterWindows = [],
    windowBinds,
    restMinutes,
    notBy,
    preferredNurses
  }: ServiceEntry): Record<string, string | undefined> => ({
    Service: id,
    Patient: names.get(patient),
    Kind: type,
    Minutes: String(Number(minutes.toFixed(2))),
    Visits: String(frequency),
    Days: daysOf(week, days),
    Gap: gapDays > 0 && frequency > 1 ? plural(gapDays, "day") : "",
    Window:
      window && [window, ...laterWindows].map(nameWindow).join(" or ") + (windowBinds === "end" ? ", to its end" : ""),
    "Rest before": restMinutes ? `${restMinutes} min` : "",
    Skill: skill,
    "Only by": nurses && listOf(nurses, 4),
    "Not by": notBy && listOf(notBy, 4),
    Preferred: preferredNurses && listOf(preferredNurses, 4),
    Pair: namePair(id, links.get(id))
  });
  return [
    filledTable("The services, as they were read", week.services.slice(0, MOST_ROWS).map(row)),
    week.services.length > MOST_ROWS &&
      html`<p class="note">These are the first ${MOST_ROWS}. Download the week for all.</p>`
  ];
}

function nurseTable({week}: OpenWeek): Content {
  const hasRota = week.nurses.some(({shifts}) => shifts);
  const rows = week.nurses.map((nurse) => {
    const {id, name, days, skills, base, weeklyMinutes, break: pause} = nurse;
    const hours = (day: string): string =>
      hoursOn(week, nurse, day)
        .map(({from, to}) => clockTime(from) + (to - from > 1440 ? " on" : `–${clockTime(to)}`))
        .join(", ");
    const home = base === id ? "home" : base;
    return {
      Nurse: id,
      Name: name,
      ...(hasRota
        ? Object.fromEntries(week.days.map((day) => [day, hours(day) || "off"]))
        : {Days: daysOf(week, days), Hours: hours(days[0])}),
      "Weekly hours": weeklyMinutes === undefined ? "" : String(Number((weeklyMinutes / 60).toFixed(2))),
      Break: pause && `${pause.minutes} min, beginning ${nameWindow(pause.window)}`,
      Skills: skills?.join(", "),
      "Starts from": home
    };
  });
  return filledTable("The nurses, as they were read", rows);
}

/** Drawn when it is first opened. */
function foldedTable(summary: string, draw: () => Content): HTMLElement {
  const details = folded(summary);
  details.classList.add("as-read");
  details.addEventListener("toggle", () => details.append(...([draw()].flat().filter(Boolean) as Node[])), {
    once: true
  });
  return details;
}

export function tablesAsRead(open: OpenWeek): Content {
  return [
    foldedTable("See the services, as they were read", () => serviceTable(open)),
    foldedTable("See the nurses, as they were read", () => nurseTable(open))
  ];
}
