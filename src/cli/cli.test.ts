import {once} from "node:events";
import {mkdirSync, readdirSync, readFileSync, writeFileSync} from "node:fs";
import {request} from "node:http";
import {describe, expect, test} from "vitest";
import {solve} from "../index.js";
import {builtInWeek} from "../io/catalogue.js";
import {bruteForce} from "../testing/brute-force.js";
import {commandLine} from "../testing/command-line.js";
import {roadFile} from "../testing/weeks.js";
import {serveSite} from "./site-server.js";

const {folder, file, rounds, start} = commandLine();
const json = (...words) => JSON.parse(rounds(...words).stdout);

test("generate, solve, check and export", {tags: "slow"}, () => {
  const [week, plan] = [file("week.json"), file("plan.json")];
  rounds("generate", "--scale", "0.2", "--seed", "7", "--out", week);
  expect(rounds("solve", week, "--iterations", "500", "--out", plan)).toMatchObject({status: 0, stdout: ""});
  expect(rounds("check", week, plan, "--spread", "5")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/is valid.*from optimal\n.*10,000 scenarios/)
  });
  expect(rounds("export", week, plan, "--format", "csv").stdout.trim().split("\n")).toHaveLength(1 + 156);
  expect(rounds("export", week, plan, "--format", "ics", "--nurse", "N1", "--date", "2027-01-04").stdout).toMatch(
    /^BEGIN:VCALENDAR[^]*DTSTART:20270104T08/
  );
  for (const chart of ["timeline", "map", "territories", "workload", "front"]) {
    const {stdout} = rounds("export", week, plan, "--format", "svg", "--chart", chart);
    expect(stdout).toMatch(/^<svg xmlns=[^]*synthetic[^]*<\/svg>\n$/);
    expect(stdout).not.toMatch(/NaN|undefined|var\(--[a-z-]+, #/);
  }

  const {tours} = JSON.parse(readFileSync(plan, "utf8"));
  expect(rounds("check", week, file("short.json", {tours: tours.slice(1)}))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/needs \d visits?, but has/)
  });
  expect(readdirSync(folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("a noise comes as JSON or from a file, to plan and to audit", {tags: "slow"}, () => {
  const [noise, plan] = [file("noise.json"), file("careful.json")];
  const text = '{"travel": {"shape": "lognormal", "cv": 0.3}}';
  writeFileSync(noise, text);
  rounds("solve", "tiny", "--noise", text, "--risk", "cvar=0.8", "--iterations", "50", "--out", plan);
  expect(JSON.parse(readFileSync(plan, "utf8")).run).toMatchObject({
    method: "simils",
    noise: JSON.parse(text),
    risk: {cvar: 0.8}
  });
  expect(rounds("check", "tiny", plan, "--noise", noise, "--risk", "cvar=0.8").stdout).toContain("worst 20.0% (CVaR)");
  expect(rounds("solve", "tiny", "--noise", "{lognormal").stderr).toContain("--noise");
});

test("a timed run on two threads is replayed by its count", {tags: "slow"}, () => {
  const timed = json("solve", "medium", "--method", "mosimils", "--threads", "2", "--seconds", "1.5");
  expect(
    json("solve", "medium", "--method", "mosimils", "--threads", "2", "--iterations", String(timed.run.iterations))
      .plans
  ).toEqual(timed.plans);
  expect(timed.plans[0].simulated).toMatchObject({spread: 5, scenarios: 100});
});

test("tables go straight to a plan and its CSV, and a changed shift is remembered", () => {
  const tables = readdirSync("data/tables").map((name) => `data/tables/${name}`);
  const [plan, out] = [file("from-tables.json"), file("visits.csv")];
  rounds("solve", ...tables, "--shift", "30", "--iterations", "100", "--out", plan);
  expect(rounds("check", ...tables, plan).stdout).toMatch("planned for a shift of 30, not 480");
  expect(rounds("export", ...tables, plan, "--shift", "30", "--out", out).status).toBe(0);
  expect(readFileSync(out, "utf8")).toMatch(/^nurse,day,order/);
});

test("tables are converted, with their assumptions on standard error", () => {
  const {stdout, stderr} = rounds(
    "convert",
    ...readdirSync("data/tables").map((name) => `data/tables/${name}`),
    "--shift",
    "300"
  );
  expect(JSON.parse(stdout)).toMatchObject({format: "rounds-week/1", shiftMinutes: 300});
  expect(stderr).toMatch("Travel times are estimated");
});

test("a plan past the limit on overtime is written and marked, with exit code 1", {tags: "slow"}, () => {
  const {status, stdout, stderr} = rounds(
    "solve",
    file("tight.json", roadFile({shiftMinutes: 70, maxOvertimeMinutes: 5})),
    "--iterations",
    "200"
  );
  expect([status, JSON.parse(stdout).faults.length]).toEqual([1, 1]);
  expect(stderr).toMatch(/10 min of overtime on (Mon|Tue)/);
});

test("the exact optimum of a small week", {tags: "slow"}, () => {
  expect(json("exact", file("road.json", roadFile()))).toMatchObject({
    run: {status: "optimal"},
    objectives: {f: expect.closeTo(bruteForce(roadFile()))}
  });
});

test.each([
  [["solve", "absent.json"], "Cannot read absent.json"],
  [["solve", "tiny", "--seconds", "soon"], "Give a number"],
  [["solve", "tiny", "--strength", "3"], "strength must be a number from 0 to 1"],
  [["solve", "tiny", "--out", "absent/plan.json"], "Cannot write absent/plan.json"],
  [["check", "LICENSE"], "The places table is missing"],
  [["exact", "ferrara"], "tour variables"],
  [["frobnicate"], "unknown command"]
])("%j exits with 2", {tags: "slow"}, (words, message) => {
  expect(rounds(...words)).toMatchObject({status: 2, stdout: "", stderr: expect.stringContaining(message)});
});

test("Ctrl-C writes the best plan so far", {tags: "slow"}, async () => {
  const child = start("solve", "tiny", "--seconds", "600", "--out", file("stopped.json"));
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(rounds("check", "tiny", file("stopped.json")).status).toBe(0);
});

test("an experiment resumes after a cut, splits into shards, and guards other results", {tags: "slow"}, () => {
  const definition = {
    format: "rounds-experiment/1",
    weeks: ["tiny"],
    engines: ["thesis", "tuned"],
    seeds: 3,
    settings: {iterations: 20}
  };
  const [path, out] = [file("experiment.json", definition), file("results.csv")];
  const runs = (text) =>
    text
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(",").slice(0, 17).join())
      .sort();
  const whole = rounds("experiment", path).stdout;
  expect(runs(whole)).toHaveLength(6);
  file("results.csv", whole.slice(0, whole.split("\n").slice(0, 4).join("\n").length - 9));
  expect(rounds("experiment", path, "--out", out).stderr).toMatch("Resuming: 2 of 6");
  expect(runs(readFileSync(out, "utf8"))).toEqual(runs(whole));
  const older = whole.replace(/,\w+$/gm, "").split("\n").slice(0, 4);
  file("results.csv", `${older.join("\n")}\n`);
  expect(rounds("experiment", path, "--out", out).stderr).toMatch(/of 3 runs came from revision 1 of the tuned engine/);
  expect(readFileSync(out, "utf8").split("\n").slice(1, 4)).toEqual(older.slice(1).map((line) => `${line},1`));
  expect(runs(readFileSync(out, "utf8"))).toEqual(runs(whole));
  expect(["1/2", "2/2"].flatMap((shard) => runs(rounds("experiment", path, "--shard", shard).stdout)).sort()).toEqual(
    runs(whole)
  );
  expect(
    rounds("experiment", file("other.json", {...definition, settings: {iterations: 21}}), "--out", out).status
  ).toBe(2);
});

test("the server gives out its own files only, on the loopback address", async () => {
  mkdirSync(file("site"));
  file("site/index.html", "home");
  file("secret.txt", "secret");
  const server = await serveSite(file("site"), 0);
  const {address, port} = server.address();
  const status = async (path, headers = {}) =>
    (await once(request({host: address, port, path, headers, agent: false}).end(), "response"))[0].resume().statusCode;
  expect(address).toBe("127.0.0.1");
  expect(
    await Promise.all([
      status("/"),
      status("/../secret.txt"),
      status("/%2e%2e/secret.txt"),
      status("/%"),
      status("/", {host: "rounds.example"})
    ])
  ).toEqual([200, 404, 404, 404, 403]);
  server.close();
});

describe("the library", () => {
  test("reports progress, and resolves with its best when aborted", async () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = ({best}) => seen.push(best.f) === 2 && controller.abort();
    const plan = await solve(builtInWeek("medium"), {seconds: 600, signal: controller.signal, onProgress});
    expect(seen).toHaveLength(2);
    expect(plan.objectives.f).toBeLessThanOrEqual(seen[1] + 1e-9);
  });
});
