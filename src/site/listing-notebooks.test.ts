import {readdirSync, readFileSync} from "node:fs";
import {expect, test} from "vitest";
import * as library from "../index.js";
import {compile} from "../pages/notebook/compile.js";
import {namesOf} from "../pages/notebook/names.js";
import {notedOrigin} from "../runner/own/origins.js";
import {pack, unpack} from "../runner/own/parcel.js";
import {LISTINGS} from "../solver/listings.js";
import {listingNotebooks} from "./listing-notebooks.js";
import {listingName} from "./source-listings.js";

const notebooks = await listingNotebooks();
const week = library.builtInWeek("medium");

/** The cell's function, as a worker gets it. */
async function fromCell(source, name) {
  const cell = compile(source);
  expect(cell.inputs).toEqual([]);
  const made = await cell.run({load: async () => library, at() {}}, []);
  const packed = pack(made[name], {originOf: notedOrigin, modules: {library}});
  expect(packed.$function).toBeDefined();
  return unpack(structuredClone(packed), {library: async () => library});
}

test.each(Object.entries(LISTINGS))(
  "the cell of %s gives the built-in run exactly",
  async (part, {file, name, method}) => {
    const {cells} = notebooks[listingName(file)];
    const fn = await fromCell(cells[1].source, name);
    let calls = 0;
    const counted = new Proxy(fn, {apply: (...call) => (calls++, Reflect.apply(...call))});
    const options = {engine: "thesis", method, iterations: 4};
    const [builtIn, own] = await Promise.all(
      [options, {...options, parts: {[part]: counted}}].map((all) => library.solve(week, all))
    );
    expect(calls).toBeGreaterThan(0);
    expect({...own, run: undefined}).toEqual({...builtIn, run: undefined});

    const declared = cells.flatMap((cell) => namesOf(cell).outputs);
    expect(declared).toEqual([...new Set(declared)]);
  }
);

test("each listing stands in a chapter", () => {
  const pages = readdirSync("src").filter((file) => file.endsWith(".md"));
  const fences = pages
    .flatMap((file) => readFileSync(`src/${file}`, "utf8").match(/^```source\n[^`]*/gm) ?? [])
    .join("");
  expect(Object.values(LISTINGS).filter(({file}) => !fences.includes(file))).toEqual([]);
});
