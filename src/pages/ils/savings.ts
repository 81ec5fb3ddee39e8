import {mapChart} from "../../components/charts/map.js";
import {COLOR} from "../../components/charts/palette.js";
import {columns, figure, follow, readout, table} from "../../components/dom.js";
import {fixed, plural} from "../../components/format.js";
import {liveChart} from "../../components/live-chart.js";
import {sum} from "../../solver/lists.js";
import {tourMinutes, type Tour} from "../../solver/model/plan.js";
import {DEPOT, travelMinutes} from "../../solver/model/week.js";
import {clarkeAndWright, type Merge} from "../../solver/thesis/savings.js";
import {VILLAGE} from "../watch/village.js";
import {stepper} from "./stepper.js";

/** The savings method on one visit to each patient of the village. */
export function savingsFigure(): HTMLElement {
  const {file, week} = VILLAGE;
  const services = week.patients.map((patient) => patient.services[0]);
  const frames: {merge?: Merge; tours: Tour[]}[] = [{tours: services.map((service) => [service])}];
  clarkeAndWright(week, services, (merge, tours) => frames.push({merge, tours}));
  const {frame, controls} = stepper("Merges", frames, 4);
  const nameOf = (service: number): string => week.patients[week.services[service].patient].id;

  const map = liveChart("savings", frame, ({merge, tours}, width) => {
    const routes = tours.map((tour) => ({tour, color: merge && tour.includes(merge.last) ? COLOR.green : COLOR.blue}));
    return mapChart({file, week, routes, height: 340, alt: `${plural(tours.length, "tour")} from the depot.`}, width);
  });
  const sentence = readout(frame, (current) => {
    const {merge, tours} = current;
    const total = `${plural(tours.length, "tour")}, ${fixed(sum(tours.map((tour) => tourMinutes(week, tour))), 0)} min in all.`;
    if (!merge) return `Every visit begins as a tour of its own: ${total}`;
    const [from, to] = [merge.last, merge.first].map((service) => week.services[service].place);
    const sums = `${travelMinutes(week, from, DEPOT)} + ${travelMinutes(week, DEPOT, to)} − ${travelMinutes(week, from, to)} = ${merge.saving} min`;
    const end = current === frames.at(-1) ? ` Any further merge would pass the shift of ${week.shiftMinutes} min.` : "";
    return `Driving straight from ${nameOf(merge.last)} to ${nameOf(merge.first)} saves ${sums}. That leaves ${total}${end}`;
  });
  const joined = follow(frame, ({tours}) => {
    const rows = tours
      .filter((tour) => tour.length > 1)
      .map((tour) => [tour.map(nameOf).join(" → "), fixed(tourMinutes(week, tour), 0)]);
    return rows.length > 0 && table("Joined tours", ["Joined tour", "Minutes"], rows);
  });
  return figure(
    "Which tours are worth joining? One visit to each patient of the synthetic village",
    columns("2fr 3fr", [controls, sentence, joined], map)
  );
}
