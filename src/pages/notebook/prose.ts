// A cell of Markdown: its text, with a slot for each ${…} and each formula.
import {tokenizer, tokTypes} from "acorn";
import MarkdownIt from "markdown-it";
import {SYNTAX} from "./compile.js";

export interface Slot {
  /** An expression, after as many blank lines as put it on its line of the cell. */
  readonly code: string;
  readonly line: number;
}

/** Characters for private use stand in for the slots while Markdown is rendered. */
const [OPEN, CLOSE] = ["\uE000", "\uE001"];

const LANDMARK = new RegExp(
  [
    /^```math\n(?<block>[^]*?)\n```$/,
    /^ *(?<fence>`{3,}|~{3,})[^`\n]*\n[^]*?^ *\k<fence>/,
    /\$`(?<formula>[^`]+)`\$/,
    /(?<ticks>`+)(?:(?!\n\n)[^])+?\k<ticks>/,
    /\\./,
    /(?<opening>\$\{)/
  ]
    .map(({source}) => source)
    .join("|"),
  "gm"
);

/** Where the brace is that ends an expression, if there is one. */
function closingBrace(text: string): number | undefined {
  let depth = 1;
  try {
    for (const {type, start} of tokenizer(text, SYNTAX)) {
      if (type === tokTypes.braceL || type === tokTypes.dollarBraceL) depth++;
      if (type === tokTypes.braceR && --depth === 0) return start;
    }
  } catch {
    // As on a page, what is not JavaScript stays text.
  }
  return undefined;
}

export function findSlots(source: string): {text: string; slots: Slot[]} {
  const slots: Slot[] = [];
  const landmark = new RegExp(LANDMARK);
  let text = "";
  let copied = 0;
  for (let match; (match = landmark.exec(source));) {
    const {block, formula, opening} = match.groups!;
    let code = block ? `tex.block\`${block}\`` : formula && `tex\`${formula}\``;
    const length = opening ? closingBrace(source.slice(landmark.lastIndex)) : undefined;
    if (length !== undefined) {
      code = source.slice(landmark.lastIndex, landmark.lastIndex + length);
      landmark.lastIndex += length + 1;
    }
    if (!code) continue;
    const line = source.slice(0, match.index).split("\n").length;
    text += `${source.slice(copied, match.index)}${OPEN}${slots.length}${CLOSE}`;
    copied = landmark.lastIndex;
    slots.push({code: "\n".repeat(line - 1) + code, line});
  }
  return {text: text + source.slice(copied), slots};
}

/** HTML can hold scripts, so in a cell that the reader has not run it stays text. */
export function renderProse(source: string, isTrusted: boolean): {content: Node; slots: (Slot & {place: Element})[]} {
  const {text, slots} = findSlots(source);
  const markdown = new MarkdownIt({html: isTrusted, linkify: true});
  markdown.linkify.set({fuzzyLink: false, fuzzyEmail: false});
  const template = document.createElement("template");
  template.innerHTML = markdown.render(text);

  const places = slots.map(() => Object.assign(document.createElement("span"), {className: "slot", textContent: "…"}));
  const walker = document.createTreeWalker(template.content, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const node of texts) {
    const parts = node.data.split(new RegExp(`${OPEN}(\\d+)${CLOSE}`));
    node.replaceWith(...parts.map((part, index) => (index % 2 === 1 ? (places[Number(part)] ?? part) : part)));
  }
  return {content: template.content, slots: slots.map((slot, index) => ({...slot, place: places[index]}))};
}
