import {signal, type Signal} from "@preact/signals-core";
import {button, buttonRow, filePicker, numberBox, slider, textBox} from "../../components/controls.js";
import {alertBox, attempt, controlRow, figure, folded, follow, html} from "../../components/dom.js";
import {download, readUpload} from "../../components/files.js";
import {percent} from "../../components/format.js";
import {field} from "../../components/signal.js";
import {generateWeek} from "../../io/generator/generate.js";
import {jsonText} from "../../io/json-text.js";
import {LIMITS} from "../../io/limits.js";
import type {ReaderWorker} from "../../runner/browser/reader.worker.js";
import {openWorker} from "../../runner/browser/threads.js";
import {example} from "../example-weeks.js";
import type {Desk} from "./desk.js";

function templates(): HTMLElement {
  const {file} = example("tiny");
  const table = (name: string): HTMLElement =>
    button(name, async () =>
      download(name, (await import("../../io/export/week-tables.js")).weekTables(file)[name], "text/csv")
    );
  return buttonRow(
    html`<span class="status">Templates, filled with the tiny synthetic week:</span>`,
    ...["places.csv", "nurses.csv", "services.csv", "travel.csv"].map(table),
    button("week.json", () => download("week.json", jsonText(file), "application/json"))
  );
}

function generator(desk: Desk, error: Signal<string | undefined>): HTMLElement {
  const options = signal({nurses: 8, patients: 130, visits: 440, pinned: 0.75, seed: "1"});
  const count = (label: string, key: "nurses" | "patients" | "visits"): HTMLElement =>
    numberBox(label, field(options, key), {min: 1, max: LIMITS[key], step: 1});
  const generate = (): Promise<boolean> =>
    attempt(error, () =>
      desk.add({week: generateWeek({...options.value, name: `synthetic week ${options.value.seed}`}), notices: []})
    );
  return folded(
    "No file? Generate a synthetic week",
    controlRow(
      ...[count("Nurses", "nurses"), count("Patients", "patients"), count("Visits", "visits")],
      slider("Services tied to their days", field(options, "pinned"), {min: 0, max: 1, step: 0.05}, (share) =>
        percent(share)
      ),
      textBox("Seed of the week", field(options, "seed")),
      buttonRow(button("Generate", generate))
    )
  );
}

export function bringFigure(desk: Desk): HTMLElement {
  const error = signal<string>();
  const status = signal("");
  const read = async (files: File[]): Promise<void> => {
    status.value = "Reading…";
    const thread = openWorker<ReaderWorker>(import.meta.resolve("../../runner/browser/reader.worker.js"));
    const succeeded = await attempt(error, async () => {
      const inputs = await Promise.all(files.map(readUpload));
      const own = await thread.call((remote) => remote.readWeek(inputs));
      const fromFile = files.length === 1 ? files[0].name.replace(/\.\w+$/, "") : "my week";
      await desk.add({...own, week: {...own.week, name: own.week.name === "week" ? fromFile : own.week.name}});
    });
    thread.close();
    status.value = succeeded
      ? "The week is read, and kept in this browser."
      : "Nothing was changed. Mend the files, and add them all again.";
  };

  const hover =
    (over: boolean) =>
    (event: DragEvent): void => {
      event.preventDefault();
      zone.classList.toggle("over", over);
    };
  const drop = (event: DragEvent): void => {
    hover(false)(event);
    if (event.dataTransfer?.files.length) void read([...event.dataTransfer.files]);
  };
  const zone: HTMLElement = html`<div
    class="drop-zone"
    ondragover=${hover(true)}
    ondragleave=${hover(false)}
    ondrop=${drop}
  >
    <p><b>Drop your files here:</b> all the tables together as CSV or TSV, or one .xlsx, or one week as JSON.</p>
    ${filePicker("Or choose the files", ".csv,.tsv,.txt,.xlsx,.json", read)}
  </div>`;
  return figure(
    "1. Bring a week",
    zone,
    follow(status, (text) => text, html`<p class="note" role="status"></p>`),
    alertBox(error),
    templates(),
    generator(desk, error)
  );
}
