import {computed, signal} from "@preact/signals-core";
import {button, buttonRow} from "../../components/controls.js";
import {figure, follow, html, note} from "../../components/dom.js";
import {filmsOfRun} from "./film.js";
import {Player} from "./player.js";
import {sceneChart} from "./scene.js";
import {scoreTrace} from "./score-trace.js";
import {SEED, VILLAGE} from "./village.js";

/** The search, one iteration at a time, slowly enough to follow. */
export function iterationFigure(): HTMLElement {
  const {week} = VILLAGE;
  const films = filmsOfRun(week, SEED);
  const shown = signal({iteration: 1, film: films.next().value});
  const player = new Player(computed(() => shown.value.film));
  const next = (): void => {
    shown.value = {iteration: shown.value.iteration + 1, film: films.next().value};
    player.playUnlessStill();
  };
  const scene = player.chart("iteration", sceneChart);
  player.playOnSight(scene);
  const element = figure(
    `Watch one iteration: a synthetic village with ${week.nurses.length} nurses and ${week.patients.length} patients`,
    html`<div class="film-head">
      ${buttonRow(player.playButton(), button("Next iteration", next))}${player.caption()}
    </div>`,
    scene,
    player.chart("iteration-score", (...moment) => scoreTrace(week, ...moment)),
    player.scrubber("Step of the iteration"),
    note(
      follow(
        shown,
        ({iteration}) =>
          `Iteration ${iteration} of a real run of the thesis's engine. A letter is a patient. The score f adds the largest workload, the patients' extra nurses (loyalty) and ten times any overtime: lower is better. At a hollow point, visits are missing.`,
        html`<span></span>`
      )
    )
  );
  element.classList.add("film");
  return element;
}
