import {html} from "../../../components/dom.js";
import {clockTime} from "../../../solver/model/clock.js";
import type {TimedVisit} from "../../../solver/model/timetable.js";
import {isLocked, sameVisit} from "./hand.js";
import type {Planner} from "./planner.js";
import type {VisitName} from "../../../io/week-edits.js";

/** What can be true of a visit, as a class of its chip and in words. */
export const MARKS = {
  changed: "changed",
  stranded: "needs a nurse",
  late: "late",
  paired: "linked",
  locked: "locked"
} as const;

const BLANK = html`<button type="button" class="chip" tabindex="-1" draggable="true">
  <small></small><span></span>
</button>`;

export const keyOf = ({service, day}: VisitName): string => JSON.stringify([service, day]);

/** A visit on the board. One that waits for a place has no day, and no times. */
export function chip(planner: Planner, visit: VisitName, timed?: TimedVisit): HTMLElement {
  const {layout, hand, selected} = planner;
  const {service, day} = visit;
  const placed = planner.placed(visit);
  const stranded = !placed || layout.stranded.includes(placed);
  const holds: Record<keyof typeof MARKS, boolean> = {
    changed:
      day !== undefined &&
      (layout.changes.some((change) => change.service === service && change.to?.day === day) ||
        (layout.week.version >= 3 && layout.forPatients.retimed.some((other) => sameVisit(other, visit)))),
    stranded,
    late: !stranded && timed !== undefined && timed.late >= 0.5,
    paired: layout.week.services[layout.positions.services.get(service)!].link !== undefined,
    locked: isLocked(hand, visit)
  };
  const marks = (Object.keys(MARKS) as (keyof typeof MARKS)[]).filter((mark) => holds[mark]);
  const time = timed && !stranded ? clockTime(timed.start) : "–";
  const label = [layout.describe(service), ...(stranded ? [] : [time]), ...marks.map((mark) => MARKS[mark])].join(", ");
  const isSelected = selected.value !== undefined && sameVisit(selected.value, visit);
  // Copying one chip is several times quicker than reading a template for each of two hundred.
  const element = BLANK.cloneNode(true) as HTMLElement;
  Object.assign(element, {title: label, ariaLabel: label, ariaPressed: String(isSelected)});
  Object.assign(element.dataset, {key: keyOf(visit), service});
  element.classList.add(...marks);
  element.firstElementChild!.textContent = time;
  element.lastElementChild!.textContent = layout.patientOf(service)!;
  return element;
}

export function visitOfChip(element: Element): VisitName {
  const [service, day] = JSON.parse((element as HTMLElement).dataset.key!) as [string, string | null];
  return {service, day: day ?? undefined};
}

export function legend(): HTMLElement {
  return html`<p class="note marks" aria-hidden="true">
    ${Object.entries(MARKS).map(([mark, words]) => html`<span class=${`chip ${mark}`}><small>${words}</small></span>`)}
  </p>`;
}
