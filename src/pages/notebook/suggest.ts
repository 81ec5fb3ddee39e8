// What may be typed next, from the text before the cursor and the library's reference. It runs nothing.
import {tokenizer, type Token} from "acorn";
import type {Suggestion, Suggestions} from "../../components/editor/options.js";
import {bare, type Entry, type Reference} from "../reference/entries.js";
import {SYNTAX} from "./compile.js";

/** The types of the names that the book's code gives to things, for a function's own arguments have no value yet. */
const CUSTOM: Readonly<Record<string, string>> = {
  draft: "Draft",
  random: "Dice",
  visit: "Visit",
  tour: "Tour",
  nurse: "Nurse",
  patient: "Patient"
};

const STEP = String.raw`\??\.[\w$]+|\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\]`;
const CHAIN = String.raw`([\w$]+)((?:${STEP})*)`;

/** A bracket that is open at the cursor. */
interface Open {
  readonly sign: string;
  /** The tokens before it. */
  readonly before: readonly string[];
  commas: number;
}

/** Undefined within a string or a comment. */
function scan(text: string): {opens: Open[]; last?: string} | undefined {
  const opens: Open[] = [];
  const words: string[] = [];
  let tokens: Token[];
  try {
    tokens = [...tokenizer(text, SYNTAX)];
  } catch {
    return undefined;
  }
  if (/\/\/.*$/.test(text.slice(tokens.at(-1)?.end))) return undefined;
  for (const word of tokens.map(({start, end}) => text.slice(start, end))) {
    if (["(", "[", "{", "${"].includes(word)) opens.push({sign: word, before: words.slice(-4), commas: 0});
    else if ([")", "]", "}"].includes(word)) opens.pop();
    else if (word === "," && opens.length > 0) opens.at(-1)!.commas++;
    words.push(word);
  }
  return {opens, last: words.at(-1)};
}

function offer(entry: Entry): Suggestion {
  return {label: entry.name, detail: entry.texts.at(-1), info: entry.doc, type: entry.takes ? "function" : "property"};
}

/** `isDeclared` tells the names that the notebook has already. */
export function suggest(
  text: string,
  reference: Reference,
  isDeclared: (name: string) => boolean
): Suggestions | undefined {
  const named = (entries: readonly Entry[] | undefined, name?: string): Entry | undefined =>
    entries?.find((entry) => entry.name === name);
  const membersOf = (type?: string | null): readonly Entry[] | undefined => named(reference.types, type ?? "")?.members;

  function typeOf(root: string, steps: string, before: string): string | undefined {
    const declaration = new RegExp(
      String.raw`\b(?:const|let) ${root.replaceAll("$", "\\$")} (=|of) (?:await )?${CHAIN}`,
      "g"
    );
    const found = [...before.matchAll(declaration)].at(-1);
    const declared = found && typeOf(found[2], found[3], before.slice(0, found.index));
    let type = (found?.[1] === "of" ? declared && bare(declared) : declared) ?? named(reference.exports, root)?.gives;
    if (Object.hasOwn(CUSTOM, root) && !isDeclared(root)) type ??= CUSTOM[root];
    for (const [step] of steps.matchAll(new RegExp(STEP, "g"))) {
      const name = step.replace(/^\??\./, "");
      if (!type || step.startsWith("(")) continue;
      if (!type.endsWith("[]")) type = named(membersOf(type), name)?.gives;
      else if (/^(\[|(at|find|pop|shift)$)/.test(name)) type = bare(type);
      else if (!/^(filter|slice|sort|toSorted)$/.test(name)) type = undefined;
    }
    return type;
  }

  /** The keys of the object that the last of these brackets opens. */
  function keysOf(opens: readonly Open[]): readonly Entry[] | undefined {
    const [open, outer] = [opens.at(-1), opens.at(-2)];
    if (open?.sign !== "{" || !outer) return undefined;
    const optionAt = ({before}: Open, depth: number): Entry | undefined =>
      before.at(-1) === ":" ? named(keysOf(opens.slice(0, -depth)), before.at(-2)) : undefined;
    if (outer.sign === "{") return membersOf(optionAt(open, 1)?.gives);
    if (outer.sign !== "(" || !["(", ","].includes(open.before.at(-1)!)) return undefined;
    const [third, second, last] = [-3, -2, -1].map((at) => outer.before.at(at));
    const isGenerator = last === "*" || second === "*";
    const isOwn = isGenerator || last === "function" || second === "function" || last === "=" || last === ":";
    if (!isOwn) return membersOf(second === "." ? undefined : named(reference.exports, last)?.takes?.[outer.commas]);
    // The argument of a function of the reader's, which may be named for the option that takes it.
    const name = last === "=" ? second : third === "function" || second === "function" ? last : undefined;
    const option = optionAt(outer, 2) ?? named(membersOf("SolveOptions"), name);
    return membersOf(option?.takes?.[0]) ?? membersOf(isGenerator ? "SearchGiven" : "Given");
  }

  const [, head, quote, word] = /^([^]*?)(["']?)([\w$]*)$/.exec(text)!;
  const place = scan(head);
  if (!place) return undefined;
  const from = text.length - word.length;
  const only = (options?: Suggestion[]): Suggestions | undefined =>
    options?.length ? {from, options, isAll: true} : undefined;

  if (quote) {
    const key = /([\w$]+):\s*(\[[^\]]*)?$/.exec(head);
    const option = key && named(keysOf(key[2] ? place.opens.slice(0, -1) : place.opens), key[1]);
    return only(option?.choices?.map((label) => ({label, type: "text"})));
  }
  if (head.endsWith(".")) {
    const chain = new RegExp(String.raw`(?<![\w$]|[^.]\.)${CHAIN}\??\.$`).exec(head.slice(head.lastIndexOf("\n") + 1));
    return only((chain ? membersOf(typeOf(chain[1], chain[2], head)) : undefined)?.map(offer));
  }
  if (place.opens.at(-1)?.before.at(-1) === "import") return only(reference.exports.map(offer));
  const keys = place.last === "{" || place.last === "," ? keysOf(place.opens) : undefined;
  if (keys) return {from, options: keys.map((key) => ({...offer(key), boost: 50}))};
  if (!word) return undefined;
  const options = reference.exports.map((entry) => ({
    ...offer(entry),
    ...(!isDeclared(entry.name) && {boost: -10, preamble: `import {${entry.name}} from "./rounds.js";\n`})
  }));
  return {from, options};
}
