/** After drawing, the page rests for this many times as long. On two cores, it draws on the one that the search needs. */
const REST = navigator.hardwareConcurrency > 2 ? 3 : 12;
const LONGEST_REST_MS = 3000;
/** What waiting for two frames takes when there is nothing to draw. */
const IDLE_MS = 25;

/** Returns a function that draws, unless the page is still resting from the last time. */
export function breather(draw: () => void): () => void {
  let restUntil = 0;
  return () => {
    const began = performance.now();
    if (began < restUntil) return;
    restUntil = began + LONGEST_REST_MS;
    draw();
    // Cells run in the next frame, and their charts are on the screen after the one that follows.
    const rest = (): number => (restUntil = Math.min(restUntil, began + REST * (performance.now() - began - IDLE_MS)));
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(rest)));
  };
}
