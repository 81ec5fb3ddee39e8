import * as Plot from "@observablehq/plot";
import {demandByDay} from "../../analysis/demand.js";
import {demandChart} from "../../components/charts/demand.js";
import {mapChart} from "../../components/charts/map.js";
import {COLOR} from "../../components/charts/palette.js";
import {columns, figure, note} from "../../components/dom.js";
import {fixed, percent} from "../../components/format.js";
import {staticChart} from "../../components/live-chart.js";
import {groupBy, lowest, sum} from "../../solver/lists.js";
import {example} from "../example-weeks.js";

const DAY_NAMES: Record<string, string> = {Mon: "Monday", Fri: "Friday", Sat: "Saturday"};

export function demandFacts(): {
  patients: number;
  services: number;
  visits: number;
  peakDay: string;
  peakShare: string;
  fixedShare: string;
  meanVisit: string;
} {
  const {week, visits} = example("ferrara");
  const days = demandByDay(week);
  const peak = lowest(days, (day) => -(day.fixed + day.flexible) / day.capacity);
  return {
    patients: week.patients.length,
    services: week.services.length,
    visits,
    meanVisit: fixed(week.careMinutes / visits, 0),
    peakDay: DAY_NAMES[peak.day] ?? peak.day,
    peakShare: percent((peak.fixed + peak.flexible) / peak.capacity),
    fixedShare: percent(sum(days.map((day) => day.fixed)) / sum(days.map((day) => day.fixed + day.flexible)))
  };
}

export function demandFigure(): HTMLElement {
  const {file, week} = example("ferrara");
  const durations = [...groupBy(week.services, ({minutes}) => minutes)]
    .map(([minutes, services]) => ({minutes, visits: sum(services.map(({frequency}) => frequency))}))
    .sort((a, b) => a.minutes - b.minutes);
  return figure(
    "Where, how long and when: the demand of one synthetic week",
    columns(
      "1fr 1fr 1fr",
      staticChart("homes", (width) =>
        mapChart(
          {file, week, routes: [], height: 310, alt: `The homes of ${week.patients.length} patients round Ferrara.`},
          width
        )
      ),
      staticChart("durations", (width) => ({
        alt: `Visits by length: ${durations.map(({minutes, visits}) => `${visits} of ${minutes} minutes`).join(", ")}.`,
        width,
        height: 304,
        x: {type: "band", label: "Minutes of care"},
        y: {label: "Visits", grid: true},
        marks: [Plot.barY(durations, {x: "minutes", y: "visits", fill: COLOR.blue})]
      })),
      staticChart("demand", (width) => demandChart(week, width))
    ),
    note("The square is the hospital. The two charts follow the thesis's Figures 3.8 and 3.9, on our data.")
  );
}
