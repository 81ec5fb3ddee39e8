import {computed, signal, type ReadonlySignal} from "@preact/signals-core";
import {button, buttonRow, slider} from "../../components/controls.js";
import {controlRow} from "../../components/dom.js";

/** Walks through recorded frames, by slider or one at a time. */
export function stepper<T>(
  label: string,
  frames: readonly T[],
  first = 0
): {frame: ReadonlySignal<T>; controls: HTMLElement} {
  const index = signal(first);
  const last = frames.length - 1;
  const controls = controlRow(
    buttonRow(
      button("Back", () => index.value--, {enabled: computed(() => index.value > 0)}),
      button("Next", () => index.value++, {
        enabled: computed(() => index.value < last),
        primary: true
      })
    ),
    slider(label, index, {min: 0, max: last, step: 1}, (at) => `${at} of ${last}`)
  );
  return {frame: computed(() => frames[index.value]), controls};
}
