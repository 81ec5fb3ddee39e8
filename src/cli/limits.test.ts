import {once} from "node:events";
import {existsSync, rmSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {generateWeek} from "../io/generator/generate.js";
import {commandLine} from "../testing/command-line.js";
import {serveSite} from "./site-server.js";

const {folder, rounds, start} = commandLine();

test("solve refuses an ending that promises another format, before it solves", {tags: "slow"}, () => {
  const out = join(folder, "plan.csv");
  const words = ["solve", "tiny", "--seconds", "600", "--out", out];
  expect(rounds(...words)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`rounds export tiny ${join(folder, "plan.json")} --out ${out}`)
  });
  expect(existsSync(out)).toBe(false);
});

test(
  "a run says when its first plan is late, and a second Ctrl-C ends it in the middle of that plan",
  {tags: "slow"},
  async () => {
    const [week, out] = [join(folder, "long-tours.json"), join(folder, "late.json")];
    writeFileSync(week, JSON.stringify(generateWeek({nurses: 4, patients: 1000, visits: 12_000})));
    const child = start("solve", week, "--engine", "thesis", "--seconds", "0", "--out", out);
    let said = "";
    child.stderr.on("data", (text) => (said += text));
    try {
      await expect.poll(() => said, {timeout: 60_000}).toMatch("cannot be finished within the time limit of 0 s");
      child.kill("SIGINT");
      await expect.poll(() => said, {timeout: 60_000}).toMatch("Ctrl-C again");
      child.kill("SIGINT");
      expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
      expect(existsSync(out)).toBe(false);
    } finally {
      child.kill("SIGKILL");
    }
  }
);

test("the server outlives a bad range, and a file that vanishes and comes back", async () => {
  const page = join(folder, "page.html");
  writeFileSync(page, "0123456789ab");
  const server = await serveSite(folder, 0);
  const get = async (headers = {}) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/page?seed=2`, {headers});
    return [response.status, await response.text()];
  };
  expect(await get({range: "bytes=9-2"})).toEqual([416, ""]);
  expect(await get({range: "bytes=2-4"})).toEqual([206, "234"]);
  rmSync(page);
  expect(await get()).toEqual([404, ""]);
  writeFileSync(page, "rebuilt, and longer than before");
  expect(await get()).toEqual([200, "rebuilt, and longer than before"]);
  server.close();
});
