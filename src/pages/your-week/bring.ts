import {effect, signal, type Signal} from "@preact/signals-core";
import {button, buttonRow, filePicker, numberBox, select, slider, textBox} from "../../components/controls.js";
import {alertBox, attempt, controlRow, figure, folded, follow, html} from "../../components/dom.js";
import {download} from "../../components/files.js";
import {percent} from "../../components/format.js";
import {field} from "../../components/signal.js";
import {storageBlocked} from "../../components/storage.js";
import {jsonText} from "../../io/json-text.js";
import {LIMITS} from "../../io/limits.js";
import {example} from "../example-weeks.js";
import {Brought} from "./brought.js";
import {columnsPanel} from "./columns.js";
import type {Desk} from "./desk.js";
import {generateInWorker} from "../../components/reader.js";

const VISIT_LIST = `patient,name,address,lat,lon,service,day,start,minutes,window,nurse
P1,Patient 1,1 First Street,44.8412,11.6105,Insulin,Mon,08:10,10,08:00-09:00,Nurse A
P2,Patient 2,2 Second Street,44.7779,11.5875,Wound care,Mon,08:40,25,any,Nurse A
P3,Patient 3,3 Third Street,44.8966,11.657,Infusion,Mon,08:20,60,morning,Nurse B
P1,Patient 1,1 First Street,44.8412,11.6105,Insulin,Tue,08:10,10,08:00-09:00,Nurse B
P4,Patient 4,4 Fourth Street,44.85,11.55,Check-up,Tue,08:35,15,any,Nurse B
P2,Patient 2,2 Second Street,44.7779,11.5875,Wound care,Tue,08:20,25,any,Nurse A
`;

const UNTIL = {
  tab: "until you close this tab",
  page: "until you close this tab, reload the page or leave it"
};

function storageNote(): HTMLElement {
  const say = (scope: keyof typeof UNTIL): string =>
    `This browser blocks storage, or has no room left. A week that you add still works, but only ${UNTIL[scope]}. To keep it, download it as JSON.`;
  return follow(
    storageBlocked,
    (scope) => scope && html`<p class="care-warnings">${say(scope)}</p>`,
    html`<div role="status"></div>`
  );
}

function templates(): HTMLElement {
  const {file} = example("tiny");
  const table = (name: string): HTMLElement =>
    button(name, async () =>
      download(name, (await import("../../io/export/week-tables.js")).weekTables(file).files[name], "text/csv")
    );
  return buttonRow(
    html`<span class="status">Templates, with synthetic rows:</span>`,
    ...["places.csv", "nurses.csv", "services.csv", "travel.csv"].map(table),
    button("visits.csv", () => download("visits.csv", VISIT_LIST, "text/csv")),
    button("week.json", () => download("week.json", jsonText(file), "application/json"))
  );
}

function generator(desk: Desk, error: Signal<string | undefined>): HTMLElement {
  const options = signal({nurses: 8, patients: 130, visits: 440, pinned: 0.75, seed: "1", rules: false});
  const count = (label: string, key: "nurses" | "patients" | "visits"): HTMLElement =>
    numberBox(label, field(options, key), {min: 1, max: LIMITS[key], step: 1});
  const generate = (): Promise<boolean> =>
    attempt(error, async () => {
      const recipe = {...options.value, name: `synthetic week ${options.value.seed}`};
      await desk.add(await generateInWorker(recipe));
    });
  return folded(
    "No file? Generate a synthetic week",
    controlRow(
      ...[count("Nurses", "nurses"), count("Patients", "patients"), count("Visits", "visits")],
      slider("Services tied to their days", field(options, "pinned"), {min: 0, max: 1, step: 0.05}, (share) =>
        percent(share)
      ),
      textBox("Seed of the week", field(options, "seed")),
      select("Rules", field(options, "rules"), [
        [false, "None"],
        [true, "Windows, skills and pairs"]
      ]),
      buttonRow(button("Generate", generate))
    )
  );
}

export function bringFigure(desk: Desk): HTMLElement {
  const brought = new Brought(desk);
  const {error, status} = brought;
  const depotBox = textBox("Depot, as latitude, longitude", brought.depot);
  depotBox.classList.add("long");
  const depotRow = controlRow(
    depotBox,
    buttonRow(button("Read with this depot", () => brought.readAgain(), {primary: true}))
  );
  const asking = html`<div>${depotRow}</div>`;
  effect(() => void (asking.hidden = !(brought.needsDepot.value && brought.refused.value)));

  const hover =
    (over: boolean) =>
    (event: DragEvent): void => {
      event.preventDefault();
      zone.classList.toggle("over", over);
    };
  const drop = (event: DragEvent): void => {
    hover(false)(event);
    if (event.dataTransfer?.files.length) void brought.bring([...event.dataTransfer.files]);
  };
  const zone: HTMLElement = html`<div
    class="drop-zone"
    ondragover=${hover(true)}
    ondragleave=${hover(false)}
    ondrop=${drop}
  >
    <p>
      <b>Drop your files here:</b> one sheet with a row per visit, or all the tables together, as CSV or .xlsx; or one
      week as JSON.
    </p>
    ${filePicker("Or choose the files", ".csv,.tsv,.txt,.xlsx,.json", (files) => brought.bring(files))}
  </div>`;
  return figure(
    "1. Bring a week",
    zone,
    follow(status, (text) => text, html`<p class="note" role="status"></p>`),
    asking,
    alertBox(error),
    columnsPanel(brought),
    storageNote(),
    templates(),
    generator(desk, error)
  );
}
