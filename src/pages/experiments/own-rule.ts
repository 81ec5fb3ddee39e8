import {computed, signal} from "@preact/signals-core";
import {describeTest, estimate, pairedTest} from "../../analysis/statistics.js";
import {BatchTask} from "../../components/batch-task.js";
import {AXIS, COLOR} from "../../components/charts/palette.js";
import {stripChart} from "../../components/charts/strips.js";
import {select} from "../../components/controls.js";
import {columns, controlRow, figure, follow, html, note} from "../../components/dom.js";
import {codeEditor} from "../../components/editor/code-editor.js";
import {liveChart} from "../../components/live-chart.js";
import {LiveSolver} from "../../runner/browser/live-solver.js";
import type {LiveJob} from "../../runner/browser/live.worker.js";
import {GIVEN, type ReaderRule} from "../../runner/reader-rules.js";
import {lowest, range} from "../../solver/lists.js";
import {ACCEPTANCES, withDefaults, type Settings} from "../../solver/settings.js";
import {example} from "../example-weeks.js";

const SEEDS = 8;
const ITERATIONS = {thesis: 100, tuned: 5000};
/** A healthy run reports ten times a second. */
const SILENCE_SECONDS = 4;

const STARTERS: Record<ReaderRule["kind"], string> = {
  acceptance: `// You have: current, candidate (scores, lower is better),
// iteration, temperature and random().
// Return true to go on from the candidate.
return candidate < current + 2 * temperature;`,
  removal: `// You have: patients (each with .nurses and .workload),
// count, travel(a, b) and random().
// Return the patients to remove.
const centre = patients[Math.floor(random() * patients.length)];
patients.sort((a, b) => travel(centre, a) - travel(centre, b));
return patients.slice(0, count);`
};

/** Gives up on a run that falls silent, as one in an endless loop does. */
function scoreOf(solver: LiveSolver, job: LiveJob): Promise<number> {
  return new Promise((resolve, reject) => {
    let timer = 0;
    const expectNews = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(
        () =>
          reject(
            new Error(`Your rule gave no answer for ${SILENCE_SECONDS} s, so it was stopped. Look for an endless loop.`)
          ),
        1000 * SILENCE_SECONDS
      );
    };
    expectNews();
    solver
      .run(job, expectNews)
      .then((report) => resolve(report!.plans[0].objectives.f), reject)
      .finally(() => clearTimeout(timer));
  });
}

export function ownRuleFigure(): HTMLElement {
  const kind = signal<ReaderRule["kind"]>("acceptance");
  const engine = signal<keyof typeof ITERATIONS>("thesis");
  const drafts = {...STARTERS};
  const code = signal("");
  kind.subscribe((name) => (code.value = drafts[name]));
  code.subscribe((text) => (drafts[kind.value] = text));
  const editor = codeEditor(code, {
    language: "javascript",
    label: signal("Your rule, in JavaScript"),
    scope: () => Object.fromEntries(GIVEN[kind.value].map((name) => [name, undefined]))
  });
  const standings = signal<{label: string; color: string; values: number[]}[]>([]);
  const task = new BatchTask();

  const race = async (): Promise<void> => {
    const builtIn: [string, Partial<Settings>][] =
      kind.value === "acceptance"
        ? ACCEPTANCES.map((acceptance) => [`“${acceptance}”`, {acceptance}])
        : [["the built-in choice", {}]];
    const entrants = [
      {
        label: "your rule",
        color: COLOR.orange,
        given: {},
        rule: {kind: kind.value, code: code.value},
        values: [] as number[]
      },
      ...builtIn.map(([label, given]) => ({label, color: COLOR.blue, given, rule: undefined, values: [] as number[]}))
    ];
    const shared = {engine: engine.value};
    const solver = new LiveSolver();
    task.signal.addEventListener("abort", () => solver.close());
    task.begin(SEEDS * entrants.length);
    try {
      for (const seed of range(SEEDS)) {
        for (const {given, rule, values} of entrants) {
          const settings = withDefaults({...given, ...shared, seed: String(seed + 1)});
          values.push(
            await scoreOf(solver, {
              week: example("medium").week,
              settings,
              budget: {iterations: ITERATIONS[shared.engine]},
              rule
            })
          );
          task.tick();
        }
        standings.value = entrants.map((entrant) => ({...entrant, values: [...entrant.values]}));
      }
    } finally {
      solver.close();
    }
  };

  const verdict = follow(standings, ([yours, ...rivals]) => {
    if (!yours) {
      return note("The standings appear here: a dot for each seed, and a paired test against the best built-in rule.");
    }
    const rival = lowest(rivals, ({values}) => estimate(values).mean);
    return html`<p class="readout">
      ${describeTest(pairedTest(rival.values, yours.values), {a: rival.label, b: yours.label, measure: "f"})}
    </p>`;
  });
  const terms = computed(() => `${SEEDS} seeds of ${ITERATIONS[engine.value].toLocaleString("en")} iterations each.`);
  return figure(
    "Race a rule of your own, on the medium synthetic week",
    columns(
      "1fr 1fr",
      [
        controlRow(
          select("Write", kind, [
            ["acceptance", "an acceptance rule"],
            ["removal", "a choice of patients to remove"]
          ]),
          select("For the engine", engine, [
            ["thesis", "Thesis"],
            ["tuned", "Tuned"]
          ])
        ),
        editor.element,
        task.controls("Race it", race, terms)
      ],
      [
        liveChart("own-rule", standings, (strips, width) =>
          strips.length > 0 ? stripChart(strips, AXIS.f, width) : undefined
        ),
        verdict
      ]
    )
  );
}
