import { check, solve, timeline, type Progress, type Schedule, type SolveOptions } from 'shopwright';
import { faultOf, type Fault } from './faults.js';
import { aimed, DEFAULT_TIME_LIMIT, type Plan, type Settings } from './plan.js';
import { Report, type Backdrop, type Judgement } from './report.js';
import { Run } from './run.js';

export type Cause = 'load' | 'solve' | 'settings';

export interface Observer {
  /** Anything on show is different. */
  updated(): void;
  changed(cause: Cause): void;
  progressed(progress: Progress): void;
  failed(error: unknown): void;
}

/** Closed time is asked for this far past a plan's end, so that one answer serves a whole solve. */
const LOOK_AHEAD = 1.5;

/** What a timeline covers by default, where there is no horizon. */
const YEAR_SECONDS = 365 * 86_400;

function endOf(schedule: Schedule): number {
  return schedule.operations.reduce((end, operation) => Math.max(end, operation.end), 0);
}

/** The open plan and its solve. The views read it, and change it only through these methods. */
export class Session {
  plan?: Plan;
  /** What was assumed when the plan was read. */
  notes: readonly string[] = [];
  backdrop?: Backdrop;
  report?: Report;
  run?: Run;
  fault?: Fault;
  private judgement: Judgement = {};
  private widening = false;

  constructor(private readonly observer: Observer) {}

  /** Judges a plan without touching the open one. The function returned then opens it. */
  async prepare(plan: Plan, notes: readonly string[] = []): Promise<() => void> {
    const problem = aimed(plan);
    // Its own word on its measures and violations is not taken: the schedule may have been edited.
    const judgement = plan.schedule ? await check(problem, plan.schedule) : {};
    const to = plan.schedule && endOf(plan.schedule) * LOOK_AHEAD;
    const known = await timeline(plan.problem, { to });
    const backdrop = { timeline: known, covered: to ?? known.horizon ?? YEAR_SECONDS / known.unitSeconds };
    return () => {
      this.close();
      [this.plan, this.notes, this.backdrop, this.judgement] = [plan, notes, backdrop, judgement];
      this.rebuild();
    };
  }

  close(): void {
    this.run?.stop();
    this.plan = this.backdrop = this.report = this.run = this.fault = undefined;
    this.notes = [];
    this.observer.updated();
  }

  /** Takes the place of any solve that is running, which then resolves with its own best. */
  async solve(options: SolveOptions = {}): Promise<Schedule> {
    if (!this.plan) throw new Error('There is nothing to solve. Set `problem` or call `load` first.');
    const { problem, settings } = this.plan;
    const { signal, onProgress } = options;
    const objective = 'objective' in options ? options.objective : settings.objective;
    const timeLimit =
      options.timeLimit ??
      (options.iterations === undefined ? (settings.timeLimit ?? DEFAULT_TIME_LIMIT) : undefined);
    const continues =
      options.from && options.from === this.plan.schedule && objective === this.run?.objective;
    this.run?.stop();
    const run = (this.run = new Run(timeLimit, objective, continues ? this.run : undefined));
    this.fault = undefined;
    this.observer.updated();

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
          if (progress.schedule) this.accept(progress.schedule, objective);
          this.observer.progressed(progress);
          this.observer.updated();
        },
      });
      if (this.run === run) this.accept(schedule, objective);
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
  async improve(options: SolveOptions = {}): Promise<void> {
    const { run } = this;
    if (run?.running) {
      // Its best may be newer than the schedule on screen.
      run.stop();
      await run.ended;
      if (this.run !== run) return;
    }
    await this.solve({ from: this.plan?.schedule, ...options }).catch(() => {});
  }

  adjust(settings: Settings): void {
    if (!this.plan) return;
    this.plan = { ...this.plan, settings: { ...this.plan.settings, ...settings } };
    this.observer.changed('settings');
    this.observer.updated();
  }

  fail(title: string, error: unknown): void {
    this.fault = faultOf(title, error);
    this.observer.failed(error);
    this.observer.updated();
  }

  dismiss(what: 'fault' | 'notes'): void {
    if (what === 'fault') this.fault = undefined;
    else this.notes = [];
    this.observer.updated();
  }

  /** The objective is kept with the schedule that it led to, so that the two always agree. */
  private accept(schedule: Schedule, objective: Settings['objective']): void {
    if (!this.plan || this.plan.schedule === schedule) return;
    this.plan = { ...this.plan, schedule, settings: { ...this.plan.settings, objective } };
    this.judgement = schedule;
    this.rebuild();
    this.observer.changed('solve');
  }

  private rebuild(): void {
    const { plan, backdrop } = this;
    this.report =
      plan?.schedule && backdrop && new Report(plan.problem, plan.schedule, backdrop, this.judgement);
    this.observer.updated();
    if (this.report && this.report.end > this.report.covered && !this.widening) void this.widen(this.report);
  }

  private async widen({ problem, end, timeline: known }: Report): Promise<void> {
    const covered = end * LOOK_AHEAD;

    this.widening = true;
    let wider = known;
    try {
      wider = await timeline(problem, { to: covered });
    } catch (error) {
      this.fail('Closed time could not be drawn.', error);
    }
    this.widening = false;
    if (this.plan?.problem === problem) this.backdrop = { timeline: wider, covered };
    this.rebuild();
  }
}
