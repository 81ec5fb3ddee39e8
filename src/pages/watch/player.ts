import {computed, effect, signal, type ReadonlySignal} from "@preact/signals-core";
import type {Chart} from "../../components/charts/plot.js";
import {button} from "../../components/controls.js";
import {html, readout} from "../../components/dom.js";
import {liveChart} from "../../components/live-chart.js";
import type {Frame} from "./film.js";

/** Each step rests, for its caption to be read, and then moves to the next. */
const REST_MS = 1700;
const MOVE_MS = 1200;

const STEP_KEYS: Record<string, number> = {ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1};

function wantsStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** Plays a film slowly. Under reduced motion it never starts by itself, and cuts from frame to frame. */
export class Player {
  /** In frames, and between them while things move. */
  private readonly position = signal(0);
  private readonly playing = signal(false);
  private request = 0;

  constructor(private readonly film: ReadonlySignal<readonly Frame[]>) {
    film.subscribe(() => this.seek(0));
  }

  private get last(): number {
    return this.film.value.length - 1;
  }

  private seek(position: number): void {
    cancelAnimationFrame(this.request);
    this.playing.value = false;
    this.position.value = Math.min(Math.max(wantsStillness() ? Math.round(position) : position, 0), this.last);
  }

  play(): void {
    const from = this.position.value < this.last ? this.position.value : 0;
    this.seek(from);
    this.playing.value = true;
    const beat = REST_MS + MOVE_MS;
    // A short breath before the first move, or none if it was under way.
    let clock = Math.floor(from) * beat + REST_MS + (from % 1 > 0 ? (from % 1) * MOVE_MS : -700);
    let previous: number | undefined;
    const tick = (now: number): void => {
      // Time in a hidden tab does not count.
      clock += Math.min(now - (previous ?? now), 250);
      previous = now;
      const moved = wantsStillness() ? 0 : Math.max(0, (clock % beat) - REST_MS) / MOVE_MS;
      this.position.value = Math.min(Math.floor(clock / beat) + moved, this.last);
      if (this.position.value < this.last) this.request = requestAnimationFrame(tick);
      else this.playing.value = false;
    };
    this.request = requestAnimationFrame(tick);
  }

  playUnlessStill(): void {
    if (!wantsStillness()) this.play();
  }

  /** Starts when the reader first has the element in sight. */
  playOnSight(element: HTMLElement): void {
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.at(-1)!.intersectionRatio < 0.9) return;
        observer.disconnect();
        if (this.position.value === 0) this.playUnlessStill();
      },
      {threshold: 0.9}
    );
    observer.observe(element);
  }

  chart(name: string, describe: (film: readonly Frame[], position: number, width: number) => Chart): HTMLElement {
    const moment = computed(() => [this.film.value, this.position.value] as const);
    const chart = liveChart(name, moment, (now, width) => describe(...now, width));
    moment.subscribe(() => chart.hurry());
    return chart;
  }

  /** A step's words come as it begins to move. */
  caption(): HTMLElement {
    return readout(
      computed(() => this.film.value[Math.min(Math.ceil(this.position.value), this.last)].caption),
      (text) => text
    );
  }

  playButton(): HTMLElement {
    const label = computed(() => (this.playing.value ? "Pause" : this.position.value < this.last ? "Play" : "Replay"));
    return button(label, () => (this.playing.value ? this.seek(this.position.value) : this.play()), {primary: true});
  }

  /** The pointer can hold it between frames. Arrow keys go by whole ones. */
  scrubber(label: string): HTMLElement {
    const input = html<HTMLInputElement>`<input
      type="range"
      class="scrubber"
      min="0"
      step="any"
      aria-label=${label}
    />`;
    input.oninput = (): void => this.seek(input.valueAsNumber);
    input.onkeydown = (event): void => {
      if (!Object.hasOwn(STEP_KEYS, event.key)) return;
      event.preventDefault();
      const step = STEP_KEYS[event.key];
      this.seek((step > 0 ? Math.floor : Math.ceil)(this.position.value) + step);
    };
    effect(() => {
      const frame = Math.min(Math.ceil(this.position.value), this.last);
      input.max = String(this.last);
      input.valueAsNumber = this.position.value;
      input.ariaValueText = `Step ${frame} of ${this.last}. ${this.film.value[frame].caption}`;
    });
    return input;
  }
}
