// The Results chapter's two tables of words.
import {figure, folded, html, table} from "../components/dom.js";
import type {Finding, JudgedClaim} from "../course/findings/claims.js";
import {DOUBTS} from "../course/readings/doubts.js";

function wordy(element: HTMLElement): HTMLElement {
  element.classList.add("wordy");
  return element;
}

export function claimsFigure(claims: readonly JudgedClaim[]): HTMLElement {
  const cell = ({verdict, evidence}: Finding): HTMLElement =>
    html`<div><span class=${`verdict ${verdict ?? ""}`}>${verdict ?? "cannot be tested"}</span> ${evidence}</div>`;
  const rows = claims.map(({text, printed, ours, literal}) => [text, printed, cell(ours), cell(literal)]);
  const headings = ["Claim", "Printed", "Our reading", "The literal reading"];
  return wordy(
    figure(
      "The thesis's claims on our synthetic weeks, with 95% intervals",
      table("Claims and verdicts", headings, rows)
    )
  );
}

export function doubtsTable(): HTMLElement {
  const rows = Object.values(DOUBTS).map(({label, where, ours, other}) => [label, where, ours, other]);
  const headings = ["Doubt", "Where", "Our reading", "The other"];
  return wordy(folded("Table: what each doubt is", table("The doubts", headings, rows)));
}
