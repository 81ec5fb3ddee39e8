import {readdirSync, readFileSync} from "node:fs";
import {createMarkdownIt, parseMarkdown} from "@observablehq/framework/dist/markdown.js";
import {describe, expect, test} from "vitest";
import {released, releasedText} from "../../testing/released/files.js";
import {withSettings} from "./chapter.js";
import {compile} from "./compile.js";
import {fromMarkdown, titleOf, toMarkdown} from "./document.js";
import {figuresOf} from "./figures.js";
import {namesOf} from "./names.js";
import {findSlots} from "./prose.js";
import {Shelf} from "./shelf.js";

const js = (source) => ({kind: "js", source});
const md = (source) => ({kind: "md", source});
const names = (mentions) => [...new Set(mentions.map(({name}) => name))];
const pageOf = (text) => parseMarkdown(text, {md: createMarkdownIt(), path: "/page"});
const examples = readdirSync("data/notebooks").map((file) => [file, readFileSync(`data/notebooks/${file}`, "utf8")]);

describe("a notebook as a page", () => {
  test("opens again as it was, and Framework finds just its cells", () => {
    const notebook = {
      frontMatter: "---\ntitle: Mine\n---",
      cells: [
        md("# One"),
        md("Two"),
        js("const fence = `\n${'```'}\n`;\n\n// ```"),
        {...js("fence"), attributes: "echo"}
      ]
    };
    const page = toMarkdown(notebook);
    expect(fromMarkdown(page)).toEqual({notebook, notices: []});
    expect(fromMarkdown(`\uFEFF${page.replaceAll("\n", "\r\n")}`).notebook).toEqual(notebook);
    expect(pageOf(page).code.map(({node}) => node.input.trimEnd())).toEqual([notebook.cells[2].source, "fence"]);
    expect(titleOf(notebook)).toBe("One");
  });

  test.each([["```js\nshown()\n```"], ["```js\nshown()"], ["~~~\nopen"], ["---\nnot: front matter\n---"]])(
    "text such as %j stays text, and leaves the next cell alone",
    (text) => {
      const page = toMarkdown({cells: [md(text), js("1 + 1")]});
      expect(pageOf(page).code.map(({node}) => node.input)).toEqual(["1 + 1\n"]);
      expect(fromMarkdown(page).notebook.cells.map(({kind}) => kind)).toEqual(["md", "js"]);
    }
  );

  test("a block that only Framework runs is kept, and named with its line", () => {
    const page = "---\ntoc: false\n---\n\n# Title\n\n```sql\nSELECT 1\n```\n";
    const {notebook, notices} = fromMarkdown(page);
    expect(notices).toEqual([expect.stringContaining("Line 7: the sql block")]);
    expect(toMarkdown(notebook)).toBe(page);
  });

  test.each(examples)("the example %s has under 30 lines in its cells, and downloads as its own file", (_, text) => {
    const {notebook} = fromMarkdown(text);
    expect(notebook.cells.flatMap(({source}) => source.split("\n")).length).toBeLessThan(30);
    expect(toMarkdown(notebook)).toBe(text);
  });
});

describe("a cell", () => {
  const run = (source, values = [], load = undefined) => compile(source).run({load, at() {}}, values);

  test.each([
    "({a: b}) // a comment",
    "{a: b}",
    "a + b;",
    "(a, b)",
    "function f() { return g; }",
    "await a",
    "const {a, b: [c = d]} = e; class K {}",
    'import z, {a as b} from "npm:d3"; import * as all from "npm:htl"; b(q)'
  ])("%j is read as Framework reads it", (source) => {
    const [{node}] = pageOf(toMarkdown({cells: [js(source)]})).code;
    const {inputs, outputs, isExpression} = compile(source);
    expect([names(inputs), names(outputs), isExpression]).toEqual([
      names(node.references),
      names(node.declarations ?? []),
      node.expression
    ]);
  });

  test("gives its value or its names, with its imports first", async () => {
    const load = async (specifier) => ({default: specifier, two: 2});
    expect(await run("a * b // product", [3, 4])).toBe(12);
    expect(
      await run('const x = y + 1\nimport name, {two as y} from "m"\nconst {two} = await import("n")', [], load)
    ).toEqual({x: 3, y: 2, name: "m", two: 2});
  });

  test("an error has the line that the reader wrote it on", async () => {
    const cell = compile('import {\n  two\n} from "m";\n\nconst f = () =>\n  two.x.y;\nf();');
    const error = await cell.run({load: async () => ({two: 2}), at() {}}, []).catch((thrown) => thrown);
    expect(cell.lineOf(error)).toBe(6);
  });

  test.each([
    ["const a = 1;\nconst b = ;", 2, "Unexpected token"],
    ["\n\nother = 1", 3, "Assignment to external variable"],
    ["1;\nexport const a = 1;", 2, "no export"]
  ])("%j is refused at line %i", (source, line, message) => {
    expect(() => compile(source)).toThrow(expect.objectContaining({line, message: expect.stringContaining(message)}));
  });

  test("is not run by being compiled", () => {
    compile("globalThis.hasRun = true;");
    expect(() => compile("}); globalThis.hasRun = true; (function () {")).toThrow(SyntaxError);
    expect(globalThis.hasRun).toBeUndefined();
  });
});

test("text has the slots that Framework finds in it, each on its line", () => {
  const text = 'A ${a}, `${no}`, \\${no}.\n\n```\n${no}\n```\n\n<b>${f({b: "}"}, `${c}`)}</b> and ${unclosed';
  const {slots} = findSlots(text);
  expect(slots.map(({code}) => code.trim())).toEqual(pageOf(text).code.map(({node}) => node.input));
  expect(slots.map(({line}) => line)).toEqual([1, 7]);
});

describe("a chapter's figure", () => {
  const pages = readdirSync("src").filter((file) => file.endsWith(".md"));
  const figures = pages.flatMap((file) => figuresOf(file.slice(0, -3), readFileSync(`src/${file}`, "utf8")));
  const opening = (name) => new Map(figures).get(name);
  const codeOf = ({cells}) => cells.filter(({kind}) => kind === "js").map(({source}) => source);
  const GIVEN =
    "Inputs Plot aq d3 html svg tex Generators Mutable display view resize invalidation visibility width dark";

  test.each(figures)("%s needs nothing but its cells and the library", (_, notebook) => {
    const cells = notebook.cells.map(namesOf);
    const declared = cells.flatMap(({outputs}) => outputs);
    const known = [...declared, ...GIVEN.split(" ")];
    expect(cells.flatMap(({inputs}) => inputs).filter((input) => !known.includes(input))).toEqual([]);
    expect(declared).toEqual([...new Set(declared)]);
    expect(codeOf(notebook).join()).not.toMatch(/from "\.\/(?!rounds\.js)/);
  });

  test("brings just the statements that it needs, and no runs from build time", () => {
    const fence = (code) => "```js\n" + code + "\n```\n";
    const page = [
      "# Title\n",
      fence('import {a, b} from "./rounds.js";\nconst saved = FileAttachment("x");\nconst c = a();\nconst d = b();'),
      '<div class="figure" id="one">\n\n### Why?\n',
      fence("runButton(() => c, {saved, invalidation})"),
      "</div>"
    ];
    const [[key, notebook]] = figuresOf("page", page.join("\n"));
    expect([key, titleOf(notebook)]).toEqual(["page/one", "Why?"]);
    expect(codeOf(notebook)).toEqual([
      'import {a} from "./rounds.js";\n\nconst c = a();',
      "runButton(() => c, {invalidation})"
    ]);
  });

  test("takes a link's settings as values, and never as code", async () => {
    const seed = '"}); alert(1); //</script>\n```';
    const query = new URLSearchParams({seconds: "4", seed, "x: alert(1), y": "1"});
    const [source] = codeOf(withSettings(opening("ils"), String(query)));
    let settings;
    const liveRun = (given) => ((settings = given), {results() {}});
    await compile(source).run({load: async () => ({liveRun}), at() {}}, []);
    expect(settings).toEqual({week: "ferrara", method: "ils", engine: "thesis", seconds: 4, seed});
    expect(source).not.toContain("</script>");
    expect(() => withSettings(opening("ils"), "seconds=alert(1)")).toThrow("where a number");
  });
});

describe("the shelf", () => {
  test("opens what an earlier release kept, which is what that release downloaded", () => {
    const {storage} = released("notebook-1.json");
    const keys = Object.keys(storage);
    const [kept] = new Shelf(() => ({length: 1, key: (index) => keys[index], getItem: (key) => storage[key]})).list();
    expect(toMarkdown(kept)).toBe(releasedText("notebook.txt"));
    expect(kept).toMatchObject(fromMarkdown(releasedText("notebook.txt")).notebook);
    expect(kept.cells).toHaveLength(6);
  });

  const storageOf = (items = new Map()) => ({
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key)
  });

  test("keeps both versions when two tabs edit one notebook", () => {
    const storage = storageOf(
      new Map([
        ["rounds-notebook-1:torn", "{"],
        ["other", "1"]
      ])
    );
    const [here, there] = [new Shelf(() => storage), new Shelf(() => storage)];
    const first = here.keep({cells: [js("1")]});
    expect(here.keep({cells: [js("2")]}, first).id).toBe(first.id);
    expect(there.keep({cells: [js("3")]}, first).id).not.toBe(first.id);
    expect(
      here
        .list()
        .map(({cells}) => cells[0].source)
        .sort()
    ).toEqual(["2", "3"]);
  });

  test("holds in memory what the browser refuses, and says so", () => {
    const shelf = new Shelf(() => {
      throw new Error("blocked");
    });
    const {id} = shelf.keep({cells: [js("1")]});
    expect([shelf.get(id).cells, shelf.list().length, shelf.isLosing]).toEqual([[js("1")], 1, true]);
    shelf.remove(id);
    expect(shelf.isLosing).toBe(false);
  });
});
