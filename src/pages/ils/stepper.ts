import {button, buttonRow, slider} from "../../components/controls.js";
import {controlRow} from "../../components/dom.js";
import {derive, Signal, type Readable} from "../../components/signal.js";

/** Walks through recorded frames, by slider or one at a time. */
export function stepper<T>(
  label: string,
  frames: readonly T[],
  first = 0
): {frame: Readable<T>; controls: HTMLElement} {
  const index = new Signal(first);
  const last = frames.length - 1;
  const controls = controlRow(
    buttonRow(
      button("Back", () => index.set(index.value - 1), {enabled: derive([index], (at) => at > 0)}),
      button("Next", () => index.set(index.value + 1), {enabled: derive([index], (at) => at < last), primary: true})
    ),
    slider(label, index, {min: 0, max: last, step: 1}, (at) => `${at} of ${last}`)
  );
  return {frame: derive([index], (at) => frames[at]), controls};
}
