import {computed, signal} from "@preact/signals-core";
import {listTasks, parseExperiment, type Experiment, type Task} from "../../analysis/experiment/definition.js";
import {HEADER_LINE, parseRows, rowLine} from "../../analysis/experiment/row-csv.js";
import {excessWarning, revisionWarning, type Row} from "../../analysis/experiment/row.js";
import {BatchTask} from "../../components/batch-task.js";
import {button, buttonRow, filePicker} from "../../components/controls.js";
import {alertBox, attempt, controlRow, figure, follow, html} from "../../components/dom.js";
import {download, readUpload} from "../../components/files.js";
import {duration, plural} from "../../components/format.js";
import {chartCaption} from "../../components/live-chart.js";
import {isOwn, listOwnWeeks, loadWeek, ownWeeks} from "../../components/week-store.js";
import {decodeText} from "../../io/decode.js";
import {InputError, messageOf} from "../../io/input-error.js";
import {jsonText} from "../../io/json-text.js";
import {parseJson} from "../../io/schema.js";
import {runExperiment} from "../../rounds.js";
import {groupBy, sum} from "../../solver/lists.js";
import {DEFAULT_SECONDS} from "../../solver/settings.js";
import {findings} from "./findings.js";
import {experimentForm} from "./form.js";

/** Rough iterations a second on a full-size week, only to say how long a count of them may take. */
const PACE = {thesis: 60, restart: 40, tuned: 60_000, alns: 700};
const MOST_RUNS = 5000;

function timeNeeded(tasks: readonly Task[], workers: number): string {
  const seconds = sum(
    tasks.map(
      ({settings, budget}) =>
        budget.seconds ??
        (budget.iterations === undefined ? DEFAULT_SECONDS : budget.iterations / PACE[settings.engine])
    )
  );
  const counted = tasks.some(({budget}) => budget.iterations !== undefined);
  return `${plural(tasks.length, "run")} on ${workers} workers: about ${duration(seconds / Math.min(workers, tasks.length))}${counted ? " at full size, less on smaller weeks" : ""}.`;
}

function plan(experiment: Experiment): {tasks: Task[]; fault?: string} {
  try {
    const tasks = listTasks(parseExperiment(experiment));
    return tasks.length <= MOST_RUNS
      ? {tasks}
      : {
          tasks: [],
          fault: `That makes ${tasks.length} runs. Above ${MOST_RUNS}, save the definition and use the command line.`
        };
  } catch (error) {
    return {tasks: [], fault: messageOf(error)};
  }
}

/** The rows of one experiment, from its file or its shards. */
async function openResults(files: readonly File[]): Promise<Row[]> {
  const read = async (file: File): Promise<Row[]> => parseRows(decodeText(await readUpload(file)).text, file.name);
  const rows = (await Promise.all(files.map(read))).flat();
  if (rows.length === 0) throw new InputError(["There are no runs in that file yet. Open it once some have finished."]);
  if (groupBy(rows, ({experiment}) => experiment).size > 1) {
    throw new InputError(["These rows come from different experiments. Open one experiment's files at a time."]);
  }
  return [...new Map(rows.map((row) => [row.run, row])).values()];
}

/** An own week's id means nothing outside this browser. The command line looks for its file beside the definition. */
function withFileNames(experiment: Experiment): Experiment {
  const fileOf = (week: string): string | undefined =>
    ownWeeks.value.filter(({id}) => id === week).map(({name}) => `${name}.json`)[0];
  return {...experiment, weeks: experiment.weeks.map((week) => fileOf(week) ?? week)};
}

export function benchFigure(example: {experiment: Experiment; rows: Row[]}): HTMLElement {
  const experiment = signal(example.experiment);
  const results = signal({rows: example.rows, origin: "A saved example, on a synthetic week"});
  const task = new BatchTask();
  const planned = computed(() => plan(experiment.value));
  void listOwnWeeks();
  // A link only fills in the form. Nothing runs until the reader asks.
  const linked = new URLSearchParams(location.search).get("experiment");
  if (linked) void attempt(task.error, () => (experiment.value = parseExperiment(parseJson(linked, "The link"))));

  const run = async (): Promise<void> => {
    const definition = experiment.value;
    const files = await Promise.all(definition.weeks.map(loadWeek));
    const synthetic = files.every((file) => file.synthetic);
    chartCaption.value = synthetic ? "Rounds. Synthetic data." : "Rounds.";
    history.replaceState(null, "", `?${new URLSearchParams({experiment: JSON.stringify(definition)})}`);
    const weeks = Object.fromEntries(definition.weeks.map((name, at) => [name, files[at]]));
    const resume = results.value.rows === example.rows ? [] : results.value.rows;
    await task.follow(runExperiment(definition, {weeks, resume}), (rows) => {
      results.value = {
        rows: rows.map((row) => (isOwn(row.week) && weeks[row.week] ? {...row, week: weeks[row.week].name} : row)),
        origin: synthetic ? "Your experiment, on synthetic weeks" : "Your experiment"
      };
    });
  };
  const open = (files: File[]): Promise<boolean> =>
    attempt(task.error, async () => {
      results.value = {rows: await openResults(files), origin: `From ${files.map(({name}) => name).join(", ")}`};
      chartCaption.value = "Rounds.";
    });

  return figure(
    "Design an experiment",
    experimentForm(experiment),
    alertBox(computed(() => planned.value.fault)),
    task.controls(
      "Run the experiment",
      run,
      computed(() => (planned.value.fault ? "" : timeNeeded(planned.value.tasks, task.workers))),
      computed(() => !planned.value.fault)
    ),
    controlRow(
      buttonRow(
        button("Download the results as CSV", () =>
          download("experiment.csv", HEADER_LINE + results.value.rows.map(rowLine).join(""), "text/csv")
        ),
        button("Save the definition", () =>
          download("experiment.json", jsonText(withFileNames(experiment.value)), "application/json")
        )
      ),
      filePicker("Open results (CSV, or several shards)", ".csv", open)
    ),
    follow(results, ({rows, origin}) => `${origin}: ${plural(rows.length, "run")}`, html`<h3 class="part"></h3>`),
    alertBox(computed(() => excessWarning(results.value.rows))),
    alertBox(computed(() => revisionWarning(results.value.rows))),
    findings(computed(() => results.value.rows))
  );
}
