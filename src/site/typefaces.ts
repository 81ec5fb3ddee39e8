// The book's typefaces, from npm. data/font-[face].woff2.ts cuts each down, and a browser fetches only those it needs.

interface Face {
  readonly family: string;
  readonly weight: number;
  readonly style: "normal" | "italic";
  readonly source: string;
  readonly characters: string;
}

const between = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({length: last - first + 1}, (_, index) => first + index));

const ASCII = between(0x20, 0x7e);
const LETTERS = ` ${between(0x41, 0x5a)}${between(0x61, 0x7a)}`;

/** Any character beyond ASCII, the letters of Latin-1 and a few marks comes from the reader's own fonts. */
function text(family: string, from: string, weight = 400, style: Face["style"] = "normal"): Face {
  const source = `@fontsource/${from}/files/${from}-latin-${weight}-${style}.woff2`;
  const characters = `${ASCII}${between(0xc0, 0xff)}\u00a0±°²·–—‘’“”•…−↑↓€`;
  return {family: `Rounds ${family}`, weight, style, source, characters};
}

/** Stands before one of KaTeX's fonts, which is then fetched whole only for a character that is not here. */
function maths(file: string, characters: string): Face {
  const [family, cut] = file.split("-");
  const style = cut === "Italic" ? "italic" : "normal";
  return {family, weight: 400, style, source: `katex/dist/fonts/${file}.woff2`, characters};
}

export const FACES: Record<string, Face> = {
  serif: text("Serif", "source-serif-4"),
  "serif-italic": text("Serif", "source-serif-4", 400, "italic"),
  sans: text("Sans", "inter"),
  "sans-bold": text("Sans", "inter", 600),
  mono: text("Mono", "source-code-pro"),
  maths: maths("KaTeX_Main-Regular", `${ASCII}\u00a0\u200b−±∈∋∀≤≥≈×⋅→←∣∞…ˉΔ`),
  "maths-italic": maths("KaTeX_Math-Italic", `${LETTERS}αβδελμξρστ`),
  "maths-blackboard": maths("KaTeX_AMS-Regular", " ENPRZ")
};

export const LICENCES = ["source-serif-4", "inter", "source-code-pro"].map((name) => `@fontsource/${name}/LICENSE`);

export const FONT_PATHS = Object.keys(FACES).map((name) => `/data/font-${name}.woff2`);

/** "U+20-7e,U+a0". */
function unicodeRange(characters: string): string {
  const codes = new Set([...characters].map((character) => character.codePointAt(0)!));
  const ranges = [...codes]
    .filter((code) => !codes.has(code - 1))
    .map((first) => {
      let last = first;
      while (codes.has(last + 1)) last++;
      return `U+${first.toString(16)}-${last.toString(16)}`;
    });
  return ranges.join();
}

/** Framework cannot follow a `url()` in a stylesheet, so these rules go in the head of the page at `path`. */
export function fontRules(path: string): string {
  // The preview serves a loader's output only under _file.
  const folder = "../".repeat(path.split("/").length - 2) + (process.argv.includes("build") ? "data" : "_file/data");
  const rules = Object.entries(FACES).map(
    ([name, {family, weight, style, characters}]) =>
      `@font-face {font-family: "${family}"; font-weight: ${weight}; font-style: ${style}; font-display: swap;
  src: url(${folder}/font-${name}.woff2); unicode-range: ${unicodeRange(characters)}}`
  );
  // Bold words in the prose borrow the headings' face, which spares a font.
  const bold = `@font-face {font-family: "Rounds Serif"; font-weight: 600; font-display: swap; size-adjust: 92%;
  src: url(${folder}/font-sans-bold.woff2)}`;
  return `<style>\n${[...rules, bold].join("\n")}\n</style>`;
}
