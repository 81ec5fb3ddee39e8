import {computed, effect, signal, untracked} from "@preact/signals-core";
import {button, buttonRow} from "../../../components/controls.js";
import {html} from "../../../components/dom.js";
import {hasDay} from "../../../solver/model/days.js";
import {servicesOn} from "../../../solver/model/plan.js";
import {chip, keyOf} from "./chip.js";
import {listenToBoard} from "./gestures.js";
import {offersFor} from "./offers.js";
import type {Planner} from "./planner.js";
import {nursesOn, rowsOf} from "./rows.js";

/** Tours to a page. More could not be taken in, and would be slow to draw. */
const PAGE = 15;
const MOST_WAITING = 40;
/** In so large a week, working out a change fills one task, and drawing it gets the next. */
const MANY_SERVICES = 1500;

function dayTabs(planner: Planner): HTMLElement[] {
  const {week, changes, stranded} = planner.layout;
  return week.days.map((day) => {
    const needy = stranded.filter((visit) => visit.day === day).length;
    const open = week.version < 3 ? 0 : openOn(planner, day).length;
    const changed = changes.filter(({from, to}) => from?.day === day || to?.day === day).length;
    const state = needy
      ? `${needy} to place`
      : planner.isPast(day)
        ? "past"
        : open
          ? `${open} open`
          : changed
            ? `${changed} changed`
            : "";
    return html`<button
      type="button"
      class=${needy || state.endsWith("open") ? "needy" : null}
      data-key=${`day ${day}`}
      data-day=${day}
      aria-pressed=${String(day === planner.day.value)}
      onclick=${() => planner.show(day)}
    >
      <b>${day}</b> <small>${state}</small>
    </button>`;
  });
}

/** The services with an open visit that could be made on this day. */
function openOn({layout}: Planner, day: string): string[] {
  const {week, positions, waiting} = layout;
  return [...new Set(waiting)].filter(
    (id) =>
      hasDay(week.services[positions.services.get(id)!].allowedDays, week.days.indexOf(day)) &&
      !layout.visitsOf(id).some((visit) => visit.day === day)
  );
}

function waitingRow(planner: Planner): HTMLElement[] {
  const {week} = planner.layout;
  const waiting = week.version < 3 ? planner.layout.waiting : openOn(planner, planner.day.value);
  if (waiting.length === 0) return [];
  const services = [...new Set(waiting)].slice(0, MOST_WAITING);
  return [
    html`<div class="tour off" role="group" aria-label="Visits without a place">
      <div class="who"><b>${week.version < 3 ? "No place yet" : "Open"}</b></div>
      <div class="chips">${services.map((service) => chip(planner, {service}))}</div>
      <div class="end"><span class="back">${waiting.length} in all</span></div>
    </div>`
  ];
}

/** The nurses of the day on the board who are called so, or who visit a patient or give a service that is. */
function matching(planner: Planner, text: string): number[] {
  const {layout} = planner;
  const {week, plan, file} = layout;
  const day = week.days.indexOf(planner.day.value);
  const wanted = text.trim().toLowerCase();
  const words = (nurse: number): string[] =>
    [
      week.nurses[nurse].id,
      file.nurses[nurse].name ?? "",
      ...servicesOn(week, plan, nurse, day).flatMap((service) => {
        const {id, patient} = week.services[service];
        return [id, week.patients[patient].id, layout.patientOf(id)!];
      })
    ].map((word) => word.toLowerCase());
  const all = nursesOn(planner, planner.day.value);
  if (wanted === "") return all;
  const exact = all.filter((nurse) => words(nurse).includes(wanted));
  return exact.length > 0 ? exact : all.filter((nurse) => words(nurse).some((word) => word.includes(wanted)));
}

/** Draws again, and leaves the keyboard where it was, or else on the selected visit. */
function redraw(element: HTMLElement, selectedKey: string | undefined, draw: () => void): void {
  const focused = element.contains(document.activeElement) ? (document.activeElement as HTMLElement) : undefined;
  draw();
  const keyed = [...element.querySelectorAll<HTMLElement>("[data-key]")];
  const find = (key?: string): HTMLElement | undefined => keyed.find(({dataset}) => dataset.key === key);
  const chips = keyed.filter(({classList}) => classList.contains("chip"));
  // The chips are one stop for the Tab key, and the arrows go from one to the next.
  const entry = find(selectedKey) ?? chips.at(0);
  if (entry) entry.tabIndex = 0;
  if (focused && !focused.isConnected) (find(focused.dataset.key) ?? entry ?? keyed[0]).focus();
}

/** One day of the plan in hand: a row for each nurse, and a chip for each visit. */
export function board(planner: Planner): HTMLElement {
  const search = signal("");
  const page = signal(0);
  const nurses = computed(() => (planner.holder.layout.value ? matching(planner, search.value) : []));
  const pages = computed(() => Math.max(1, Math.ceil(nurses.value.length / PAGE)));
  const current = computed(() => Math.min(page.value, pages.value - 1));

  // The board turns to the tour of the selected visit.
  effect(() => {
    const visit = planner.selected.value;
    if (!visit || !planner.holder.layout.value) return;
    const nurse = planner.layout.positions.nurses.get(planner.nurseOf(visit)!);
    untracked(() => {
      if (nurse === undefined || visit.day !== planner.day.value) return;
      if (!nurses.value.includes(nurse)) search.value = "";
      page.value = Math.floor(nurses.value.indexOf(nurse) / PAGE);
    });
  });

  const tabs = html`<div class="days" role="group" aria-label="Day on the board"></div>`;
  const rows = html`<div class="tours"></div>`;
  const count = html`<span class="status"></span>`;
  const find = html<HTMLInputElement>`<input
    type="search"
    aria-label="Find a nurse or a patient"
    placeholder="Find a nurse or a patient"
    oninput=${() => (search.value = find.value)}
  />`;
  search.subscribe((text) => find.value !== text && (find.value = text));
  const pager = buttonRow(
    button("Previous nurses", () => (page.value = current.value - 1), {enabled: computed(() => current.value > 0)}),
    button("Next nurses", () => (page.value = current.value + 1), {
      enabled: computed(() => current.value < pages.value - 1)
    }),
    count
  );
  const element = html`<div class="day-board">
    <div class="board-head">${tabs}${find}</div>
    ${rows}${pager}
  </div>`;

  const draw = (): void => {
    if (!planner.holder.layout.value) return;
    const [day, visit, first] = [planner.day.value, planner.selected.value, current.value * PAGE];
    const shown = nurses.value.slice(first, first + PAGE);
    const offer =
      visit && planner.layout.positions.services.has(visit.service) ? offersFor(planner.layout, visit, day) : undefined;
    redraw(element, visit && keyOf(visit), () => {
      tabs.replaceChildren(...dayTabs(planner));
      rows.replaceChildren(...waitingRow(planner), ...shown.flatMap((nurse) => rowsOf(planner, nurse, day, offer)));
    });
    if (shown.length === 0) rows.append(html`<p class="note">No tour on ${day}${search.value && " matches that"}.</p>`);
    rows.classList.toggle("past", planner.isPast(day));
    pager.hidden = pages.value === 1;
    count.textContent = `${first + 1} to ${first + shown.length} of ${nurses.value.length}`;
  };
  effect(() => {
    const {layout, hand} = planner.holder;
    if ((layout.value?.week.services.length ?? 0) < MANY_SERVICES) return draw();
    void [hand.value, planner.day.value, planner.selected.value, nurses.value, current.value];
    const timer = setTimeout(draw);
    return () => clearTimeout(timer);
  });
  listenToBoard(element, planner);
  return element;
}
