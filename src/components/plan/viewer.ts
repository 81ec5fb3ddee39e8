import {signal, type ReadonlySignal} from "@preact/signals-core";
import type {ShownPlan} from "../charts/shown-plan.js";
import {button} from "../controls.js";
import {html} from "../dom.js";
import {planView} from "./plan-view.js";

/** Opens a plan over the page. A plan that is still being improved is followed until the viewer is closed. */
export function openViewer(plan: ReadonlySignal<ShownPlan>, title: string): void {
  const copy = signal(plan.peek());
  const unsubscribe = plan.subscribe((shown) => (copy.value = shown));
  const close = button("Close", () => dialog.close());
  const dialog = html<HTMLDialogElement>`<dialog class="figure viewer" aria-label=${title} closedby="any">
    <header>
      <h3 class="figure-title">${title}</h3>
      ${close}
    </header>
    ${planView(copy)}
  </dialog>`;
  dialog.onclose = (): void => {
    unsubscribe();
    dialog.remove();
  };
  // Within a figure that fills the screen, it is magnified too.
  (document.fullscreenElement ?? document.querySelector("main"))!.append(dialog);
  dialog.showModal();
}
