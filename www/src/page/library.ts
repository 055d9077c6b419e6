import type { MappingMemory } from '../state/intake.js';
import { operationCount, type Plan } from '../state/plan.js';
import { openDatabase, PLAN_STORES, troubleOf, type Database, type Entry } from './database.js';
import { jsonText } from './json-text.js';

export interface Stored {
  readonly entry: Entry;
  readonly plan: Plan;
}

export function newId(): string {
  // `randomUUID` is missing from pages that are served over plain HTTP.
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
}

/** The user's plans. Those that storage will not take are held in memory, so that work can go on. */
export class Library {
  /** Newest first. */
  entries: Entry[] = [];
  /** Why storage failed, for as long as it does. */
  trouble?: string;
  readonly unsaved = new Map<string, Stored>();
  private database?: Promise<Database>;
  private readonly tabs = new BroadcastChannel('shopwright-plans');

  /** A mapping that cannot be stored costs only a second correction, so its failure is not told. */
  readonly mappings: MappingMemory = {
    get: (key) =>
      this.connect()
        .then((database) => database.get('mappings', key))
        .catch(() => undefined),
    set: (key, options) =>
      this.connect()
        .then((database) => database.put('mappings', options, key))
        .then(
          () => {},
          () => {},
        ),
  };

  constructor(private readonly updated: () => void) {
    this.tabs.onmessage = () => void this.refresh();
  }

  async refresh(): Promise<void> {
    const stored = (await this.attempt((database) => database.getAll('entries'))) ?? [];
    const held = [...this.unsaved.values()].map(({ entry }) => entry);
    this.entries = [...held, ...stored.filter(({ id }) => !this.unsaved.has(id))].sort(
      (a, b) => b.savedAt - a.savedAt,
    );
    this.updated();
  }

  async get(id: string): Promise<Stored | undefined> {
    return (
      this.unsaved.get(id) ??
      this.attempt(async (database) => {
        const reading = database.transaction(PLAN_STORES);
        const [entry, problem, result] = await Promise.all([
          reading.objectStore('entries').get(id),
          reading.objectStore('problems').get(id),
          reading.objectStore('results').get(id),
        ]);
        if (!entry || !problem || !result) return undefined;
        return { entry, plan: { name: entry.name, problem: JSON.parse(problem), ...JSON.parse(result) } };
      })
    );
  }

  /**
   * Saves over `revision` and gives the new one, or `conflict` when another tab has saved since.
   * `sameProblem` spares writing a large problem again for each better schedule.
   */
  async save(id: string, plan: Plan, revision: number, sameProblem = false): Promise<number | 'conflict'> {
    const { name, problem, schedule, settings, scenarios } = plan;
    const entry = {
      id,
      name,
      revision,
      savedAt: Date.now(),
      jobs: problem.jobs.length,
      operations: operationCount(problem),
    };
    const outcome = await this.attempt(async (database) => {
      const problemText = sameProblem && !this.unsaved.has(id) ? undefined : await jsonText(problem, 'jobs');
      const scheduleField = schedule ? `,"schedule":${await jsonText(schedule, 'operations')}` : '';
      const writing = database.transaction(PLAN_STORES, 'readwrite');
      const write = async (): Promise<number | 'conflict'> => {
        const before = await writing.objectStore('entries').get(id);
        if (before && before.revision !== revision) return 'conflict';
        await Promise.all([
          // Another tab may have deleted the plan, problem and all.
          before && !problemText
            ? undefined
            : writing.objectStore('problems').put(problemText ?? JSON.stringify(problem), id),
          writing
            .objectStore('results')
            .put(`${JSON.stringify({ settings, scenarios }).slice(0, -1)}${scheduleField}}`, id),
        ]);
        // Last, so that no entry is ever without its plan. Another tab may have renamed it.
        await writing
          .objectStore('entries')
          .put({ ...entry, name: before?.name ?? name, revision: revision + 1 }, id);
        return revision + 1;
      };
      return (await Promise.all([write(), writing.done]))[0];
    });
    if (outcome === undefined) this.unsaved.set(id, { entry, plan });
    else this.unsaved.delete(id);
    if (outcome !== undefined && !this.unsaved.size) this.trouble = undefined;
    await this.announce();
    return outcome ?? revision;
  }

  async rename(id: string, name: string): Promise<void> {
    const held = this.unsaved.get(id);
    if (held) this.unsaved.set(id, { entry: { ...held.entry, name }, plan: { ...held.plan, name } });
    await this.attempt(async (database) => {
      const { store, done } = database.transaction('entries', 'readwrite');
      const entry = await store.get(id);
      await Promise.all([entry && store.put({ ...entry, name }, id), done]);
    });
    await this.announce();
  }

  async copy(id: string): Promise<void> {
    const plan = (await this.get(id))?.plan;
    if (plan) await this.save(newId(), { ...plan, name: `${plan.name} (copy)` }, 0);
  }

  /** Deletes a plan, and gives the function that brings it back. */
  async remove(id: string): Promise<() => Promise<unknown>> {
    const stored = await this.get(id);
    this.unsaved.delete(id);
    await this.attempt(async (database) => {
      const writing = database.transaction(PLAN_STORES, 'readwrite');
      await Promise.all([...PLAN_STORES.map((store) => writing.objectStore(store).delete(id)), writing.done]);
    });
    await this.announce();
    // Under a new id, since a tab that still had it open may have saved it again by then.
    return async () => stored && this.save(newId(), stored.plan, 0);
  }

  private announce(): Promise<void> {
    this.tabs.postMessage(null);
    return this.refresh();
  }

  private connect(): Promise<Database> {
    const forget = (): void => (this.database = undefined);
    this.database ??= openDatabase(forget);
    this.database.catch(forget);
    return this.database;
  }

  private async attempt<Result>(
    action: (database: Database) => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return await action(await this.connect());
    } catch (error) {
      this.trouble = troubleOf(error);
      return undefined;
    }
  }
}
