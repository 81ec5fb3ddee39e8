import {InvalidArgumentError} from "commander";
import type {StatedObjectives} from "../io/plan-file.js";
import type {Week} from "../solver/model/week.js";

export const EXIT = {done: 0, ruleBroken: 1, unusable: 2, interrupted: 130};

const CLEAR_LINE = "\r\x1b[K";

/** Names come from users' files, and must not be able to drive the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "\uFFFD");
}

/** Notices go to standard error, so that results can be piped. */
export function tell(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ""}${printable(message)}\n`);
}

/** One line that rewrites itself, on a terminal only. */
export function showProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

const PATIENCE_MS = 2000;

/** Progress of work that is mostly quick: nothing at first, and then a line now and again, in a log too. */
export function slowProgress(): (line: string) => void {
  let [dueAt, pause] = [performance.now() + PATIENCE_MS, PATIENCE_MS];
  return (line) => {
    if (performance.now() < dueAt) return;
    if (process.stderr.isTTY) return showProgress(line);
    tell(line);
    pause *= 1.5;
    dueAt = performance.now() + pause;
  };
}

/** Every term that the week counts, or has a limit for. */
function describeRosterTerms(objectives: StatedObjectives, {weights, limits}: Judged): string {
  const counted = Object.keys(objectives).filter((name) => weights[name] > 0 || limits.some(([term]) => term === name));
  const terms = counted.map((name) => `${name} ${Number(objectives[name].toFixed(2))}`);
  return `f ${objectives.f.toFixed(2)} (${terms.join(", ")})`;
}

type Judged = Pick<Week, "version" | "weights" | "limits">;

export function describeWeights(weights: Week["weights"]): string {
  const counted = Object.entries(weights).filter(([, weight]) => weight > 0);
  return counted.map(([term, weight]) => `${term} ${Number(weight.toPrecision(4))}`).join(", ");
}

/** Before version 3, travel and lateness are named where f is more than the thesis's three terms. */
export function describeObjectives(objectives: StatedObjectives, week?: Judged): string {
  if (week && week.version >= 3) return describeRosterTerms(objectives, week);
  const {f, u, w, loyalty, balance, travel, lateness, maxLateness} = objectives;
  const terms = [`u ${u.toFixed(2)}`, `loyalty ${loyalty}`, `w ${w.toFixed(2)}`];
  if (Math.abs(f - (u + loyalty + 10 * w)) > 1e-6) terms.push(`travel ${travel.toFixed(2)}`);
  if (lateness > 0) terms.push(`lateness ${lateness.toFixed(2)}, at worst ${maxLateness.toFixed(2)}`);
  return `f ${f.toFixed(2)} (${terms.join(", ")}), balance ${balance.toFixed(2)}`;
}

export function toNumber(text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text))) {
    throw new InvalidArgumentError("Give a number, such as 2 or 0.5.");
  }
  return Number(text);
}

/** npm passes a terminal's Ctrl-C on as well, so under it one key press can arrive twice within this time. */
const ECHO_MS = process.env.npm_execpath ? 200 : 0;

/**
 * The first Ctrl-C aborts the signal, so that the work can be saved. The second ends the process as usual.
 * Neither is heard while this thread is busy, so long work belongs in a worker.
 */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  const interrupt = (name: NodeJS.Signals): void => {
    if (!controller.signal.aborted) {
      firstAt = performance.now();
      controller.abort();
    } else if (performance.now() - firstAt >= ECHO_MS) {
      process.off(name, interrupt).kill(process.pid, name);
    }
  };
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  return controller.signal;
}
