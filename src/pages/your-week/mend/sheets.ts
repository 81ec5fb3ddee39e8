import {html} from "../../../components/dom.js";
import {plural} from "../../../components/format.js";
import {clockTime} from "../../../solver/model/clock.js";
import {nameWithId} from "../../../io/export/roster.js";
import type {TourEntry} from "../../../io/plan-file.js";
import {groupBy} from "../../../solver/lists.js";
import {summariseChanges, type Change} from "../../../solver/mend/changes.js";
import {visitsOf, type Placement} from "../../../solver/mend/named-visits.js";
import {hasDay} from "../../../solver/model/days.js";
import {tourSlots} from "../../../solver/model/plan.js";
import {titleOf} from "../../../solver/model/week-file.js";
import type {Layout} from "./layout.js";

/** What one nurse has to be told about one day. */
export interface DayNews extends Placement {
  readonly lines: readonly string[];
  /** Her whole tour as it is now. */
  readonly tour: readonly {text: string; isNew: boolean}[];
}

const PRINT_STYLE = `
body { font: 10pt/1.35 system-ui, sans-serif; color: #111; background: #fff; max-width: 190mm; margin: 1.5rem auto; }
h1 { font-size: 15pt; margin: 0; } h4 { font-size: 12pt; margin: 0 0 .2em; }
section { break-inside: avoid; border-top: 1px solid #111; padding: .5em 0; }
ul, p { margin: .2em 0; } .now { color: #444; } .now b { color: #000; }
@page { margin: 12mm; }`;

function elsewhere(here: Placement, there: Placement): string {
  if (here.nurse === there.nurse) return there.day;
  return here.day === there.day ? there.nurse : `${there.nurse} on ${there.day}`;
}

/** Every tour that is no longer as it was issued, by nurse. `describe` also knows the cancelled services. */
export function newsByNurse(
  layout: Layout,
  issued: readonly TourEntry[],
  describe: (service: string) => string
): Map<string, DayNews[]> {
  const {week, changes, positions} = layout;
  const key = (at?: Placement): string => JSON.stringify([at?.nurse, at?.day]);
  const [gained, lost] = [groupBy(changes, ({to}) => key(to)), groupBy(changes, ({from}) => key(from))];
  const [before, retimed] = [groupBy(visitsOf(issued), key), groupBy(layout.forPatients.retimed, key)];

  const newsOf = (at: Placement): DayNews[] => {
    const [nurse, day] = [positions.nurses.get(at.nurse), week.days.indexOf(at.day)];
    const slots = nurse === undefined || day < 0 ? [] : tourSlots(week, nurse, day);
    const visits = slots.flatMap((slot) => layout.tours[slot].visits);
    const ids = visits.map(({service}) => week.services[service].id);
    const time = (service: string): string => clockTime(visits[ids.indexOf(service)]?.start ?? 0);
    const gains = (gained.get(key(at)) ?? []).toSorted((a, b) => ids.indexOf(a.service) - ids.indexOf(b.service));
    const takes = ({service, from}: Change): string =>
      `Take on ${describe(service)} at ${time(service)}, ${from ? `from ${elsewhere(at, from)}` : "a new visit"}.`;
    const gives = ({service, to, open}: Change): string =>
      to
        ? `${to.nurse === at.nurse ? "Move" : "Hand"} ${describe(service)} to ${elsewhere(at, to)}.`
        : `Leave out ${describe(service)}: ${open ? "it is left open" : "cancelled"}.`;
    const lines = [...gains.map(takes), ...(lost.get(key(at)) ?? []).map(gives)];

    const services = (before.get(key(at)) ?? []).map(({service}) => service);
    const [was, is] = [services.filter((id) => ids.includes(id)), ids.filter((id) => services.includes(id))];
    const shifted = before.get(key(at))?.some(({start = NaN}, index) => Math.abs(start - visits[index]?.start) >= 1);
    if (week.version >= 3) {
      for (const {service, from} of (retimed.get(key(at)) ?? []).filter((visit) => services.includes(visit.service))) {
        lines.push(`${describe(service)} is now at ${time(service)}, not ${clockTime(from)}.`);
      }
    } else if (is.some((id, index) => id !== was[index])) lines.push("Your visits have a new order.");
    else if (lines.length === 0 && shifted) lines.push("The same visits, at new times.");
    if (lines.length === 0) return [];

    const onDuty = hasDay(week.nurses[nurse ?? -1]?.days ?? 0, day);
    const tour = ids.map((id) => ({text: `${time(id)}\u00a0${layout.patientOf(id)}`, isNew: !services.includes(id)}));
    return [{...at, lines: onDuty ? lines : ["Away.", ...lines], tour: onDuty ? tour : []}];
  };

  const nurses = new Set([...week.nurses.map(({id}) => id), ...issued.map(({nurse}) => nurse)]);
  const days = new Set([...week.days, ...issued.map(({day}) => day)]);
  const news = [...nurses].flatMap((nurse) => [...days].flatMap((day) => newsOf({nurse, day})));
  return groupBy(news, ({nurse}) => nurse);
}

export function nurseSheet({file}: Layout, nurse: string, news: readonly DayNews[]): HTMLElement {
  const name = file.nurses.find(({id}) => id === nurse)?.name;
  const stops = (tour: DayNews["tour"]): unknown[] =>
    tour.map(({text, isNew}, index) => [index > 0 ? " · " : "", isNew ? html`<b>${text}</b>` : text]).flat();
  return html`<section>
    <h4>${nameWithId(nurse, name)}</h4>
    ${news.map(
      ({day, lines, tour}) =>
        html`<div>
          <b>${day}</b>
          <ul>
            ${lines.map((line) => html`<li>${line}</li>`)}
          </ul>
          ${tour.length > 0 ? html`<p class="now">Now: ${stops(tour)}</p>` : null}
        </div>`
    )}
  </section>`;
}

/** The patients to phone, with the news for each. */
export function phoneSheet({file, forPatients: {phone}}: Layout, most = Infinity): HTMLElement | null {
  if (phone.length === 0) return null;
  const names = new Map(file.patients.map(({id, name}) => [id, nameWithId(id, name)]));
  return html`<section>
    <h4>Phone ${plural(phone.length, "patient")}</h4>
    <ul>
      ${phone.slice(0, most).map(({patient, news}) => html`<li><b>${names.get(patient)}</b>: ${news.join("; ")}.</li>`)}
      ${phone.length > most ? html`<li>The printed list has ${phone.length - most} more.</li>` : null}
    </ul>
  </section>`;
}

/** What has changed, in a few words. Only a roster has promised its times. */
export function summaryOf({week, changes, forPatients}: Layout): string {
  return summariseChanges(changes, week.version < 3 ? [] : forPatients.retimed);
}

/** A document with no script and no links. */
export function changesHtml(layout: Layout, news: Map<string, DayNews[]>): string {
  const title = `Changes to the plan: ${titleOf(layout.file)}`;
  const body = html`<main>
    <h1>${title}</h1>
    <p>${summaryOf(layout)}. New visits are in bold.</p>
    ${layout.broken.map(({message}) => html`<p><b>Warning: ${message}.</b></p>`)}
    ${phoneSheet(layout)}${[...news].map(([nurse, days]) => nurseSheet(layout, nurse, days))}
  </main>`;
  const heading = Object.assign(document.createElement("title"), {textContent: title});
  const head = `<meta charset="utf-8">${heading.outerHTML}<style>${PRINT_STYLE}</style>`;
  return `<!doctype html>\n<html lang="en"><head>${head}</head><body>${body.outerHTML}</body></html>\n`;
}
