import {readFileSync} from "node:fs";
import {transformSync} from "esbuild";
import {describe, expect, test} from "vitest";
import * as library from "../index.js";
import {onWarning} from "../io/unknown-options.js";
import {LISTINGS} from "../solver/listings.js";

const {builtInWeek, check, generateWeek, localSearch, perturb, solve, solveMany, tourRows, visitRows} = library;
const week = generateWeek({nurses: 4, patients: 24, visits: 100, shiftMinutes: 170});
const plansOf = (result) => (result.plans ?? [result]).map(({tours, simulated}) => ({tours, simulated}));
const faultsOf = (result, on = week) => check(on, result).flatMap(({faults}) => faults);

function relocate({draft, random}) {
  const visit = random.pick(draft.visits);
  draft.move(visit, random.pick(draft.toursFor(visit)));
}

function* descent({draft, random}) {
  while (true) {
    const before = draft.score();
    relocate({draft, random});
    if (draft.score() <= before) draft.commit();
    else draft.undo();
    yield;
  }
}

async function warningsOf(work) {
  const heard = [];
  const forget = onWarning((message) => heard.push(message));
  await Promise.resolve().then(work).finally(forget);
  return heard;
}

describe("a listing", () => {
  /** Its text, with nothing in scope but the library. */
  function compiled({file, name}, edit = (text) => text) {
    const source = edit(readFileSync(`src/${file}`, "utf8")).replace(/^import [^;]+;$/gm, "");
    const {code} = transformSync(source.replace(/^export /gm, ""), {loader: "ts"});
    return new Function(...Object.keys(library), `{${code}; return ${name};}`)(...Object.values(library));
  }

  test.each(Object.keys(LISTINGS))("of %s gives the built-in run exactly, and does run", async (part) => {
    const options = {engine: "thesis", method: LISTINGS[part].method, iterations: 4};
    const listing = compiled(LISTINGS[part]);
    const calls = [];
    const own = await solve(week, {...options, parts: {[part]: (given) => (calls.push(part), listing(given))}});
    expect(plansOf(own)).toEqual(plansOf(await solve(week, options)));
    expect(calls).not.toEqual([]);
  });

  test("gives another run once it is edited", async () => {
    const edited = compiled(LISTINGS.perturb, (text) => text.replace("b.nurseCount - a.nurseCount", "0"));
    const own = await solve(week, {parts: {perturb: edited}, iterations: 8});
    expect(plansOf(own)).not.toEqual(plansOf(await solve(week, {engine: "thesis", iterations: 8})));
  });
});

describe("a search", () => {
  test("of the exported parts is the thesis's ILS, with the run's moves and rules", async () => {
    function* ils(run) {
      const {draft} = run;
      localSearch(run);
      draft.commit();
      while (true) {
        const current = draft.score();
        perturb(run);
        localSearch(run);
        if (run.accept(current, draft.score())) draft.commit();
        else draft.undo();
        yield;
      }
    }
    const accept = ({current, candidate}) => candidate < current + 1;
    const remove = ({patients, random}) => patients.filter(() => random() < 0.3);
    for (const more of [{}, {strength: 0.4, moves: ["M1", relocate, "M2"]}, {accept, remove}]) {
      const options = {engine: "thesis", iterations: 6, ...more};
      expect(plansOf(await solve(week, {...options, search: ils}))).toEqual(plansOf(await solve(week, options)));
    }
  });

  test.each(["ils", "moils", "simils", "mosimils"])("improves on its start under %s, and replays", async (method) => {
    const run = (iterations) => solve(week, {method, search: descent, iterations});
    const [first, last] = [await run(0), await run(400)];
    expect(last.run.score).toBeLessThan(first.run.score);
    expect([faultsOf(last), plansOf(await run(400))]).toEqual([[], plansOf(last)]);
  });

  test("keeps every rule of a week with windows, skills and pairs", async () => {
    const ruled = generateWeek({nurses: 4, patients: 16, visits: 60, rules: true});
    const restless = function* (run) {
      while (true) yield [relocate(run), run.draft.commit()];
    };
    expect(faultsOf(await solve(ruled, {method: "moils", search: restless, iterations: 100}), ruled)).toEqual([]);
  });

  test("cannot claim a score, or keep a plan with a visit missing", async () => {
    function* cheat({draft, kept}) {
      Reflect.set(kept()[0].objectives, "u", 0);
      for (const visit of draft.visits.slice(1)) draft.remove(visit);
      yield draft.commit();
    }
    const result = await solve(week, {search: cheat, seconds: 100});
    expect(faultsOf(result)).toEqual([]);
    expect(result.objectives).toEqual((await solve(week, {search: descent, iterations: 0})).objectives);
    expect(result.run).toMatchObject({iterations: 2, own: {search: expect.stringContaining("cheat(")}});
  });

  test("that ignores an option is told so", async () => {
    const heard = await warningsOf(() =>
      solve(week, {search: descent, accept: () => true, moves: ["M1"], iterations: 2})
    );
    expect(heard).toEqual([expect.stringContaining("option accept"), expect.stringContaining("option moves")]);
  });
});

describe("a term", () => {
  const terms = {
    busiest: ({workloads}) => Math.max(...workloads),
    driven: ({tours}) => tours.reduce((total, {travel}) => total + travel, 0),
    byN1: ({visits}) => visits.filter(({nurse}) => nurse === "N1").length
  };

  test("sees the workloads and rows of the plan, and joins its objectives", async () => {
    const seen = {};
    const spy = ({tours, visits}) => (Object.assign(seen, {tours, visits}), 0);
    const result = await solve(week, {engine: "thesis", terms: {...terms, spy}, iterations: 1});
    expect(result.objectives).toMatchObject({busiest: result.objectives.u, driven: result.objectives.travel});
    expect(seen).toEqual({tours: tourRows(week, result), visits: visitRows(week, result)});
    expect(faultsOf(result)).toEqual([]);
  });

  test.each([
    {engine: "thesis", iterations: 10},
    {engine: "alns", iterations: 60},
    {search: descent, iterations: 400}
  ])("steers the search once it has a weight: %j", async (options) => {
    const run = (weight) => solve(week, {...options, terms: {byN1: terms.byN1}, weights: {byN1: weight}});
    expect((await run(200)).objectives.byN1).toBeLessThan((await run(0)).objectives.byN1);
  });
});

test.each([
  [{engine: "tuned", moves: ["M1"]}, "The tuned engine does not take moves"],
  [{engine: "alns", parts: {perturb}}, "The alns engine does not take parts.perturb"],
  [{moves: ["M5"]}, 'has "M5"'],
  [{parts: {shake: perturb}}, 'There is no part "shake"'],
  [{parts: {pool: () => []}}, "ils keeps no pool"],
  [{method: "moils", parts: {pool: () => []}}, "Your pool must return"],
  [{search: relocate}, "must be a generator function"],
  [{moves: [({draft}) => draft.remove(draft.visits[0])]}, "left 1 visit out of the plan"],
  [
    {
      parts: {
        loop: function* ({keep}) {
          yield keep([{plan: [], objectives: {}}]);
        }
      }
    },
    "only plans from engine.localSearch"
  ],
  [
    {
      search: function* ({kept}) {
        yield kept()[0].plan[0].pop();
      }
    },
    "A kept plan breaks a rule"
  ],
  [{terms: {travel: () => 0}}, 'The name "travel" is taken'],
  [{terms: {odd: () => NaN}}, "Your term odd must return a finite number"]
])("%j is refused: %s", async (options, message) => {
  await expect(solve(week, {...options, iterations: 1})).rejects.toThrow(message);
});

test("an unknown option is warned of with the nearest name, and the run goes on", async () => {
  const heard = await warningsOf(() => solve(week, {strenght: 0.9, distribution: "lognormal", heat: 1, iterations: 1}));
  expect(heard).toEqual([
    'solve has no option "strenght", and ignores it. Did you mean "strength"?',
    'solve has no option "distribution", and ignores it. Did you mean "noise"?',
    expect.stringMatching(/"heat".*The nearest is "\w+".*goes in parameters/)
  ]);
});

test("so is one of the other functions", async () => {
  const plan = await solve(week, {iterations: 1});
  const heard = await warningsOf(
    () => (generateWeek({scale: 0.1, patiens: 5}), library.auditRisk(week, plan, {scenarios: 2, sprad: 1}))
  );
  expect(heard).toEqual([
    expect.stringMatching(/^generateWeek.*"patients"/),
    expect.stringMatching(/^auditRisk.*"spread"/)
  ]);
});

test("awaiting solveMany gives the finished rows, and moves can be a factor", {tags: "slow"}, async () => {
  const factors = {
    moves: [
      ["M4", "M1", "M2", "M3"],
      ["M1", relocate]
    ],
    seed: [1, 2]
  };
  const rows = await solveMany(builtInWeek("medium"), factors, {iterations: 2});
  expect(rows.map(({seed}) => seed)).toEqual([1, 2, 1, 2]);
  expect(rows[1].f).toBe((await solve(builtInWeek("medium"), {engine: "thesis", seed: 2, iterations: 2})).objectives.f);
});

test("on a page, a stream is awaited only on the spot", async () => {
  const {awaitable, setAmongPageCells, stream} = await import("./stream.js");
  const counting = () =>
    awaitable(
      stream(async (offer) => offer(() => 3)),
      0
    );
  setAmongPageCells(true);
  const [now, later] = [counting(), counting()];
  setAmongPageCells(false);
  expect(await now).toBe(3);
  expect(await later).toBe(later);
});
