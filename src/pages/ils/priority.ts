import {computed, signal} from "@preact/signals-core";
import {select, slider} from "../../components/controls.js";
import {columns, controlRow, figure, follow, html, readout, table} from "../../components/dom.js";
import {plural} from "../../components/format.js";
import {field} from "../../components/signal.js";
import {DAYS} from "../../io/generator/ferrara.js";
import {dayPatterns, daySet, nameDays} from "../../solver/model/days.js";
import {deadline, priorities} from "../../solver/thesis/priority.js";

const ALLOWED = ["1345", "024", "01234", "012345", "0123456"].map((days) => [...days].map(Number));

/** It opens on the second example of the thesis's section 3.2.1. */
export function priorityFigure(): HTMLElement {
  const service = signal({frequency: 2, gapDays: 1, allowed: ALLOWED[0]});
  const timing = computed(() => ({
    frequency: service.value.frequency,
    gapDays: service.value.gapDays,
    days: daySet(service.value.allowed)
  }));
  const vector = follow(timing, (current) => {
    const cells = priorities(current, DAYS.length).map((priority) =>
      priority === 2 ? html`<b>2</b>` : String(priority)
    );
    return table("Priority by day", ["Day", ...DAYS], [["Priority", ...cells]]);
  });
  const sentence = readout(timing, (current) => {
    const patterns = dayPatterns(current).map((days) => nameDays(days, DAYS));
    if (patterns.length === 0) {
      return "These visits do not fit into the allowed days. Rounds refuses such a week before it searches.";
    }
    const listed = `${patterns.slice(0, 4).join("; ")}${patterns.length > 4 ? "; …" : "."}`;
    return `The next visit must fall on ${DAYS[deadline(current)]} at the latest. The service has ${plural(patterns.length, "day pattern")}: ${listed}`;
  });
  const controls = controlRow(
    slider("Frequency f", field(service, "frequency"), {min: 1, max: 7, step: 1}, (count) => plural(count, "visit")),
    slider("Gap e", field(service, "gapDays"), {min: 0, max: 5, step: 1}, (count) => plural(count, "day")),
    select(
      "Allowed days g",
      field(service, "allowed"),
      ALLOWED.map((days) => [days, days.map((day) => DAYS[day]).join(", ")] as const)
    )
  );
  return figure("How long can a visit wait?", columns("1fr 1fr", controls, [vector, sentence]));
}
