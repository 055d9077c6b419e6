/** A job, or one of its operations, or one batch of that. */
export interface Work {
  readonly job: string;
  readonly op?: string;
  readonly batch?: number;
}

/** Work, or else a resource. */
export interface Selection extends Partial<Work> {
  readonly resource?: string;
}

export type Tab =
  | 'gantt'
  | 'jobs'
  | 'operations'
  | 'load'
  | 'figures'
  | 'changes'
  | 'answers'
  | 'scenarios'
  | 'editor'
  | 'race';

/** What opens beside the tabs. */
export type Aside = 'events' | 'why' | 'move';

const ASIDES: readonly string[] = ['events', 'why', 'move'] satisfies Aside[];

/** What the user is looking at. It goes by ids, so it outlasts a change of the plan, and none of it is saved. */
export abstract class Focus {
  selection?: Selection;
  highlighted?: { readonly operations: readonly Work[]; readonly label: string };
  tab: Tab = 'gantt';
  aside?: Aside;
  /** Why the last move could not be made. */
  refusal?: string;
  /** The remedies are to be tried as soon as their panel is there. */
  wantsCure = false;

  constructor(private readonly watcher: { updated(): void; selected(selection?: Selection): void }) {}

  select(selection: Selection | undefined): void {
    if (!selection && !this.selection) return;
    this.selection = selection;
    this.highlighted = undefined;
    this.watcher.selected(selection);
    this.watcher.updated();
  }

  /** Lights these operations and dims the rest, until the schedule changes. */
  highlight(operations: readonly Work[], label = 'Highlighted'): void {
    this.highlighted = operations.length ? { operations, label } : undefined;
    this.watcher.updated();
  }

  show(place: Tab | Aside): void {
    if (ASIDES.includes(place)) this.aside = place as Aside;
    else this.tab = place as Tab;
    this.watcher.updated();
  }

  askForCure(): void {
    this.wantsCure = true;
    this.aside = undefined;
    this.show('answers');
  }

  refuse(why: string | undefined): void {
    this.refusal = why;
    this.watcher.updated();
  }

  closeAside(): void {
    this.aside = undefined;
    this.watcher.updated();
  }

  protected resetFocus(): void {
    this.select(undefined);
    this.highlighted = this.aside = this.refusal = undefined;
    this.tab = 'gantt';
  }
}
