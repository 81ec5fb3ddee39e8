import {beforeAll, describe, expect, test} from "vitest";
import * as library from "../../index.js";
import {RUN_OPTIONS} from "../../library/job.js";
import {readReference} from "../../site/reference.js";
import {suggest} from "../notebook/suggest.js";
import {search} from "./entries.js";

let reference;
beforeAll(() => void (reference = readReference("src/rounds.ts", "src/index.ts")), 60_000);
const names = (entries) => entries.map(({name}) => name);
const typeCalled = (name) => reference.types.find((type) => type.name === name);

describe("the reference", () => {
  test("has all that the library exports, and every option of a run", () => {
    const everywhere = reference.exports.filter(({group}) => group !== "pages");
    expect(names([...everywhere, ...reference.types])).toEqual(expect.arrayContaining(Object.keys(library)));
    expect(names(typeCalled("RunOptions").members).sort()).toEqual([...RUN_OPTIONS].sort());
  });

  test("says what each option and each part of a draft is for", () => {
    const members = ["SolveOptions", "SearchGiven"].flatMap((name) => typeCalled(name).members);
    const methods = typeCalled("Draft").members.filter(({takes}) => takes);
    expect(names([...members, ...methods].filter(({doc}) => !doc))).toEqual([]);
  });

  test("is searched by names first, and shows the members that match", () => {
    const all = [...reference.types, ...reference.exports];
    expect(search(all, "Solve")[0].name).toBe("solve");
    expect(search(all, "draft undo")[0]).toMatchObject({name: "Draft"});
    expect(names(search(all, "draft undo")[0].members)).not.toContain("score");
    expect(search(all, "no such thing as a gryphon")).toEqual([]);
  });
});

describe("completion", () => {
  const offered = (text) => suggest(text, reference, (name) => name === "solve")?.options ?? [];

  test.each([
    ["solve(week, {seed: f(1, 2), str", "strength"],
    ["solveMany(week, {seed: [1, 2]}, {", "iterations"],
    ['solve(week, {engine: "', "thesis"],
    ['solve(week, {moves: ["M1", "', "M2"],
    ["solve(week, {noise: {", "service"],
    ['solve(week, {noise: {service: {shape: "', "lognormal"],
    ["solve(week, {accept: ({", "candidate"],
    ["auditRisk(week, plan, {", "scenarios"],
    ["function* anneal({draft, ", "kept"],
    ["function move({", "random"],
    ["function move({draft}) {\n  draft.to", "toursFor"],
    ["draft.toursFor(visit)[0].", "minutes"],
    ["for (const each of draft.nurses) each.", "workload"],
    ["const mine = draftOf(week, plan);\nmine.visits.at(0).patient.", "nurseCount"],
    ["random.", "pick"],
    ["import {solve, ", "check"]
  ])("after %j offers %s", (text, label) => {
    expect(offered(text).map((option) => option.label)).toContain(label);
  });

  test.each(["// draft.", '"a draft.', "solve(week, {seed: ", "draft.visits.map(f).", "other({"])(
    "after %j offers nothing",
    (text) => expect(offered(text)).toEqual([])
  );

  test("brings the import of a name that no cell has", () => {
    const preambles = new Map(offered("const runs = sol").map(({label, preamble}) => [label, preamble]));
    expect(preambles.get("solveMany")).toBe('import {solveMany} from "./rounds.js";\n');
    expect(preambles.get("solve")).toBeUndefined();
  });
});
