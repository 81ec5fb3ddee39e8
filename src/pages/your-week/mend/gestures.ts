import type {Hours, Lock} from "../../../solver/mend/named-visits.js";
import {visitOfChip} from "./chip.js";
import {sameVisit} from "./hand.js";
import type {Planner} from "./planner.js";
import {nursesOn} from "./rows.js";
import type {VisitName} from "../../../io/week-edits.js";

export const KEYS =
  "Arrows go from visit to visit, and Enter selects one. Shift and an arrow move it: sideways in its tour, up or down to another nurse. L locks it, and Ctrl+Z undoes.";

const ARROWS: Record<string, {across: -1 | 0 | 1; down: -1 | 0 | 1}> = {
  ArrowLeft: {across: -1, down: 0},
  ArrowRight: {across: 1, down: 0},
  ArrowUp: {across: 0, down: -1},
  ArrowDown: {across: 0, down: 1}
};

function closest({target}: Event, selector: string): HTMLElement | null {
  return (target as Element).closest<HTMLElement>(selector);
}

function focusNeighbour(board: HTMLElement, chip: HTMLElement, {across, down}: (typeof ARROWS)[string]): void {
  const rows = [...board.querySelectorAll(".chips")]
    .map((row) => [...row.querySelectorAll<HTMLElement>(".chip")])
    .filter((row) => row.length > 0);
  const at = rows.findIndex((row) => row.includes(chip));
  const row = rows[at + down];
  row?.[Math.min(rows[at].indexOf(chip) + across, row.length - 1)]?.focus();
}

/** To the next nurse on the board who may have it. If none may, the nearest is tried, and the planner hears why not. */
function passOn(planner: Planner, visit: Lock, step: -1 | 1): void {
  const {day} = visit;
  const nurses = nursesOn(planner, day).map((nurse) => planner.layout.week.nurses[nurse].id);
  if (step < 0) nurses.reverse();
  const beyond = nurses.slice(nurses.indexOf(planner.nurseOf(visit)!) + 1);
  const nurse = beyond.find((other) => !planner.obstacle(visit, {nurse: other, day})) ?? beyond.at(0);
  if (nurse === undefined) planner.say(`There is no nurse ${step < 0 ? "above" : "below"}.`);
  else planner.move(visit, {nurse, day});
}

function onKey(board: HTMLElement, planner: Planner, event: KeyboardEvent): void {
  const chip = closest(event, ".chip");
  if (!chip || event.ctrlKey || event.metaKey || event.altKey) return;
  const {service, day} = visitOfChip(chip);
  const arrow = ARROWS[event.key];
  if (arrow && !event.shiftKey) focusNeighbour(board, chip, arrow);
  else if (day === undefined) return;
  else if (arrow?.across) planner.nudge({service, day}, arrow.across);
  else if (arrow?.down) passOn(planner, {service, day}, arrow.down);
  else if (event.key.toLowerCase() === "l") planner.toggleLock({service, day});
  else return;
  event.preventDefault();
}

/** On a visit it takes the place before or after that one, on a tour the best place, and on a day it keeps its nurse. */
function drop(planner: Planner, visit: VisitName, event: DragEvent): void {
  const [chip, tour, tab] = [".chip", "[data-nurse]", "[data-day]"].map((selector) => closest(event, selector));
  const nurse = tour?.dataset.nurse ?? planner.nurseOf(visit);
  const day = tab?.dataset.day ?? planner.day.value;
  if (nurse === undefined || (chip && sameVisit(visitOfChip(chip), visit))) return;
  const shift = tour?.dataset.shift === undefined ? undefined : (JSON.parse(tour.dataset.shift) as Hours);
  if (!chip) return planner.move(visit, {nurse, day, shift});
  const {left, width} = chip.getBoundingClientRect();
  const chips = [...chip.parentElement!.querySelectorAll<HTMLElement>(".chip")];
  const next = event.clientX < left + width / 2 ? chip : chips.at(chips.indexOf(chip) + 1);
  if (!(next && sameVisit(visitOfChip(next), visit))) {
    planner.move(visit, {nurse, day, shift}, {before: next?.dataset.service});
  }
}

/** The board is drawn afresh after every change, so its events are heard here, once. */
export function listenToBoard(board: HTMLElement, planner: Planner): void {
  let dragged: VisitName | undefined;
  const light = (zone?: Element | null): void => {
    board.querySelector(".over")?.classList.remove("over");
    zone?.classList.add("over");
  };
  board.addEventListener("keydown", (event) => onKey(board, planner, event));
  board.addEventListener("click", (event) => {
    const chip = closest(event, ".chip");
    if (chip) planner.select(chip.ariaPressed === "true" ? undefined : visitOfChip(chip));
  });
  board.addEventListener("dragstart", (event) => {
    const chip = event.target instanceof Element && closest(event, ".chip");
    dragged = chip ? visitOfChip(chip) : undefined;
    // Firefox starts no drag without data. It is empty, since a drop outside the page must carry no patient along.
    event.dataTransfer?.setData("application/x-rounds-visit", "");
  });
  board.addEventListener("dragover", (event) => {
    const zone = dragged && closest(event, "[data-nurse], [data-day]");
    light(zone);
    if (zone) event.preventDefault();
  });
  board.addEventListener("drop", (event) => {
    event.preventDefault();
    if (dragged) drop(planner, dragged, event);
    dragged = undefined;
  });
  board.addEventListener("dragend", () => light());
}
