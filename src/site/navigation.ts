export const PAGES = [
  {name: "The problem", short: "Problem", path: "/problem"},
  {name: "Iterated local search", short: "ILS", path: "/ils"},
  {name: "Three objectives", short: "Multiobjective", path: "/multiobjective"},
  {name: "Uncertain service times", short: "Stochastic", path: "/stochastic"},
  {name: "Beyond the thesis", short: "Beyond", path: "/beyond"},
  {name: "The experiment, redone", short: "Results", path: "/results"},
  {name: "The experiment bench", short: "Experiments", path: "/experiments"},
  {name: "Your week", short: "Your week", path: "/your-week"},
  {name: "Teaching with Rounds", short: "Teaching", path: "/teaching"},
  {name: "Glossary and references", short: "Glossary", path: "/glossary"}
];

export function header({path}: {path: string}): string {
  const links = PAGES.map(
    (page) => `<a href="${page.path}"${page.path === path ? ' aria-current="page"' : ""}>${page.short}</a>`
  );
  return `<a class="brand" href="/">Rounds</a><nav aria-label="Chapters">${links.join("")}</nav>`;
}

export const FOOTER = `The model and the first algorithms are those of Marta Galvani, <i>An ILS algorithm to solve a real
Home Health Care Routing Problem</i> (MSc thesis, Politecnico di Milano, 2014–15). Every built-in week is synthetic.
Place names are from GeoNames (CC BY 4.0). Rounds is free software under the MIT licence, and sends nothing anywhere.`;
