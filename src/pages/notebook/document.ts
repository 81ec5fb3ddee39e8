// A notebook, and the Framework page that it is written as.
import MarkdownIt from "markdown-it";

export interface Cell {
  readonly kind: "js" | "md";
  readonly source: string;
  /** What followed "js" on its fence, such as "echo". */
  readonly attributes?: string;
}

export interface Notebook {
  /** With its two lines of dashes. It is kept for the download, and not read. */
  readonly frontMatter?: string;
  readonly cells: readonly Cell[];
}

/** Parts two cells of text, which Markdown would join. */
const BREAK = "<!-- cell -->";
const FRONT_MATTER = /^---\n(?:[^]*?\n)?---(?=\n|$)/;
/** Framework runs these fences too. */
const OTHER_LANGUAGES = ["ts", "jsx", "tsx", "sql", "tex", "html", "svg", "dot", "mermaid"];

interface Fence {
  /** Its lines, from 0, without `end`. */
  readonly start: number;
  readonly end: number;
  readonly markup: string;
  readonly language: string;
  readonly attributes: string;
  readonly content: string;
  readonly isLive: boolean;
  readonly isNested: boolean;
}

const blocks = new MarkdownIt({html: true});

function fencesOf(text: string): Fence[] {
  return blocks
    .parse(text, {})
    .filter(({type}) => type === "fence")
    .map(({map, info, markup, content, level}) => {
      const [, language, attributes] = /^(\S*)\s*(.*)$/.exec(info.trim())!;
      const isLive = ["js", ...OTHER_LANGUAGES].includes(language) && !/\brun=["']?false/i.test(attributes);
      return {start: map![0], end: map![1], markup, language, attributes, content, isLive, isNested: level > 0};
    });
}

function textCells(lines: readonly string[]): Cell[] {
  const parts = lines.join("\n").split(new RegExp(`^${BREAK}$`, "m"));
  return parts.filter((part) => part.trim()).map((part) => ({kind: "md", source: part.replace(/^\n+|\s+$/g, "")}));
}

/** `notices` name whatever Framework would run and a notebook will not. */
export function fromMarkdown(file: string): {notebook: Notebook; notices: string[]} {
  const whole = file.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const frontMatter = FRONT_MATTER.exec(whole)?.[0];
  // Blank lines take its place, so that a notice counts lines as the file does.
  const text = frontMatter ? whole.replace(frontMatter, frontMatter.replace(/[^\n]/g, "")) : whole;
  const lines = text.split("\n");
  const cells: Cell[] = [];
  const notices: string[] = [];
  let next = 0;
  for (const {start, end, language, attributes, content, isNested} of fencesOf(text).filter(({isLive}) => isLive)) {
    if (language !== "js" || isNested) {
      const what = language === "js" ? "js block inside a list or a quotation" : `${language} block`;
      notices.push(`Line ${start + 1}: the ${what} is shown as text. Only plain js blocks run here.`);
      continue;
    }
    const code: Cell = {kind: "js", source: content.replace(/\n$/, ""), ...(attributes && {attributes})};
    cells.push(...textCells(lines.slice(next, start)), code);
    next = end;
  }
  cells.push(...textCells(lines.slice(next)));
  return {notebook: {...(frontMatter && {frontMatter}), cells}, notices};
}

function fenced({source, attributes}: Cell): string {
  const longest = Math.max(2, ...(source.match(/`+/g) ?? []).map(({length}) => length));
  const fence = "`".repeat(longest + 1);
  return `${fence}js${attributes ? ` ${attributes}` : ""}\n${source}\n${fence}`;
}

/** A listing in a cell of text must not come alive on the page, nor swallow the cells below for want of an end. */
function sealed(source: string): string {
  const lines = source.split("\n");
  for (const {start, end, markup, language, isLive, isNested} of fencesOf(`${source}\n\n${BREAK}`)) {
    if (isLive && language === "js" && !isNested) lines[start] += " run=false";
    if (end > lines.length + 1) lines.push(markup);
  }
  return lines.join("\n");
}

export function toMarkdown({frontMatter, cells}: Notebook): string {
  const written = cells.filter(({source}) => source.trim());
  const parts = written.flatMap((cell, index) => {
    if (cell.kind === "js") return [fenced(cell)];
    const needsBreak = index > 0 ? written[index - 1].kind === "md" : cell.source.startsWith("---");
    return [...(needsBreak ? [BREAK] : []), sealed(cell.source)];
  });
  return `${[...(frontMatter ? [frontMatter] : []), ...parts].join("\n\n")}\n`;
}

/** Its first heading. */
export function titleOf({cells}: Notebook): string {
  const headings = cells.map(({kind, source}) => kind === "md" && /^#{1,3} +(.*\S)/m.exec(source)?.[1]);
  return headings.find(Boolean) || "Untitled notebook";
}
