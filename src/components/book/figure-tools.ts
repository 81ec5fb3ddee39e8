// Every figure goes full screen, and one that is written as cells opens as a notebook.
import {element} from "./element.js";

/** Pixels. The back row of a lecture hall cannot read less. */
const LEAST_TEXT = 16;
/** A screen larger than this shows the same layout, magnified. */
const LAYOUT = {width: 1150, height: 700};

function smallestText(figure: Element): number {
  const holders = [...figure.querySelectorAll("*")].filter(
    (part) => part.checkVisibility() && [...part.childNodes].some((node) => node instanceof Text && node.data.trim())
  );
  return holders.reduce((least, part) => Math.min(least, parseFloat(getComputedStyle(part).fontSize)), 12);
}

function fullScreenButton(figure: HTMLElement): HTMLElement {
  // Its height with text of the usual size, which is what full screen starts from, and room for its tools.
  let height = 0;
  const toggle = (): Promise<void> => {
    if (document.fullscreenElement) return document.exitFullscreen();
    height = (16 * figure.offsetHeight) / parseFloat(getComputedStyle(document.documentElement).fontSize) + 24;
    return figure.requestFullscreen();
  };
  const button = element("button", {type: "button", onclick: toggle}, "Full screen");
  figure.onfullscreenchange = (): void => {
    const isFull = document.fullscreenElement === figure;
    button.textContent = isFull ? "Leave full screen" : "Full screen";
    const fit = Math.min(screen.width / LAYOUT.width, screen.height / Math.max(LAYOUT.height, height));
    // A chart's width is rounded, which may take a hair off its text.
    figure.style.zoom = isFull ? String(Math.max(fit, (1.01 * LEAST_TEXT) / smallestText(figure))) : "";
    if (!isFull) figure.scrollIntoView({block: "nearest"});
  };
  return button;
}

/** The link names the figure and carries settings only, since code from a link never runs. */
function notebookLink(figure: HTMLElement): HTMLElement | string {
  const chapter = /([\w-]+)(\.html)?$/.exec(location.pathname)?.[1];
  const isNamed = figure.id !== "" || figure.matches(".opening");
  if (!chapter || !isNamed || !figure.querySelector(":scope > .observablehq--block")) return "";
  const link = element("a", {}, "Open as a notebook");
  const update = (): void => {
    const settings = document.querySelector<HTMLElement>(".settings")?.dataset.query;
    const parts = [`chapter=${chapter}`, !figure.matches(".opening") && `figure=${figure.id}`, settings];
    link.href = `./notebook.html?${parts.filter(Boolean).join("&")}`;
  };
  new MutationObserver(update).observe(figure.parentElement!, {subtree: true, attributeFilter: ["data-query"]});
  link.onpointerenter = link.onfocus = update;
  update();
  return link;
}

export function addFigureTools(main: HTMLElement): void {
  const equip = (): void => {
    for (const figure of main.querySelectorAll<HTMLElement>(":is(.figure, .opening):not(dialog, .equipped)")) {
      figure.classList.add("equipped");
      const tools = [notebookLink(figure), document.fullscreenEnabled ? fullScreenButton(figure) : ""];
      figure.append(element("div", {className: "figure-tools"}, ...tools));
    }
  };
  // A cell puts what it displays straight into its block, so the changes within charts need not be watched.
  const observer = new MutationObserver(equip);
  for (const block of main.querySelectorAll(":scope > .observablehq--block")) {
    observer.observe(block, {childList: true});
  }
  equip();
}

/** The browser looked for the address's anchor before the figures above it were drawn. */
export function keepAnchorInView(): void {
  if (!location.hash) return;
  const observer = new ResizeObserver(() => document.getElementById(location.hash.slice(1))?.scrollIntoView());
  const release = (): void => observer.disconnect();
  observer.observe(document.body);
  setTimeout(release, 3000);
  for (const event of ["wheel", "touchstart", "keydown", "pointerdown"]) addEventListener(event, release, {once: true});
}
