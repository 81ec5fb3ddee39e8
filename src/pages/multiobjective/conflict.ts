import {computed, signal} from "@preact/signals-core";
import {nearPlans} from "../../analysis/staircase.js";
import {alertBox, columns, controlRow, figure, follow, html, note, readout, table} from "../../components/dom.js";
import {fixed, movement, percentChange} from "../../components/format.js";
import type {RunController, Shown} from "../../components/run/controller.js";
import {requestControl} from "../../components/run/request-controls.js";
import {patch} from "../../components/signal.js";
import {lowest} from "../../solver/lists.js";
import type {Objectives} from "../../solver/model/objectives.js";
import {nurseDays} from "../../solver/model/week.js";
import {CRITERIA} from "../../solver/search/dominance.js";

const MEANINGS = [
  ["", "Cost is the busiest nurse's day"],
  ["driving", "Cost is the team's driving"]
];
const BEST_IN = ["The cheapest plan", "The most loyal", "The most even"];

type Payoff = Objectives & {readonly driving: number; readonly deviation: number};

/** The best plan in each objective alone. Far plans are left out, as they buy their place with overtime. */
function payoffs({week, reports}: Shown): Payoff[] {
  const plans = nearPlans(reports[0].plans.map(({objectives}) => objectives));
  return CRITERIA.map((criterion) => lowest(plans, (plan) => plan[criterion])).map((plan) => ({
    ...plan,
    driving: plan.travel / nurseDays(week),
    deviation: Math.sqrt(plan.balance)
  }));
}

/** A payoff table for each meaning of cost, from the last run under it whose other settings were today's. */
export function conflictFigure(run: RunController): HTMLElement {
  const ended = signal<Partial<Record<string, Shown>>>({});
  run.shown.subscribe((shown) => shown.done && patch(ended, {[shown.request.cost]: shown}));
  const apartFromCost = (request: Shown["request"]): string =>
    JSON.stringify({...request, cost: "", iterations: "", revision: ""});
  const sides = computed(() =>
    MEANINGS.map(([cost]) => {
      const shown = ended.value[cost];
      return shown && apartFromCost(shown.request) === apartFromCost(run.request.value) ? payoffs(shown) : undefined;
    })
  );

  const tables = MEANINGS.map(([cost, title], side) => [
    html`<h4>${title}</h4>`,
    follow(sides, (both) =>
      table(
        title,
        ["Minutes a day", "Busiest nurse", "Driving", "Loyalty", "Unevenness"],
        BEST_IN.map((name, row) => {
          const plan = both[side]?.[row];
          if (!plan) return [name, ...Array<string>(4).fill(run.request.value.cost === cost ? "…" : "–")];
          return [name, fixed(plan.u), fixed(plan.driving), String(plan.loyalty), `±${fixed(plan.deviation)}`];
        })
      )
    )
  ]);
  const sentence = readout(sides, ([busiest, driving]) => {
    if (!busiest || !driving) return "Each table fills in once you have run its meaning of cost with these settings.";
    const [a, b] = [busiest[0], driving[0]];
    const price = `the unevenness ${movement(a.deviation, b.deviation)} min, and loyalty ${movement(a.loyalty, b.loyalty, 0)}`;
    return `From the cheapest plan on the left to that on the right, driving ${movement(a.driving, b.driving)} min (${percentChange(a.driving, b.driving, 0)}). In return ${price}.`;
  });
  return figure(
    "What does the best plan in one objective give up in the others?",
    controlRow(requestControl(run, "engine"), requestControl(run, "cost")),
    alertBox(run.error),
    columns("1fr 1fr", ...tables),
    sentence,
    note("Driving is per nurse and day. Unevenness is the standard deviation of the workloads: the root of balance.")
  );
}
