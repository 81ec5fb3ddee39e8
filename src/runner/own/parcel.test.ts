import {spawnSync} from "node:child_process";
import * as d3 from "d3";
import {describe, expect, test} from "vitest";
import {builtInWeek, solve, solveMany} from "../../index.js";
import {compile} from "../../pages/notebook/compile.js";
import {originFinder} from "../node/inspect.js";
import {notedOrigin} from "./origins.js";
import {pack, unpack, Unsendable} from "./parcel.js";

const travel = (value, originOf) =>
  unpack(structuredClone(pack(value, {originOf, modules: {d3}})), {d3: async () => d3});

describe("a cell's function, copied", () => {
  async function made(source, given = {}) {
    const cell = compile(source);
    const inputs = cell.inputs.map(({name}) => ({d3, ...given})[name]);
    return (await cell.run({at() {}}, inputs)).f;
  }

  test.each([
    ["values and d3", "const list = [1, 2, 3];\nconst f = (x) => d3.sum(list) * x + Math.PI;"],
    ["a part taken from d3 or Math", "const {mean} = d3, {floor} = Math;\nconst f = (x) => floor(mean([x, 8]));"],
    ["mutual recursion", "function f(n) { return n ? g(n - 1) : 0; }\nfunction g(n) { return 1 + f(n); }"],
    ["a closure of a factory", "const by = (k) => { function by(x) { return k * x; } return by; };\nconst f = by(7);"],
    ["methods", "const k = 2, tools = {k: 5, *all(x) { yield x * k * this.k; }};\nconst f = (x) => [...tools.all(x)];"],
    [
      "a class",
      "const k = 4;\nclass Box { #x = k; get(y) { return this.#x + y; } }\nconst f = (x) => new Box().get(x);"
    ],
    ["a map of functions", "const by = new Map([[3, (x) => -x]]);\nconst f = (x) => by.get(x)(x);"],
    ["loops with no braces", "const f = (x) => { let n = 0; do n++; while (n < x)\nfor (;;) if (++n > 9) return n }"],
    ["a name that hides a global", "const name = 'ab', length = 2;\nconst f = (x) => name.repeat(x + length);"]
  ])("acts as the original does, with %s", async (_, source) => {
    const f = await made(source);
    const copy = await travel(f, notedOrigin);
    expect(copy).not.toBe(f);
    expect(copy(3)).toEqual(f(3));
    expect(f(3)).toEqual(new Function("d3", `${source}\n;return f(3);`)(d3));
  });

  test("calls a function of another cell, whose error names that cell and line", async () => {
    const helper = compile("const unused = 0;\n\nconst f = (x) =>\n  x.y.z;");
    const {f} = await helper.run({at() {}}, []);
    const copy = await travel(await made("const f = () => helper({});", {helper: f}), notedOrigin);
    expect(copy).toThrow(expect.objectContaining({stack: expect.stringContaining(`${helper.file}:4:`)}));
  });

  test.each([
    ["let n = 0;\nconst f = () => n++;", "changes n"],
    ["const log = [];\nconst f = (x) => log.push(x);", "changes log"],
    ["const seen = {};\nconst f = (x) => (seen[x] ??= 1);", "changes seen"],
    ["const scale = d3.scaleLinear();\nconst f = (x) => scale(x);", "cannot be copied"],
    ["class A {}\nconst a = new A();\nconst f = () => a;", "a is not plain data"]
  ])("is refused where a copy would act otherwise: %s", async (source, reason) => {
    const f = await made(source);
    expect(() => travel(f, notedOrigin)).toThrow(Unsendable);
    expect(() => travel(f, notedOrigin)).toThrow(reason);
  });
});

describe("in a program", () => {
  const week = builtInWeek("medium");
  const quick = {engine: "thesis", iterations: 15};
  const limits = {slack: -0, most: Infinity};
  const isBetter = (a, b) => a < b + limits.slack && a < limits.most;
  const accept = ({candidate, current}) => isBetter(candidate, current);

  test("the inspector finds a function's surroundings", async () => {
    const copy = await travel(accept, await originFinder());
    expect(copy).not.toBe(accept);
    expect([1, 3].map((candidate) => copy({candidate, current: 2}))).toEqual([true, false]);
  });

  test("many runs take the same path in workers, and here if the function changes something", async () => {
    let calls = 0;
    const counting = (trial) => (calls++, accept(trial));
    let rows;
    for await (rows of solveMany(week, {accept: [accept, counting]}, quick));
    const {tours} = await solve(week, {...quick, acceptance: "better"});
    expect(rows.map(({result}) => result.tours)).toEqual([tours, tours]);
    expect(calls).toBe(15);
    await expect(solve(week, {...quick, accept: counting, threads: 2})).rejects.toThrow("changes calls");
  }, 60_000);

  test("extra threads run a function too", {tags: "slow"}, async () => {
    const [own, builtIn] = [{accept}, {acceptance: "better"}].map((rule) =>
      solve(week, {...quick, ...rule, threads: 2})
    );
    expect((await own).tours).toEqual((await builtIn).tours);
  });

  test("a search that never yields is ended soon after the time limit", {tags: "slow"}, () => {
    const program = `import {builtInWeek, solve} from "./src/index.ts";
      await solve(builtInWeek("tiny"), {seconds: 1, *search() { for (;;); }}).catch(({message}) => console.log(message));`;
    const options = {encoding: "utf8", timeout: 60_000};
    const {stdout} = spawnSync(process.execPath, ["--import", "tsx", "--input-type=module", "-e", program], options);
    expect(stdout).toContain("did not yield for");
  });
});
