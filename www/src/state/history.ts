const MOST_STEPS = 100;

interface Step<State> {
  readonly label: string;
  readonly state: State;
}

/** The states to go back and forward to. `weigh` gives a state's share of the memory that they may take together. */
export class History<State> {
  private past: Step<State>[] = [];
  private future: Step<State>[] = [];

  constructor(private readonly weigh: (state: State) => number) {}

  /** What undo would take back. */
  get undoable(): string | undefined {
    return this.past.at(-1)?.label;
  }

  get redoable(): string | undefined {
    return this.future.at(-1)?.label;
  }

  /** Notes the state that a change is about to replace. */
  record(label: string, state: State): void {
    this.past.push({ label, state });
    this.future = [];
    const affordable = Math.max(1, Math.min(MOST_STEPS, Math.floor(1 / this.weigh(state))));
    this.past = this.past.slice(-affordable);
  }

  /** Trades the present state for the one before or after it. */
  travel(direction: 'undo' | 'redo', present: State): Step<State> | undefined {
    const [from, to] = direction === 'undo' ? [this.past, this.future] : [this.future, this.past];
    const step = from.pop();
    if (step) to.push({ label: step.label, state: present });
    return step;
  }

  clear(): void {
    [this.past, this.future] = [[], []];
  }
}
