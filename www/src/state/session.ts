import { solve, type Moment, type Progress, type Schedule, type SolveOptions } from 'shopwright';
import type { ChangeDetail } from '../element-api.js';
import { faultOf, type Fault } from './faults.js';
import { Focus, type Selection } from './focus.js';
import { History } from './history.js';
import { DEFAULT_TIME_LIMIT, type Plan, type Settings } from './plan.js';
import type { Backdrop, Report } from './report.js';
import { Run } from './run.js';
import { backdropOf, judge, repair, snapshotOf, type Snapshot } from './snapshot.js';

export interface Observer {
  /** Anything on show is different. */
  updated(): void;
  changed(cause: ChangeDetail['cause']): void;
  selected(selection?: Selection): void;
  progressed(progress: Progress): void;
  failed(error: unknown): void;
}

/** The history keeps no more scheduled operations than this. */
const REMEMBERED = 1e6;

/** The open plan, its history and its solve. The views read it, and change it only through these methods. */
export class Session extends Focus {
  /** Counts the plans opened. An edit makes a new plan and problem, but leaves this. */
  opened = 0;
  /** What was assumed when the plan was read. */
  notes: readonly string[] = [];
  run?: Run;
  fault?: Fault;
  state?: Snapshot;
  /** The last change, and the plan before it, for the key figures to show what it did. */
  last?: { readonly label: string; readonly before?: Report };
  readonly history = new History<Snapshot>(({ report }) => (report?.operations.length ?? 0) / REMEMBERED);
  /** Changes take turns, so that each starts from the one before. */
  private turns: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  /** Counts the solves asked for, so that the last one wins. */
  private asked = 0;
  private widening = false;

  constructor(private readonly observer: Observer) {
    super(observer);
  }

  get plan(): Plan | undefined {
    return this.state?.plan;
  }

  get backdrop(): Backdrop | undefined {
    return this.state?.backdrop;
  }

  get report(): Report | undefined {
    return this.state?.report;
  }

  /** Judges a plan without touching the open one. The function returned then opens it. */
  async prepare(plan: Plan, notes: readonly string[] = []): Promise<() => void> {
    const state = await judge(plan);
    return () => {
      // A portal that sets another schedule for the same problem is still showing the same shop.
      if (plan.problem === this.plan?.problem) this.forget();
      else this.close();
      this.notes = notes;
      this.put(state);
    };
  }

  close(): void {
    this.forget();
    this.opened++;
    this.resetFocus();
    this.observer.updated();
  }

  /**
   * One undoable change. A new problem with the old schedule has that schedule repaired. Either being new ends
   * a running solve. If the result is bad, this rejects with the `InputError` and nothing changes.
   * `settles` is for a change that is the planner's own choice, rather than news for the next replan to answer.
   */
  edit(label: string, change: (plan: Plan) => Plan | Promise<Plan>, settles = false): Promise<void> {
    const { opened } = this;
    return this.inTurn(async () => {
      const before = this.state;
      if (!before || opened !== this.opened) return;
      let plan = await change(before.plan);
      if (plan === before.plan) return;
      const [sameProblem, sameSchedule] = [
        plan.problem === before.plan.problem,
        plan.schedule === before.plan.schedule,
      ];
      let next = { ...before, plan };
      if (!sameProblem || !sameSchedule) {
        if (sameSchedule) plan = await repair(plan);
        const settled = settles ? undefined : (before.settled ?? before.report);
        next = { ...(await judge(plan, before)), settled };
      }
      if (opened !== this.opened || !this.state) return;
      if (next.report !== before.report) this.abandonRun();
      this.history.record(label, before);
      this.last = { label, before: before.report };
      this.put(next);
      this.observer.changed('edit');
    });
  }

  undo(): Promise<void> {
    return this.travel('undo');
  }

  redo(): Promise<void> {
    return this.travel('redo');
  }

  /** Takes the place of any solve that is running, which then resolves with its own best. */
  async solve(options: SolveOptions & { now?: Moment } = {}, replans = false): Promise<Schedule> {
    if (!this.state) throw new Error('There is nothing to solve. Set `problem` or call `load` first.');
    const { plan, report, settled = report } = this.state;
    const { signal, onProgress, now } = options;
    const problem = now === undefined ? plan.problem : { ...plan.problem, now };
    const objective = 'objective' in options ? options.objective : plan.settings.objective;
    const timeLimit =
      options.timeLimit ??
      (options.iterations === undefined ? (plan.settings.timeLimit ?? DEFAULT_TIME_LIMIT) : undefined);
    const continues =
      !replans && options.from && options.from === plan.schedule && objective === this.run?.objective;
    this.asked++;
    this.run?.stop();
    const run = (this.run = new Run(timeLimit, objective, continues ? this.run : undefined));
    this.fault = undefined;
    this.observer.updated();

    let accepted: Schedule | undefined;
    // In turn, so that an edit on its way lands first, and by ending the run keeps this from undoing it.
    const accept = (schedule: Schedule): Promise<void> =>
      this.inTurn(async () => {
        const known = this.plan?.problem === problem ? this.backdrop : undefined;
        const backdrop = known ?? (await backdropOf(problem, schedule));
        const { state } = this;
        if (this.run !== run || !state || schedule === accepted) return;
        if (!accepted) {
          const label = replans ? 'Replan' : 'Solve';
          this.history.record(label, state);
          this.last = { label, before: replans ? settled : continues ? state.report : undefined };
          if (replans && settled) this.tab = 'changes';
        }
        accepted = schedule;
        // The objective is kept with the schedule that it led to, so that the two always agree.
        const solved = { ...state.plan, problem, schedule, settings: { ...state.plan.settings, objective } };
        const replanned = replans ? settled : state.replanned;
        this.put({ ...snapshotOf(solved, backdrop, schedule), replanned });
        this.observer.changed('solve');
      });

    const stop = (): void => run.stop();
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    try {
      const schedule = await solve(problem, {
        ...options,
        objective,
        timeLimit,
        signal: run.signal,
        onProgress: (progress) => {
          onProgress?.(progress);
          if (this.run !== run) return;
          run.record(progress);
          // What fails here fails again for the last schedule, and is told then.
          if (progress.schedule) accept(progress.schedule).catch(() => {});
          this.observer.progressed(progress);
          this.observer.updated();
        },
      });
      await accept(schedule);
      return schedule;
    } catch (error) {
      if (this.run === run)
        this.fail('The solve failed. The plan on screen is kept, and you can try again.', error);
      throw error;
    } finally {
      signal?.removeEventListener('abort', stop);
      run.end();
      this.observer.updated();
    }
  }

  /** Goes on from the schedule on screen, if there is one. A failure is shown, so nobody need wait. */
  async improve(options: SolveOptions & { now?: Moment } = {}, replans = false): Promise<void> {
    const { run, opened } = this;
    const asked = ++this.asked;
    if (run?.running || this.waiting) {
      // Its best may be newer than the schedule on screen.
      run?.stop();
      await run?.ended;
      await this.turns;
      if (opened !== this.opened || asked !== this.asked) return;
    }
    await this.solve({ from: this.plan?.schedule, ...options }, replans).catch(() => {});
  }

  /** Ends any solve, and waits until its best plan and every edit have landed. */
  async rest(): Promise<void> {
    this.run?.stop();
    await this.run?.ended;
    await this.turns;
  }

  /** Improves what lies after `now`, and shows the plans before and after. */
  replan(now?: Moment): Promise<void> {
    return this.improve({ now }, true);
  }

  adjust(settings: Settings): void {
    void this.inTurn(() => {
      if (!this.state) return;
      const { plan } = this.state;
      this.put({ ...this.state, plan: { ...plan, settings: { ...plan.settings, ...settings } } });
      this.observer.changed('settings');
    });
  }

  fail(title: string, error: unknown): void {
    this.fault = faultOf(title, error);
    this.observer.failed(error);
    this.observer.updated();
  }

  tell(notes: readonly string[]): void {
    this.notes = notes;
    this.observer.updated();
  }

  dismiss(what: 'fault' | 'notes'): void {
    if (what === 'fault') this.fault = undefined;
    else this.notes = [];
    this.observer.updated();
  }

  private inTurn(change: () => void | Promise<void>): Promise<void> {
    this.waiting++;
    const done = this.turns.then(change).finally(() => this.waiting--);
    this.turns = done.catch(() => {});
    return done;
  }

  private travel(direction: 'undo' | 'redo'): Promise<void> {
    return this.inTurn(() => {
      const { state } = this;
      const step = state && this.history.travel(direction, state);
      if (!step) return;
      this.abandonRun();
      this.last = { label: `${direction === 'undo' ? 'Undone' : 'Redone'}: ${step.label}` };
      this.put(step.state);
      this.observer.changed(direction);
    });
  }

  private abandonRun(): void {
    this.run?.stop();
    this.run = undefined;
  }

  private forget(): void {
    this.abandonRun();
    this.state = this.fault = this.last = undefined;
    this.notes = [];
    this.history.clear();
  }

  private put(state: Snapshot): void {
    const { report, plan } = state;
    if (plan.schedule !== this.plan?.schedule) this.highlighted = this.refusal = undefined;
    this.state = state;
    const { job, resource } = this.selection ?? {};
    const among = job === undefined ? plan.problem.resources : plan.problem.jobs;
    if (this.selection && !among.some(({ id }) => id === (job ?? resource))) this.select(undefined);
    this.observer.updated();
    if (report && report.end > report.covered && !this.widening) void this.widen(report);
  }

  private async widen({ problem, schedule }: Report): Promise<void> {
    this.widening = true;
    const backdrop = await backdropOf(problem, schedule).catch((error) =>
      this.fail('Closed time could not be drawn.', error),
    );
    this.widening = false;
    const { state } = this;
    if (!backdrop || !state?.report) return;
    const wider = state.plan.problem === problem && snapshotOf(state.plan, backdrop, state.report);
    this.put({ ...state, ...wider });
  }
}
