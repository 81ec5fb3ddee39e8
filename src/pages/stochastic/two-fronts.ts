import {computed, type ReadonlySignal} from "@preact/signals-core";
import {dominatedShare, type Front} from "../../analysis/fronts.js";
import {FAIR_SCENARIOS} from "../../analysis/rescore.js";
import {estimate} from "../../analysis/statistics.js";
import {domainsOf, parallelCoordinates, UNLIMITED} from "../../components/charts/front.js";
import {COLOR} from "../../components/charts/palette.js";
import {withLegend, type Chart} from "../../components/charts/plot.js";
import {columns, follow, html, note, readout, table} from "../../components/dom.js";
import {fixed, percent, percentChange} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {frontOf} from "../../runner/trail.js";
import {CRITERIA, type Criterion} from "../../solver/search/dominance.js";
import type {NoiseChapter} from "./state.js";

const SIDES = [
  {label: "MoILS", color: COLOR.orange},
  {label: "MoSimILS", color: COLOR.blue}
];

function meanOf(front: Front, criterion: Criterion): number {
  return estimate(front.map((point) => point[criterion])).mean;
}

function bothFronts(fronts: readonly Front[], others: readonly Front[], width: number): Chart {
  const layers = SIDES.map((side, index) => ({...side, front: fronts[index]}));
  const chart = parallelCoordinates(
    {layers, domains: domainsOf([...fronts, ...others]), limits: UNLIMITED},
    width,
    280
  );
  return withLegend(
    SIDES.map((side) => ({...side, symbol: "━"})),
    chart
  );
}

function meansTable(
  label: string,
  fronts: ReadonlySignal<readonly Front[] | undefined>,
  change: (blind: number, aware: number) => string
): HTMLElement {
  return follow(fronts, (pair) => {
    const rows = CRITERIA.map((criterion, axis) => {
      const means = pair?.map((front) => meanOf(front, criterion));
      return [
        ["Cost, min", "Loyalty", "Balance, min²"][axis],
        ...(means ? [...means.map((mean) => fixed(mean)), change(means[0], means[1])] : ["…", "…", "…"])
      ];
    });
    return table(label, ["Mean of the front", "MoILS", "MoSimILS", "Change"], rows);
  });
}

/** The thesis's comparison (Figure 5.2 and Table 5.4), beside one in which both fronts face the same noise. */
export function twoFronts({run, analyse}: NoiseChapter): HTMLElement {
  const asReported = computed(() => run.shown.value.reports.map(frontOf));
  const rescored = analyse((analyst, {shown, spread}) =>
    Promise.all(shown.reports.map(({plans}) => analyst.rescore(shown.week, plans, spread, shown.request.seed)))
  );
  const fair = computed(() => rescored.value?.value);
  const all = computed(() => ({reported: asReported.value, same: fair.value}));

  const sentence = readout(
    computed(() => (rescored.value?.shown === run.shown.value ? rescored.value : undefined)),
    (given) => {
      if (!given) return "Once both searches have ended, their fronts are scored on the same scenarios.";
      const [blind, aware] = given.value;
      const [a, b] = [blind, aware].map((front) => Math.min(...front.map(({f}) => f)));
      const worth = `the lowest expected f on MoILS's front is ${fixed(a)} and on MoSimILS's ${fixed(b)} (${percentChange(a, b)})`;
      return `On the same scenarios, ${worth}. MoSimILS dominates ${percent(dominatedShare(aware, blind))} of MoILS's front, and MoILS ${percent(dominatedShare(blind, aware))} of MoSimILS's.`;
    }
  );
  // Table 5.4 divides the difference by MoSimILS's value.
  const thesisChange = (blind: number, aware: number): string => percentChange(aware, 2 * aware - blind);
  return html`<div>
    ${sentence}
    ${columns(
      "1fr 1fr",
      [
        html`<h3 class="figure-title">As the thesis compares them</h3>`,
        liveChart("fronts-as-reported", all, ({reported, same}, width) => bothFronts(reported, same ?? [], width)),
        meansTable("Means as reported", asReported, thesisChange),
        note(
          "MoILS is scored with no noise, and MoSimILS with it. As in Table 5.4, the change is a share of MoSimILS's value."
        )
      ],
      [
        html`<h3 class="figure-title">Both under the same noise</h3>`,
        liveChart("fronts-rescored", all, ({reported, same}, width) => same && bothFronts(same, reported, width)),
        meansTable("Means on the same scenarios", fair, percentChange),
        note(
          `Every plan is scored on the same ${FAIR_SCENARIOS.toLocaleString("en")} fresh scenarios. The change is a share of MoILS's value.`
        )
      ]
    )}
  </div>`;
}
