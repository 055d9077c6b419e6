import { LitElement, type PropertyValues, type TemplateResult } from 'lit';
import type { Problem, Schedule, SolveOptions } from 'shopwright';
import { define } from './define.js';
import type { PlannerEvents, ShopwrightPlanner } from './element-api.js';
import { Intake } from './state/intake.js';
import { UNTITLED } from './state/plan.js';
import { Session, type Observer } from './state/session.js';
import { download } from './state/source.js';
import { DropTarget } from './views/drop-target.js';
import { plannerStyles, plannerView } from './views/planner-view.js';

const ignore = (): void => {};

/** `<shopwright-planner>`. What is public is listed in `ShopwrightPlanner`; the rest serves our own page. */
export class Planner extends LitElement implements Omit<ShopwrightPlanner, 'addEventListener'> {
  static override styles = plannerStyles;
  static override properties = {
    // Listed so that Lit takes over values that were set before the element was defined.
    problem: { attribute: false, noAccessor: true },
    schedule: { attribute: false, noAccessor: true },
    src: { reflect: true },
    readonly: { type: Boolean, reflect: true },
    theme: { reflect: true },
  };

  declare src: string | undefined;
  declare readonly: boolean;
  declare theme: 'light' | 'dark' | undefined;

  private readonly observer: Observer = {
    updated: () => this.requestUpdate(),
    changed: (cause) => {
      const { problem, schedule } = this.session.plan ?? {};
      if (schedule) this.announced.add(schedule);
      if (problem) this.fire('change', { problem, schedule, cause });
    },
    selected: (selection) => this.fire('select', { ...selection, job: selection?.job ?? null }),
    progressed: (progress) => this.fire('progress', progress),
    failed: (error) => this.fire('error', error instanceof Error ? error : new Error(String(error))),
  };
  readonly session = new Session(this.observer);
  readonly intake = new Intake(this.session, this.observer);
  readonly drops = new DropTarget(this);
  /** What was set through the properties, until it has been judged. */
  private given?: { problem?: Problem; schedule?: Schedule };
  private givenIsFresh = false;
  private readonly announced = new WeakSet<Schedule>();

  constructor() {
    super();
    this.readonly ??= false;
  }

  get problem(): Problem | undefined {
    return (this.given ?? this.session.plan)?.problem;
  }

  set problem(problem: Problem | undefined) {
    if ((problem ?? undefined) === this.problem) return;
    // A schedule that was set just before, or that waits for a problem, belongs to this one.
    const keeps = this.givenIsFresh || !this.problem;
    this.give({ problem: problem ?? undefined, schedule: keeps ? this.given?.schedule : undefined });
  }

  get schedule(): Schedule | undefined {
    return (this.given ?? this.session.plan)?.schedule;
  }

  set schedule(schedule: Schedule | undefined) {
    if ((schedule ?? undefined) === this.schedule) return;
    // A framework may hand back, a moment late, a schedule that `change` gave it.
    if (schedule && !this.given && this.session.run?.running && this.announced.has(schedule)) return;
    this.give({ problem: this.problem, schedule: schedule ?? undefined });
  }

  load(file: Blob | ArrayLike<Blob>): Promise<void> {
    const files = typeof file === 'object' && file && 'length' in file ? Array.from(file) : [file];
    if (!files.every((each) => typeof each?.arrayBuffer === 'function')) {
      return Promise.reject(
        new TypeError('`load` takes a File or a list of them. For an object, set `problem`.'),
      );
    }
    return this.receive(files, false);
  }

  receive(files: readonly Blob[], updates: boolean): Promise<void> {
    this.forgetGiven();
    const label = files.length > 1 ? 'The files' : (files[0] as File | undefined)?.name || 'The file';
    return this.intake.load(label, files, updates);
  }

  async solve(options?: SolveOptions): Promise<Schedule> {
    // Properties and `src` that were set just before this call come first.
    if (this.isConnected && this.isUpdatePending) this.performUpdate();
    this.openGiven();
    const waits = this.intake.busy !== undefined;
    this.intake.halted = false;
    if (waits) await this.intake.settled();
    const solving = this.session.solve(options);
    if (waits && this.intake.halted) this.stop();
    return solving;
  }

  stop(): void {
    this.intake.halted = true;
    this.session.run?.stop();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.isConnected || this.stop());
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('src') || !this.src) return;
    this.forgetGiven();
    this.intake.load('The file', download(this.src)).catch(ignore);
  }

  protected override render(): TemplateResult {
    return plannerView({
      session: this.session,
      intake: this.intake,
      readonly: this.readonly,
      dragging: this.drops.active,
      load: (files) => void this.load(files).catch(ignore),
    });
  }

  private give(given: { problem?: Problem; schedule?: Schedule }): void {
    this.given = given;
    this.givenIsFresh = true;
    queueMicrotask(() => this.openGiven());
  }

  private forgetGiven(): void {
    [this.given, this.givenIsFresh] = [undefined, false];
  }

  private openGiven(): void {
    const { given, session, intake } = this;
    if (!given || !this.givenIsFresh) return;
    this.givenIsFresh = false;
    const { problem, schedule } = given;
    if (!problem) {
      intake.cancel();
      return session.close();
    }
    const name = (typeof problem.name === 'string' && problem.name) || UNTITLED;
    const kept = problem === session.plan?.problem ? session.plan : { name, settings: {} };
    const done = (): void => {
      if (this.given === given) this.given = undefined;
    };
    intake.open({ ...kept, problem, schedule }).then(done, done);
  }

  private fire<Type extends keyof PlannerEvents>(type: Type, detail: PlannerEvents[Type]['detail']): void {
    // An `error` that reached the window would be taken for an uncaught exception.
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: type !== 'error' }));
  }
}

define('shopwright-planner', Planner);
