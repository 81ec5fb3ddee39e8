import * as Plot from "@observablehq/plot";
import {computed, signal} from "@preact/signals-core";
import {COLOR} from "../../components/charts/palette.js";
import {pickable, withLegend, type Chart} from "../../components/charts/plot.js";
import {toursOnMap} from "../../components/charts/shown-plan.js";
import {clockChart} from "../../components/charts/timeline.js";
import {button, buttonRow, slider} from "../../components/controls.js";
import {columns, controlRow, figure, readout} from "../../components/dom.js";
import {fixed} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {zoomableMap} from "../../components/plan/zoomable-map.js";
import {lowest, range, sum} from "../../solver/lists.js";
import {clockTime} from "../../solver/model/clock.js";
import {planTimetable} from "../../solver/model/timetable.js";
import {indexWeek} from "../../solver/model/index-week.js";
import type {Week} from "../../solver/model/week.js";
import {everyOrder, oneRound} from "./mornings.js";

interface Order {
  /** From 1, by driving. The windows do not change it. */
  readonly rank: number;
  readonly tour: readonly number[];
  readonly driving: number;
  readonly lateness: number;
  readonly waiting: number;
  readonly returns: number;
}

interface Choice {
  readonly orders: readonly Order[];
  readonly chosen: Order;
}

function ordersOf(week: Week): Order[] {
  return everyOrder(range(week.services.length))
    .map((tour) => {
      const [{visits, back, returns}] = planTimetable(week, [tour]).tours;
      const total = (key: "travel" | "late" | "wait"): number => sum(visits.map((visit) => visit[key]));
      return {tour, driving: total("travel") + back, lateness: total("late"), waiting: total("wait"), returns};
    })
    .sort((a, b) => a.driving - b.driving)
    .map((order, index) => ({...order, rank: index + 1}));
}

function mostPunctual(orders: readonly Order[]): Order {
  return lowest(orders, ({lateness}) => lateness);
}

/** The ring can be driven either way, and only the windows tell the two apart. */
function shortest(orders: readonly Order[]): Order {
  return mostPunctual(orders.filter(({driving}) => driving === orders[0].driving));
}

function ordersChart({orders, chosen}: Choice, width: number, pick: (order: Order) => void): Chart {
  const at = {x: "driving", y: "lateness"};
  const keys = [
    {label: "an order", color: COLOR.paleBlue, symbol: "●"},
    {label: "on time", color: COLOR.blue, symbol: "●"},
    {label: "on show", color: COLOR.green, symbol: "◯"}
  ];
  return withLegend(keys, {
    alt: `All ${orders.length} orders by driving and lateness. The one on show has ${chosen.driving} and ${fixed(chosen.lateness, 0)} minutes.`,
    width,
    height: 290,
    x: {label: "Driving, min (lower is better)", labelArrow: false, inset: 12},
    y: {label: "Lateness, min (lower is better)", domain: [0, 1000], grid: true, inset: 10},
    color: {type: "identity"},
    marks: [
      Plot.dot(orders, {
        ...at,
        r: 4.5,
        fill: ({lateness}: Order) => (lateness > 0 ? COLOR.paleBlue : COLOR.blue),
        ...pickable(orders, pick)
      }),
      Plot.dot([chosen], {...at, r: 8, stroke: COLOR.green, strokeWidth: 2.5, pointerEvents: "none"})
    ]
  });
}

function describe({orders, chosen}: Choice): string {
  const onTime = orders.filter(({lateness}) => lateness === 0);
  const late = chosen.lateness > 0 ? `is ${fixed(chosen.lateness, 0)} min late in all` : "is never late";
  const own = `In this order she drives ${chosen.driving} min, waits ${fixed(chosen.waiting, 0)} min, ${late}, and is back at ${clockTime(chosen.returns)}.`;
  if (onTime.length === 0) return `${own} None of the ${orders.length} orders is on time everywhere.`;
  const extra = onTime[0].driving - orders[0].driving;
  const price = extra > 0 ? `That takes at least ${extra} min more driving than the ring.` : "The ring is one of them.";
  return `${own} Of the ${orders.length} orders, ${onTime.length} ${onTime.length === 1 ? "is" : "are"} on time everywhere. ${price}`;
}

export function ordersFigure(): HTMLElement {
  const width = signal(30);
  const file = computed(() => oneRound(width.value));
  const week = computed(() => indexWeek(file.value));
  const orders = computed(() => ordersOf(week.value));
  const rank = signal(shortest(orders.value).rank);
  const choice = computed((): Choice => ({orders: orders.value, chosen: orders.value[rank.value - 1]}));
  const shown = computed(() => ({
    file: file.value,
    week: week.value,
    plan: [choice.value.chosen.tour],
    selection: {day: 0}
  }));
  const pick = (order: Order): void => void (rank.value = order.rank);
  return figure(
    "Which way round? One nurse and five visits, on a synthetic morning",
    controlRow(
      slider("Order, shortest first", rank, {min: 1, max: orders.value.length, step: 1}),
      slider("Width of these windows", width, {min: 0, max: 360, step: 10}, (minutes) => `${minutes} min`),
      buttonRow(
        button("Shortest drive", () => pick(shortest(orders.value))),
        button("Most punctual", () => pick(mostPunctual(orders.value)))
      )
    ),
    liveChart("round-clock", shown, clockChart),
    readout(choice, describe),
    columns(
      "1fr 1fr",
      zoomableMap(
        "round-map",
        computed(() => toursOnMap(shown.value, 290))
      ),
      liveChart("orders", choice, (value, size) => ordersChart(value, size, pick))
    )
  );
}
