import {computed, signal} from "@preact/signals-core";
import {timelineChart} from "../../components/charts/timeline.js";
import {select} from "../../components/controls.js";
import {columns, controlRow, figure, html, readout} from "../../components/dom.js";
import {listOf, movement} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {scorePlan} from "../../solver/model/objectives.js";
import type {Plan} from "../../solver/model/plan.js";
import type {Visit} from "../../solver/thesis/draft.js";
import {example} from "../example-weeks.js";
import {tourName} from "../problem/move-visit.js";
import {moveExample, type MoveName} from "./move-examples.js";

const MOVES = [
  ["M1", "M1: relieve the busiest nurse"],
  ["M2", "M2: reunite with the main nurse"],
  ["M3", "M3: reunite with the least busy"],
  ["M4", "M4: shorten the longest tour"]
] as const;

function visitsOnlyIn(plan: Plan, other: Plan): Visit[] {
  return plan.flatMap((tour, slot) =>
    tour.filter((service) => !other[slot].includes(service)).map((service) => ({service, slot}))
  );
}

export function movesFigure(): HTMLElement {
  const {file, week} = example("tiny");
  const name = signal<MoveName>("M1");
  const shown = computed(() => {
    const {before, after} = moveExample(week, name.value);
    return {before, after, left: visitsOnlyIn(before, after), arrived: visitsOnlyIn(after, before)};
  });
  const sentence = readout(shown, ({before, after, left, arrived}) => {
    const tours = (visits: Visit[]): string => listOf([...new Set(visits.map(({slot}) => tourName(week, slot)))]);
    const patient = week.patients[week.services[left[0].service].patient].id;
    const [a, b] = [scorePlan(week, before), scorePlan(week, after)];
    const effect = `u ${movement(a.u, b.u)}, loyalty ${movement(a.loyalty, b.loyalty, 0)} and w ${movement(a.w, b.w, 0)}`;
    return `${patient} went from ${tours(left)} to ${tours(arrived)}. With that, ${effect}.`;
  });
  const side = (title: string, key: "before" | "after"): HTMLElement[] => [
    html`<h4>${title}</h4>`,
    liveChart(`move-${key}`, shown, (value, width) => {
      const visits = key === "before" ? value.left : value.arrived;
      const lit = {label: "moved", services: visits.map(({service}) => service), slots: visits.map(({slot}) => slot)};
      return timelineChart({file, week, plan: value[key], selection: {}, lit}, width);
    })
  ];
  return figure(
    "What does each move do? The real operators on the tiny synthetic week",
    controlRow(select("Move", name, MOVES)),
    sentence,
    columns("1fr 1fr", side("Before", "before"), side("After", "after"))
  );
}
