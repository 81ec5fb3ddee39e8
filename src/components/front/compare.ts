import * as Plot from "@observablehq/plot";
import {computed, signal} from "@preact/signals-core";
import {comparePlans} from "../../analysis/explain.js";
import {lowest} from "../../solver/lists.js";
import {judged, type ScoredPlan} from "../../solver/search/archive.js";
import {COLOR} from "../charts/palette.js";
import {nurseAxis, nurseRows} from "../charts/shown-plan.js";
import {button, buttonRow} from "../controls.js";
import {columns, follow, html, readout, table} from "../dom.js";
import {fixed, movement, plural, signed} from "../format.js";
import {liveChart} from "../live-chart.js";
import type {RunController} from "../run/controller.js";
import type {FrontChoice} from "./choice.js";

/** The chosen plan against another of the same front: the cheapest, until the reader holds one. */
export function comparisonView(run: RunController, choice: FrontChoice): HTMLElement {
  const held = signal<ScoredPlan>();
  const pair = signal<ReturnType<typeof compare>>();
  function compare(
    base: ScoredPlan,
    name: string
  ): {base: ScoredPlan; name: string} & typeof choice.plan.value & ReturnType<typeof comparePlans> {
    const chosen = choice.plan.value;
    return {...chosen, base, name, ...comparePlans(chosen.week, base.plan, chosen.plan)};
  }
  computed(() => ({chosen: choice.plan.value, base: held.value})).subscribe(({base}) => {
    const {plans} = run.shown.value.reports[0];
    if (plans.some(({plan}) => plan.length === 0)) return;
    pair.value =
      base && plans.includes(base)
        ? compare(base, "the held plan")
        : compare(
            lowest(plans, (plan) => judged(plan).cost),
            "the cheapest plan"
          );
  });

  const sentence = readout(pair, (value) => {
    if (!value) return "";
    const {base, entry, name, patients} = value;
    if (base === entry) return `The chosen plan is ${name}. Choose another to compare.`;
    const [a, b] = [judged(base), judged(entry)];
    const scores = `cost ${movement(a.cost, b.cost)}, loyalty ${movement(a.loyalty, b.loyalty, 0)} and balance ${movement(a.balance, b.balance)}`;
    return `From ${name} to the chosen one, ${scores}. The nurses change for ${plural(patients.length, "patient")}.`;
  });
  const gains = liveChart("workload-change", pair, (value, width) => {
    if (!value) return undefined;
    const rows = nurseRows(value.week);
    const bars = rows.map((nurse) => ({nurse, change: value.loads[nurse]}));
    const reach = Math.max(1, ...bars.map(({change}) => Math.abs(change)));
    return {
      ...nurseAxis(value.week, rows, 18),
      alt: `Change in each nurse's workload: ${bars.map(({nurse, change}) => `${value.week.nurses[nurse].id} ${signed(change)}`).join(", ")}.`,
      width,
      marginTop: 10,
      marginRight: 46,
      x: {domain: [-reach, reach], label: "Minutes per day gained or lost", labelAnchor: "center", labelArrow: false},
      color: {type: "identity"},
      marks: [
        Plot.barX(bars, {x: "change", y: "nurse", fill: ({change}) => (change > 0 ? COLOR.orange : COLOR.blue)}),
        Plot.ruleX([0]),
        Plot.text(bars, {
          x: reach,
          y: "nurse",
          dx: 6,
          textAnchor: "start",
          fill: COLOR.muted,
          text: ({change}) => (change === 0 ? fixed(0) : signed(change))
        })
      ]
    };
  });
  const movers = follow(
    pair,
    (value) => {
      const names = (nurses: number[]): string => nurses.map((nurse) => value!.week.nurses[nurse].id).join(", ");
      const rows =
        value?.patients.map(({patient, from, to}) => [value.week.patients[patient].id, names(from), names(to)]) ?? [];
      return table("Patients whose nurses change", ["Patient", "Saw", "Now sees"], rows);
    },
    html`<div class="short"></div>`
  );
  return html`<div>
    ${buttonRow(button("Hold the chosen plan to compare", () => (held.value = choice.plan.value.entry)))}${sentence}${columns("1fr 1fr", gains, movers)}
  </div>`;
}
