import type { Plan } from '../state/plan.js';
import { newId, type Library, type Stored } from './library.js';

/** The least time between two saves, and so about the most that a killed tab loses. */
const PAUSE_MS = 400;

/** Keeps one open plan saved as it changes. */
export class Autosave {
  id: string;
  latest: Plan;
  private revision: number;
  private saved?: Plan;
  /** Set once the plan has had to go on as a copy. */
  private name?: string;
  private writing?: Promise<void>;

  /** `forked` is called when another tab has changed the plan, and this one has gone on under a new id. */
  constructor(
    private readonly library: Library,
    source: Stored | { plan: Plan; entry?: undefined },
    private readonly forked: (name: string) => void,
  ) {
    this.latest = source.plan;
    this.id = source.entry?.id ?? newId();
    this.revision = source.entry?.revision ?? 0;
    this.saved = source.entry && source.plan;
  }

  get pending(): boolean {
    return this.saved !== this.latest;
  }

  /** Resolves when everything given so far is saved. */
  save(plan = this.latest): Promise<void> {
    this.latest = plan;
    return (this.writing ??= this.write().finally(() => (this.writing = undefined)));
  }

  private async write(): Promise<void> {
    while (this.pending) {
      const plan = this.latest;
      const named = { ...plan, name: this.name ?? plan.name };
      const outcome = await this.library.save(
        this.id,
        named,
        this.revision,
        plan.problem === this.saved?.problem,
      );
      if (outcome === 'conflict') {
        [this.id, this.revision, this.name] = [newId(), 0, `${named.name} (copy)`];
        this.forked(this.name);
        continue;
      }
      [this.saved, this.revision] = [plan, outcome];
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  }
}
