import {parseHTML} from "linkedom";
import {domainsOf, parallelCoordinates, UNLIMITED} from "../components/charts/front.js";
import {mapChart} from "../components/charts/map.js";
import {COLOR} from "../components/charts/palette.js";
import {drawChart, type Chart} from "../components/charts/plot.js";
import {toursOnMap} from "../components/charts/shown-plan.js";
import {svgFile} from "../components/charts/svg-file.js";
import {territoriesChart} from "../components/charts/territories.js";
import {timelineChart} from "../components/charts/timeline.js";
import {workloadChart} from "../components/charts/workload.js";
import {frontOf} from "../runner/trail.js";
import {titleOf, type WeekFile} from "../solver/model/week-file.js";
import type {Week} from "../solver/model/week.js";
import type {ScoredPlan} from "../solver/search/archive.js";
import type {ChartName} from "./chart-names.js";

interface Subject {
  readonly file: WeekFile;
  readonly week: Week;
  readonly plans: readonly ScoredPlan[];
  readonly chosen: ScoredPlan;
  readonly nurse?: number;
  readonly day?: number;
}

/** Draws one of the pages' charts with no browser. */
export function chartSvg(name: ChartName, {file, week, plans, chosen, nurse, day}: Subject): string {
  const input = {file, week, plan: chosen.plan, selection: {nurse, day: name === "map" ? (day ?? 0) : day}};
  const front = frontOf({plans});
  const layers = [{label: "Front", color: COLOR.blue, front}];
  const charts: Record<ChartName, () => Chart> = {
    timeline: () => timelineChart(input, 1000),
    map: () => mapChart(toursOnMap(input, 700), 700),
    territories: () => territoriesChart(input, 1000),
    workload: () => workloadChart(input, 600),
    front: () => parallelCoordinates({layers, domains: domainsOf([front]), limits: UNLIMITED}, 700, 400)
  };
  const {document} = parseHTML("<!doctype html><html><body></body></html>");
  return svgFile(drawChart({...charts[name](), document}), `Rounds. Week: ${titleOf(file)}.`, serialise);
}

/** As strict XML: linkedom writes HTML, which leaves "<" and "&" bare in attributes. */
function serialise(node: Node): string {
  const escape = (text: string): string =>
    text.replace(/(?![\n\t])\p{Cc}/gu, "").replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  if (node.nodeType !== node.ELEMENT_NODE) return escape(node.textContent ?? "");
  const {localName, attributes, childNodes} = node as Element;
  const written = [...attributes].map(({name, value}) => ` ${name}="${escape(String(value))}"`).join("");
  return `<${localName}${written}>${[...childNodes].map(serialise).join("")}</${localName}>`;
}
