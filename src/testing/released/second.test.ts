import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {build} from "esbuild";
import {expect, test} from "vitest";
import * as library from "../../index.js";
import {checkPlans} from "../../io/check-plan.js";
import {nurseCalendar} from "../../io/export/calendar.js";
import {rosters} from "../../io/export/roster.js";
import {parseWeek} from "../../io/week.js";
import {indexWeek} from "../../solver/model/index-week.js";
import {commandLine} from "../command-line.js";
import {readFiles, sample} from "../tables.js";
import {released, releasedPath, releasedText} from "./files.js";

const [week, plan, offered, store] = ["week", "plan", "offered", "weeks-1"].map((name) =>
  released(`second/${name}.json`)
);
const {folder, rounds} = commandLine();
const readTables = (options?) =>
  readFiles(
    Object.fromEntries(["nurses.csv", "visits.csv"].map((name) => [name, releasedText(`second/tables/${name}`)])),
    {depot: week.depot, ...options}
  );

/** As a planner would edit it: a tour is turned round, and the scores that no longer hold are deleted. */
const edited = {
  tours: plan.tours.map((tour) => ({
    ...tour,
    services: tour.day === "Tue" ? tour.services.toReversed() : tour.services
  }))
};

test("a week of version 2 opens unchanged, and its plan scores what it states", async () => {
  expect((await readFiles({"week.json": releasedText("second/week.json")})).week).toEqual(week);
  expect(library.check(week, plan)).toEqual([{objectives: plan.objectives, faults: []}]);
});

test("its tables give that week without a planner's rules, and the same services with them", async () => {
  expect((await readTables({planner: false})).week).toEqual(week);
  expect((await readTables()).week).toMatchObject({format: "rounds-week/3", services: week.services});
});

test("tables with extra columns are read, as the first release read them", async () => {
  const {week, warnings} = await readFiles(sample("extra-columns"));
  expect(week).toMatchObject({format: "rounds-week/1", nurses: [{id: "Ann"}, {id: "Bea"}], services: [{}, {}]});
  expect(warnings.map((warning) => /\("(\w+)"\) was not used/.exec(warning)[1])).toEqual([
    "with",
    "after",
    "shift",
    "home",
    "from"
  ]);
});

test("a plan whose tours were edited has stale starts, which are no fault", () => {
  expect(library.check(week, edited)).toMatchObject([
    {faults: [], notices: [expect.stringMatching(/"starts" of .* on Tue/)]}
  ]);
});

test("so check and export exit with 0", {tags: "slow"}, () => {
  writeFileSync(join(folder, "plan.json"), JSON.stringify(edited));
  for (const command of ["check", "export"]) {
    const {status, stderr} = rounds(command, releasedPath("second/week.json"), join(folder, "plan.json"));
    expect([status, stderr]).toEqual([0, expect.stringContaining("out of date")]);
  }
});

test("a calendar has the UIDs and the times that it had", () => {
  const indexed = indexWeek(week);
  const [hers] = rosters({file: week, week: indexed, plan: checkPlans(indexed, plan)[0].plan});
  const events = (text) => text.match(/^(UID|DTSTART|SEQUENCE):.*/gm);
  expect(events(nurseCalendar(indexed, hers, "2027-01-04"))).toEqual(events(releasedText("second/calendar.ics")));
});

test("a stored week opens unchanged, and its present roster and first plan in hand are valid", () => {
  const {id} = store.list[0];
  expect(parseWeek(store[id].week)).toEqual(store[id].week);
  expect(store[`plan-${id}`].format).toBe("rounds-hand/1");
  for (const {tours} of [store[id].roster, store[`plan-${id}`].hands[0]]) {
    expect(library.check(store[id].week, {tours})).toEqual([{objectives: expect.anything(), faults: []}]);
  }
});

test("the library and ./rounds.js have every export that they had", async () => {
  expect(Object.keys(library)).toEqual(expect.arrayContaining(offered.exports));
  const {metafile} = await build({
    entryPoints: ["src/rounds.ts"],
    bundle: true,
    packages: "external",
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "silent"
  });
  expect(Object.values(metafile.outputs)[0].exports).toEqual(expect.arrayContaining(offered.cells));
});
