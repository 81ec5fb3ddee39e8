import type {Command} from "commander";
import {demandByDay} from "../analysis/demand.js";
import {describeLateness, lateVisits} from "../analysis/lateness.js";
import {auditPlan, type AuditOptions} from "../analysis/risk-audit.js";
import {checkPlans} from "../io/check-plan.js";
import {listedOpen} from "../io/open-visits.js";
import {readJson} from "../io/read-files.js";
import {recordNotice} from "../io/record-notice.js";
import {parseSettings} from "../io/settings.js";
import {lowerBound, optimalityGap} from "../solver/exact/lower-bound.js";
import {excessOvertime} from "../solver/model/objectives.js";
import {dayOf, nurseOf, type Plan} from "../solver/model/plan.js";
import {plural} from "../solver/model/rules.js";
import {indexWeek} from "../solver/model/index-week.js";
import {visitCount, type Week} from "../solver/model/week.js";
import {levelOf} from "../solver/simulation/risk.js";
import {describeOpen} from "./changes.js";
import {
  addWeekFlags,
  loadReading,
  readInput,
  repeatWarnings,
  splitPlan,
  WEEK_HELP,
  writeOutput,
  type WeekFlags
} from "./files.js";
import {addNoiseFlags} from "./noise-flags.js";
import {describeRoster, tryToBeatRoster} from "./present-roster.js";
import {describeObjectives, EXIT, printable, showProgress, slowProgress, tell} from "./terminal.js";

/** How many late visits are explained. */
const MOST_NAMED = 5;
/** With so many patients the bound takes long enough to be announced. */
const LARGE_WEEK = 2000;

export function addCheck(program: Command): void {
  const command = program
    .command("check")
    .description("diagnose a week, or verify and score a plan or a front")
    .usage("[options] <week...> [plan]")
    .argument("<file...>", `${WEEK_HELP}; then a plan or a front, as JSON`);
  addNoiseFlags(command, "also audit each plan's risk under this spread of service times");
  addWeekFlags(command).action(async (paths: string[], flags: WeekFlags & AuditOptions) => {
    const {weekPaths, planPath} = splitPlan(paths);
    const {spread, noise, risk} = parseSettings(flags).settings;
    const audited = (flags.spread ?? noise ?? risk) === undefined ? undefined : {spread, noise, risk};
    const reading = await loadReading(weekPaths, flags);
    const week = indexWeek(reading.week);
    if (week.patients.length >= LARGE_WEEK) {
      tell(`Read ${plural(week.patients.length, "patient")}. Working out the lower bound…`);
    }
    const lines =
      planPath === undefined
        ? [...diagnose(week), ...(await tryToBeatRoster(reading))]
        : [...verify(week, readJson(readInput(planPath)), audited), ...describeRoster(reading)];
    showProgress("");
    writeOutput(undefined, `${printable(lines.join("\n"))}\n`);
    if (planPath !== undefined) repeatWarnings(reading);
  });
}

function diagnose(week: Week): string[] {
  const bound = lowerBound(week);
  const counts = {
    nurse: week.nurses.length,
    patient: week.patients.length,
    service: week.services.length,
    visit: visitCount(week)
  };
  const hopeless = excessOvertime(week, bound) > 0;
  if (hopeless) process.exitCode = EXIT.ruleBroken;
  return [
    `${week.name}: ${Object.entries(counts)
      .map(([noun, count]) => plural(count, noun))
      .join(", ")}.`,
    ...demandByDay(week).map(({day, nurses, capacity, fixed, flexible}) => {
      const care = `${Math.round(fixed)} min of care fixed and about ${Math.round(flexible)} flexible`;
      return `  ${day}: ${care}, against ${capacity} min from ${plural(nurses, "nurse")}`;
    }),
    ...(week.version >= 3
      ? []
      : [
          `No plan can have f below ${bound.f.toFixed(2)} (u ${bound.u.toFixed(2)}, loyalty ${bound.loyalty}, w ${bound.w.toFixed(2)}).`,
          hopeless
            ? `So no plan can keep the limit of ${week.maxOvertimeMinutes} min of overtime.`
            : "Every service can be placed."
        ])
  ];
}

function verify(week: Week, data: unknown, audited: AuditOptions | undefined): string[] {
  const verdicts = checkPlans(week, data);
  const notice = recordNotice(data, week);
  if (notice) tell(notice);
  new Set(verdicts.flatMap(({notices}) => notices)).forEach((text) => tell(text));
  const bound = lowerBound(week).f;
  if (verdicts.some(({faults}) => faults.length > 0)) process.exitCode = EXIT.ruleBroken;
  const progress = slowProgress();
  return verdicts.flatMap(({plan, objectives, faults}, index) => {
    const label = verdicts.length > 1 ? `Plan ${index + 1}` : "The plan";
    const open = describeOpen(listedOpen(week, plan));
    if (faults.length > 0) return [...open, `${label} is not valid:`, ...faults.map((fault) => `  ${fault}`)];
    const gap = bound > 0 ? `, at most ${(100 * optimalityGap(objectives.f, bound)).toFixed(1)}% from optimal` : "";
    const onProgress = (share: number): void =>
      progress(`Auditing the risk: ${Math.floor((100 * (index + share)) / verdicts.length)}%`);
    return [
      ...open,
      `${label} is valid: ${describeObjectives(objectives, week)}${gap}`,
      ...lateness(week, plan),
      ...(audited ? audit(week, plan, {...audited, onProgress}) : [])
    ];
  });
}

function lateness(week: Week, plan: Plan): string[] {
  const late = week.timed ? lateVisits(week, plan) : [];
  if (late.length === 0) return [];
  return [
    `  Late: ${plural(late.length, "visit")}${late.length > MOST_NAMED ? `, of which these ${MOST_NAMED} are the latest` : ""}`,
    ...late.slice(0, MOST_NAMED).map((visit) => `    ${describeLateness(week, visit)}`)
  ];
}

function audit(week: Week, plan: Plan, options: AuditOptions): string[] {
  const {cost, tours, visits} = auditPlan(week, plan, options);
  const nameTour = (slot: number): string =>
    `${week.nurses[nurseOf(week, slot)].id} on ${week.days[dayOf(week, slot)]}`;
  const atRisk = visits.filter(({lateChance}) => lateChance >= 0.01);
  const percent = (chance: number): string => `${(100 * chance).toFixed(1)}%`;
  const [mean, low, high, p95] = [cost.mean, cost.low, cost.high, cost.p95].map((value) => value.toFixed(2));
  return [
    `  Cost over ${plural(cost.count, "scenario")}: mean ${mean} (95% interval ${low} to ${high}), 95th percentile ${p95}`,
    `  Mean of the worst ${percent(1 - levelOf(options.risk))} (CVaR): ${cost.cvar.toFixed(2)}`,
    `  Chance of overtime: ${percent(cost.overtimeChance)} in the week`,
    ...tours
      .filter(({overtimeChance}) => overtimeChance >= 0.01)
      .map(({slot, overtimeChance}) => `    ${nameTour(slot)}: ${percent(overtimeChance)}`),
    ...(visits.length > 0
      ? [
          `  Chance of starting late: 1% or more for ${atRisk.length} of ${plural(visits.length, "visit")} with a window`
        ]
      : []),
    ...atRisk.map(
      ({service, slot, lateChance}) => `    ${week.services[service].id}, ${nameTour(slot)}: ${percent(lateChance)}`
    )
  ];
}
