import {CHAPTERS, type ChapterName} from "../../runner/request.js";
import type {TrailedReport} from "../../runner/trail.js";
import {RunController} from "./controller.js";

/** A chapter opens on the result computed at build time, unless its address asks for a run. */
export function openChapter(name: ChapterName, opening: readonly TrailedReport[]): RunController {
  const run = new RunController(CHAPTERS[name], opening);
  void run.readLink().then((asked) => (asked ? run.run() : undefined));
  keepAnchorInView();
  return run;
}

/** The browser looked for `#run` before the page's scripts had drawn it, or the figures above it. */
export function keepAnchorInView(): void {
  if (location.hash !== "#run") return;
  const observer = new ResizeObserver(() => document.getElementById("run")?.scrollIntoView());
  const release = (): void => observer.disconnect();
  observer.observe(document.body);
  setTimeout(release, 3000);
  for (const event of ["wheel", "touchstart", "keydown", "pointerdown"]) addEventListener(event, release, {once: true});
}
