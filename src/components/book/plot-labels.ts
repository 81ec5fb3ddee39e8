// A cell's own Plot comes with no name, and with labels on groups that have no role. This mends both, on any page.

function namePlot(svg: Element): void {
  const labelOf = (axis: string): string | undefined =>
    svg
      .querySelector(`[aria-label="${axis}-axis label"]`)
      ?.textContent.replace(/[↑→↓←]/g, "")
      .trim();
  const axes = ["y", "x"].map(labelOf).filter(Boolean).join(" against ");
  Object.assign(svg, {role: "img", ariaLabel: svg.ariaLabel ?? (axes ? `Plot of ${axes}` : "Plot")});
}

export function namePlots(root: Element): void {
  const mend = (): void => {
    root.querySelectorAll('svg[class^="plot-"]:not([role])').forEach(namePlot);
    for (const group of root.querySelectorAll("svg g[aria-label]:not([role])")) group.role = "group";
  };
  const holdsPlot = (node: Node): boolean =>
    node instanceof Element && (node.matches("g[aria-label]") || node.querySelector("g[aria-label]") !== null);
  new MutationObserver((changes) => {
    if (changes.some(({addedNodes}) => [...addedNodes].some(holdsPlot))) mend();
  }).observe(root, {childList: true, subtree: true});
  mend();
}
