/** The book's pages in reading order, by the part under which the header lists them. */
const PARTS = {
  "The thesis": [
    {name: "The problem", short: "Problem", path: "/problem"},
    {name: "Iterated local search", short: "ILS", path: "/ils"},
    {name: "Three objectives", short: "Multiobjective", path: "/multiobjective"},
    {name: "Uncertain service times", short: "Stochastic", path: "/stochastic"}
  ],
  "Going further": [
    {name: "Beyond the thesis", short: "Beyond", path: "/beyond"},
    {name: "Time windows and pairs", short: "Windows", path: "/rules"},
    {name: "The experiment, redone", short: "Results", path: "/results"}
  ],
  Workbench: [
    {name: "Notebook", short: "Notebook", path: "/notebook"},
    {name: "The experiment bench", short: "Experiments", path: "/experiments"},
    {name: "Your week", short: "Your week", path: "/your-week"}
  ],
  Reference: [
    {name: "The library", short: "Library", path: "/reference"},
    {name: "Teaching with Rounds", short: "Teaching", path: "/teaching"},
    {name: "Glossary and references", short: "Glossary", path: "/glossary"}
  ]
};

export const PAGES = Object.values(PARTS).flat();

/** On a narrow screen the navigation is a popover, which the button opens. */
export function header({path}: {path: string}): string {
  const parts = Object.entries(PARTS).map(([part, pages]) => {
    const links = pages.map(
      (page) => `<a href="${page.path}"${page.path === path ? ' aria-current="page"' : ""}>${page.short}</a>`
    );
    return `<div role="group" aria-label="${part}"><span aria-hidden="true">${part}</span>${links.join("")}</div>`;
  });
  return `<a class="brand" href="/">Rounds</a>
<button type="button" popovertarget="chapters">Chapters</button>
<nav id="chapters" aria-label="Chapters" popover>${parts.join("")}</nav>`;
}

export const FOOTER = `The model and the first algorithms are those of Marta Galvani, <i>An ILS algorithm to solve a real
Home Health Care Routing Problem</i> (MSc thesis, Politecnico di Milano, 2014–15). Every built-in week is synthetic.
Place names are from GeoNames (CC BY 4.0). The typefaces are Source Serif, Inter and Source Code Pro
(<a href="/data/typefaces.txt" download>SIL OFL</a>). Rounds is free software under the MIT licence, and sends nothing anywhere.`;
