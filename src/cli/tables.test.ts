import {readdirSync, readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {commandLine} from "../testing/command-line.js";
import {splitPlan} from "./files.js";

const {file, rounds} = commandLine();

// Each nurse crosses the district, where each could keep to one side.
writeFileSync(
  file("visits.csv"),
  `Patient,Lat,Lon,Service,Day,Duration,Nurse,Priority
Zoë,44.85,11.50,Wound,Mon,20,N1,high\nB,44.85,11.74,Blood,Mon,20,N1,
C,44.86,11.50,Wound,Mon,20,N2,\nD,44.86,11.74,Blood,Mon,20,N2,`
);
const LIST = [file("visits.csv"), "--depot", "44.84,11.62"];

test("a list of visits is scored, beaten and exported", {tags: "slow"}, () => {
  expect(rounds("convert", ...LIST, "--out", file("week.json"), "--roster", file("now.json")).status).toBe(0);
  const present = JSON.parse(readFileSync(file("now.json"), "utf8")).objectives.f;
  expect(rounds("check", file("week.json"), file("now.json")).stdout).toMatch(`is valid: f ${present.toFixed(2)}`);
  expect(rounds("check", ...LIST).stdout).toMatch(/The present roster: f[^]*This plan gains/);

  const {stdout, stderr} = rounds("solve", ...LIST, "--iterations", "200");
  expect(stderr).toMatch(`This plan gains ${(present - JSON.parse(stdout).objectives.f).toFixed(2)}`);
  expect(stderr).toMatch(/^Warning: .*"Priority"[^]*iterations in[^]*check again:\n {2}Warning: .*"Priority"/m);
  expect(rounds("export", ...LIST, "--format", "csv", "--bom").stdout).toMatch(/^\uFEFFnurse,day[^]*N1,Mon,1,Zoë/);
});

test("a week goes to tables and back, and its start times replace --start", {tags: "slow"}, () => {
  expect(rounds("convert", "small-rules", "--tables", file("tables")).stderr).toMatch(
    "cannot carry that the week is synthetic"
  );
  const tables = readdirSync(file("tables")).map((name) => join(file("tables"), name));
  rounds("solve", "small-rules", "--iterations", "20", "--out", file("plan.json"));
  const {status, stdout, stderr} = rounds("export", ...tables, file("plan.json"), "--no-planner", "--start", "03:00");
  expect([status, stdout.includes("leave at 03:00")]).toEqual([0, false]);
  expect(stderr).toMatch("--start is not used");
});

test("a second table, or a router's answer, is not taken for a plan", () => {
  const router = "src/testing/inputs/osrm-json-with-tables/table.json";
  expect(splitPlan(["visits.csv", "nurses.csv"]).planPath).toBeUndefined();
  expect(splitPlan(["visits.csv", router]).planPath).toBeUndefined();
  expect(splitPlan(["visits.csv", router, "plan.json"])).toEqual({
    weekPaths: ["visits.csv", router],
    planPath: "plan.json"
  });
});
