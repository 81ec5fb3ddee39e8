import {computed, signal} from "@preact/signals-core";
import {select} from "../../components/controls.js";
import {controlRow, figure, html, readout} from "../../components/dom.js";
import {listOf, movement} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {scorePlan} from "../../solver/model/objectives.js";
import type {Plan} from "../../solver/model/plan.js";
import {tourName} from "../problem/move-visit.js";
import {movedPatients, type Frame} from "../watch/film.js";
import {sceneChart} from "../watch/scene.js";
import {VILLAGE} from "../watch/village.js";
import {moveExample, type MoveName} from "./move-examples.js";

const MOVES = [
  ["M1", "M1: relieve the busiest nurse"],
  ["M2", "M2: reunite with the main nurse"],
  ["M3", "M3: reunite with the least busy"],
  ["M4", "M4: shorten the longest tour"]
] as const;

function filmOf(name: MoveName): Frame[] {
  const {week} = VILLAGE;
  const {before, after} = moveExample(week, name);
  const toursGaining = (plan: Plan, other: Plan): string =>
    listOf(
      plan.flatMap((tour, slot) =>
        tour.some((service) => !other[slot].includes(service)) ? [tourName(week, slot)] : []
      )
    );
  const moved = movedPatients(week, before, after);
  const [a, b] = [scorePlan(week, before), scorePlan(week, after)];
  const effect = `u ${movement(a.u, b.u)}, loyalty ${movement(a.loyalty, b.loyalty, 0)} and w ${movement(a.w, b.w, 0)}`;
  const caption = `${week.patients[moved[0]].id} went from ${toursGaining(before, after)} to ${toursGaining(after, before)}. With that, ${effect}.`;
  return [before, after].map((plan) => ({stage: name, caption, plan, lifted: []}));
}

export function movesFigure(): HTMLElement {
  const name = signal<MoveName>("M1");
  const film = computed(() => filmOf(name.value));
  const still = (title: string, frame: number): HTMLElement =>
    html`<div class="still">
      <h4>${title}</h4>
      ${liveChart(`move-${title.toLowerCase()}`, film, (frames, width) => sceneChart(frames, frame, width, {maps: false, key: frame === 0}))}
    </div>`;
  return figure(
    "What does each move do? The real operators in the synthetic village",
    html`<div class="film-head">
      ${controlRow(select("Move", name, MOVES))}${readout(film, ([{caption}]) => caption)}
    </div>`,
    still("Before", 0),
    still("After", 1)
  );
}
