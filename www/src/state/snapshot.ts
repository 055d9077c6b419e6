import { check, solve, timeline, type Problem, type Schedule } from 'shopwright';
import { aimed, type Plan } from './plan.js';
import { Report, type Backdrop, type Judgement } from './report.js';

/** A plan with all that is worked out from it: one step of the history. */
export interface Snapshot {
  readonly plan: Plan;
  readonly backdrop: Backdrop;
  readonly report?: Report;
  /** The plan as it stood before the edits that the next replan answers. */
  readonly settled?: Report;
  /** What the last replan is compared with. */
  readonly replanned?: Report;
}

/** Closed time is asked for this far past a plan's end, so that one answer serves a whole solve. */
const LOOK_AHEAD = 1.5;

/** What a timeline covers by default, where there is no horizon. */
const YEAR_SECONDS = 365 * 86_400;

export async function backdropOf(problem: Problem, schedule?: Schedule): Promise<Backdrop> {
  const to = schedule && schedule.operations.reduce((last, { end }) => Math.max(last, end), 0) * LOOK_AHEAD;
  const known = await timeline(problem, { to });
  return { timeline: known, covered: to ?? known.horizon ?? YEAR_SECONDS / known.unitSeconds };
}

export function snapshotOf(plan: Plan, backdrop: Backdrop, judgement: Judgement): Snapshot {
  const report = plan.schedule && new Report(plan.problem, plan.schedule, backdrop, judgement);
  return { plan, backdrop, report };
}

/** Schedules that the engine has just made, and so has judged. Any other's word on itself is not taken. */
const judged = new WeakMap<Schedule, Problem>();

export function trusted(problem: Problem, schedule: Schedule): Schedule {
  judged.set(schedule, problem);
  return schedule;
}

/** Rejects with an `InputError` if the plan is bad. */
export async function judge(plan: Plan, earlier?: Snapshot): Promise<Snapshot> {
  const { problem, schedule } = plan;
  const isJudged = schedule && judged.get(schedule) === problem;
  if (schedule) judged.delete(schedule);
  const judgement = !schedule || isJudged ? (schedule ?? {}) : await check(aimed(plan), schedule);
  const backdrop = earlier?.plan.problem === problem ? earlier.backdrop : await backdropOf(problem, schedule);
  return snapshotOf(plan, backdrop, judgement);
}

/** The plan with its schedule brought in line with its problem, moving as little as it can. */
export async function repair(plan: Plan): Promise<Plan> {
  const schedule = await solve(aimed(plan), { from: plan.schedule, iterations: 0, workers: 1, seed: 0 });
  return { ...plan, schedule: trusted(plan.problem, schedule) };
}

/** The report of a variant of a plan. */
export async function reportOf(plan: Plan & { schedule: Schedule }): Promise<Report> {
  const { problem, schedule } = plan;
  return new Report(
    problem,
    schedule,
    await backdropOf(problem, schedule),
    await check(aimed(plan), schedule),
  );
}
