import {folded, html} from "../components/dom.js";
import type {WorkedExercise} from "../course/exercise.js";

export function exercises(list: readonly WorkedExercise[]): HTMLElement {
  const exercise = ({title, question, links, answer}: WorkedExercise, index: number): HTMLElement =>
    html`<div class="exercise">
      <h3>${index + 1}. ${title}</h3>
      <p><b>Predict.</b> ${question}</p>
      <p>
        <b>Run</b>
        ${links.map(({label, href}, at) => html.fragment`${at === 0 ? "" : ", then "}<a href=${href}>${label}</a>`)}.
      </p>
      ${folded("The worked answer", html`<p>${answer}</p>`)}
    </div>`;
  return html`<div>${list.map(exercise)}</div>`;
}
