// The figures of a chapter that are written as cells, each as a notebook that needs nothing else. Made at build time.
import {parse, type ImportDeclaration} from "acorn";
import {withoutPrecomputed} from "./chapter.js";
import {SYNTAX} from "./compile.js";
import {fromMarkdown, type Cell, type Notebook} from "./document.js";
import {namesOf} from "./names.js";

const FIGURE = /^<div class="(opening|figure)\b([^>]*)>\n([^]*?)^<\/div>/gm;
const FILE = /^const (\w+) = (?:await )?FileAttachment\(/gm;

/** One statement of a page's cell, or one name of an import. */
interface Piece {
  readonly cell: Cell;
  readonly source: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly from?: string;
}

function piecesOf(cell: Cell): Piece[] {
  let end = 0;
  return parse(cell.source, SYNTAX).body.flatMap((statement): Piece[] => {
    // With the comment above it.
    const source = cell.source.slice(end, (end = statement.end));
    if (statement.type !== "ImportDeclaration") return [{cell, source, ...namesOf({kind: "js", source})}];
    const {specifiers, source: from} = statement as ImportDeclaration;
    return specifiers.map(({start, end, local}) => ({
      cell,
      source: cell.source.slice(start, end),
      inputs: [],
      outputs: [local.name],
      from: from.raw
    }));
  });
}

function joined(pieces: readonly Piece[]): Cell {
  const imports = [...new Set(pieces.flatMap(({from}) => from ?? []))].map((from) => {
    const names = pieces.filter((piece) => piece.from === from).map(({source}) => source);
    return `import {${names.join(", ")}} from ${from};\n`;
  });
  const rest = pieces.filter(({from}) => !from).map(({source}) => source);
  return {kind: "js", source: `${imports.join("")}\n${rest.join("").trim()}`.trim()};
}

/** Those parts of the page's other cells that the figure's own need, in the page's order. */
function neededBy(own: readonly Cell[], others: readonly Cell[]): Cell[] {
  const declared = new Set(own.flatMap((cell) => namesOf(cell).outputs));
  const pieces = others.filter(({kind}) => kind === "js").flatMap(piecesOf);
  const wanted = new Set(own.flatMap((cell) => namesOf(cell).inputs));
  const taken = new Set<Piece>();
  for (const name of wanted) {
    if (declared.has(name)) continue;
    // A chapter's run comes with its sliders.
    const brings = ({outputs, source}: Piece): boolean =>
      outputs.includes(name) || source.includes(`${name}.controls(`);
    for (const piece of pieces.filter(brings)) {
      taken.add(piece);
      for (const input of piece.inputs) wanted.add(input);
    }
  }
  return others.flatMap((cell) => {
    const parts = pieces.filter((piece) => piece.cell === cell && taken.has(piece));
    return parts.length > 0 ? [joined(parts)] : [];
  });
}

/** From a page's source: its opening under the page's name, and each other figure under `name/id`. */
export function figuresOf(name: string, page: string): [key: string, Notebook][] {
  const chapter = /^# (.*)/m.exec(page)?.[1];
  const files = [...page.matchAll(FILE)].map(([, declared]) => declared);
  const cellsOf = (text: string): Cell[] =>
    fromMarkdown(text).notebook.cells.map((cell) => withoutPrecomputed(cell, files));
  return [...page.matchAll(FIGURE)].flatMap(([whole, kind, attributes, inside]): [string, Notebook][] => {
    const id = /\bid="([^"]+)"/.exec(attributes)?.[1];
    const heading = /^\s*### (.*)/.exec(inside);
    const own = cellsOf(inside.slice(heading?.[0].length));
    if ((kind === "figure" && !id) || !own.some((cell) => cell.kind === "js")) return [];
    const title = kind === "opening" ? `${chapter}: the opening figure` : (heading?.[1] ?? `${chapter}: ${id}`);
    const origin = kind === "opening" ? "" : `\n\nFrom the chapter [${chapter}](./${name}.html#${id}).`;
    const cells = [...neededBy(own, cellsOf(page.replace(whole, ""))), ...own];
    return [
      [kind === "opening" ? name : `${name}/${id}`, {cells: [{kind: "md", source: `# ${title}${origin}`}, ...cells]}]
    ];
  });
}
