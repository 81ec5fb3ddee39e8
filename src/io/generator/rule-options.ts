import {InputError} from "../input-error.js";

/** How much of each rule a week has. All but `windowMinutes` are shares from 0 to 1. */
export interface RuleShares {
  /** Of the services: those with a window. */
  readonly windows: number;
  /** The width of every window. */
  readonly windowMinutes: number;
  /** Of the services: those that need a skill. Only specialised care can, which is about half. */
  readonly skills: number;
  /** Of the patients: those whom only a few named nurses may visit. */
  readonly named: number;
  /** Of the nurses: those who start early, start late or work part-time. */
  readonly ownHours: number;
  /** Of the nurses: those whose tours begin and end at home. */
  readonly bases: number;
  /** Of the services: those that take two nurses at once. The second nurse's visits come on top of `visits`. */
  readonly pairs: number;
  /** Of the services: those that a second nurse follows up later the same day, also on top of `visits`. */
  readonly sequences: number;
}

export interface RuleOptions extends Partial<RuleShares> {
  /** Gives every rule its usual share, unless another is given. Otherwise a rule that is not given is left out. */
  readonly rules?: boolean;
}

/** Made up, to be about what a district service meets. */
export const USUAL_RULES: RuleShares = {
  windows: 0.35,
  windowMinutes: 120,
  skills: 0.2,
  named: 0.05,
  ownHours: 0.3,
  bases: 0.25,
  pairs: 0.02,
  sequences: 0.01
};

export function checkWindowMinutes(minutes: number): void {
  if (minutes >= 0 && minutes <= 1440) return;
  throw new InputError([`The windows are ${minutes} minutes wide. Give a number from 0 to 1440.`]);
}

export function ruleShares(options: RuleOptions): RuleShares {
  const {windowMinutes: usualWidth, ...usual} = USUAL_RULES;
  const {rules, windowMinutes = usualWidth} = options;
  checkWindowMinutes(windowMinutes);
  const shares = {...usual};
  const names = Object.keys(usual) as (keyof typeof usual)[];
  for (const name of names) {
    // A width alone asks for windows.
    const wanted = rules || (name === "windows" && options.windowMinutes !== undefined);
    shares[name] = options[name] ?? (wanted ? usual[name] : 0);
  }
  InputError.throwIfAny(
    names
      .filter((name) => !(shares[name] >= 0 && shares[name] <= 1))
      .map((name) => `The share given for ${name} is ${shares[name]}. Give a number from 0 to 1.`)
  );
  return {...shares, windowMinutes};
}
