// The book's typefaces, from npm. data/font-[face].woff2.ts cuts each down, and a browser fetches only those it needs.

const FAMILIES = [
  {family: "Serif", from: "source-serif-4", cuts: ["400-normal", "400-italic", "600-normal"]},
  {family: "Sans", from: "inter", cuts: ["400-normal", "600-normal"]},
  {family: "Mono", from: "source-code-pro", cuts: ["400-normal"]}
];

export const LICENCES = FAMILIES.map(({from}) => `@fontsource/${from}/LICENSE`);

export const FACES = FAMILIES.flatMap(({family, from, cuts}) =>
  cuts.map((cut) => ({
    family,
    cut,
    name: `${family.toLowerCase()}-${cut}`,
    source: `@fontsource/${from}/files/${from}-latin-${cut}.woff2`
  }))
);

const between = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({length: last - first + 1}, (_, index) => first + index));

/** ASCII, the letters of Latin-1 and a few marks. Any other character comes from the reader's own fonts. */
export const CHARACTERS = `${between(0x20, 0x7e)}${between(0xc0, 0xff)}\u00a0±°²·–—‘’“”•…−↑↓€`;

export const FONT_PATHS = FACES.map(({name}) => `/data/font-${name}.woff2`);

/** Framework cannot follow a `url()` in a stylesheet, so these rules go in the head of the page at `path`. */
export function fontRules(path: string): string {
  const root = "../".repeat(path.split("/").length - 2);
  const rules = FACES.map(({family, cut, name}) => {
    const [weight, style] = cut.split("-");
    return `@font-face {font-family: "Rounds ${family}"; font-weight: ${weight}; font-style: ${style}; font-display: swap; src: url(${root}data/font-${name}.woff2)}`;
  });
  return `<style>\n${rules.join("\n")}\n</style>`;
}
