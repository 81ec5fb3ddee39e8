import {expect, test} from "vitest";
import {commandLine} from "../testing/command-line.js";

const {file, rounds} = commandLine({fromSource: true});

test("solve and an experiment take a method from a module", {tags: "slow"}, () => {
  const module = file(
    "mine.mjs",
    "export function* search() { yield; }\nexport const terms = {many: ({tours}) => tours.length};"
  );
  const plan = JSON.parse(rounds("solve", "tiny", "--module", module, "--weights", "many=2").stdout);
  expect(plan).toMatchObject({objectives: {many: plan.tours.length}, run: {iterations: 2, weights: {many: 2}}});

  const definition = {
    format: "rounds-experiment/1",
    weeks: ["tiny"],
    engines: ["thesis"],
    seeds: 1,
    settings: {iterations: 50}
  };
  const {stdout} = rounds("experiment", file("design.json", JSON.stringify(definition)), "--module", module);
  const [header, row] = stdout.split("\n").map((line) => line.split(","));
  expect(row[header.indexOf("iterations")]).toBe("2");

  const broken = file("broken.mjs", "export const moves = [\n  ({draft}) => draft.nope()\n];");
  expect(rounds("solve", "tiny", "--module", broken)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("broken.mjs, line 2")
  });
});
