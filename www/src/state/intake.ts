import { InputError, type Issue, type Problem, type ReadOptions } from 'shopwright';
import { isTable, readFiles } from '../import/index.js';
import { refusal } from './faults.js';
import { isPlanFile, readPlan } from './plan-file.js';
import { UNTITLED, type Plan } from './plan.js';
import type { Observer, Session } from './session.js';

export interface LoadedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Where the columns that a user corrected are kept, by the headers of the file. */
export interface MappingMemory {
  get(key: string): Promise<ReadOptions | undefined>;
  set(key: string, options: ReadOptions): Promise<void>;
}

/** Tables, with how they were read or why they could not be. */
export interface Tables {
  readonly files: LoadedFile[];
  readonly options: ReadOptions;
  readonly issues: Issue[];
}

/** A file past this is refused before it is read into memory. A plan file holds a schedule too. */
const MOST_BYTES = 250e6;

function memoryInRam(): MappingMemory {
  const mappings = new Map<string, ReadOptions>();
  return {
    get: async (key) => mappings.get(key),
    set: async (key, options) => void mappings.set(key, options),
  };
}

function nameOf(problem: Problem, files: readonly LoadedFile[]): string {
  return problem.name || files[0]?.name.replace(/\.[a-z]+$/i, '') || UNTITLED;
}

async function contentOf(blob: Blob): Promise<LoadedFile> {
  const { name = '' } = blob as Partial<File>;
  if (blob.size > MOST_BYTES) {
    throw refusal(
      'too-large',
      name,
      `This file is over ${MOST_BYTES / 1e6} MB. Export fewer orders, and try again.`,
    );
  }
  const buffer = await blob.arrayBuffer().catch(() => {
    throw refusal(
      'unreadable',
      name,
      'This could not be read. If it is a folder, choose the files inside it.',
    );
  });
  return { name, bytes: new Uint8Array(buffer) };
}

function planIn(files: readonly LoadedFile[]): Plan | undefined {
  for (const { name, bytes } of files) {
    const decoder = new TextDecoder();
    if (!decoder.decode(bytes.subarray(0, 64)).trimStart().startsWith('{')) continue;
    const text = decoder.decode(bytes);
    if (!isPlanFile(text)) continue;
    if (files.length > 1)
      throw refusal('several-files', name, 'A plan file is whole in itself. Open it on its own.');
    return readPlan(text, name);
  }
  return undefined;
}

/** Brings files and plans into a session. Of several on their way, the last one asked for wins. */
export class Intake {
  memory = memoryInRam();
  /** What is being opened. */
  busy?: string;
  /** The tables behind the open plan. */
  source?: Tables;
  /** Tables that are on show for the user to correct. */
  review?: Tables;
  /** Stop came while something was being opened, so no solve starts by itself. */
  halted = false;
  private latest: Promise<unknown> = Promise.resolve();
  private turn = 0;

  constructor(
    private readonly session: Session,
    private readonly observer: Observer,
  ) {}

  /** Waits for whatever is being opened, and rejects if that is refused. */
  async settled(): Promise<void> {
    while (this.busy !== undefined) await this.latest;
  }

  /** Opens files, and solves them unless they hold a schedule. With `updates`, tables of the open shop update it. */
  load(label: string, blobs: readonly Blob[] | Promise<readonly Blob[]>, updates = false): Promise<void> {
    return this.attempt(label, async (isLatest) => {
      const files = await Promise.all((await blobs).map(contentOf));
      const plan = planIn(files);
      if (plan) return this.arrival(plan);
      try {
        const reading = await readFiles(files, this.memory);
        const update = updates && reading.isTable && (await this.update(files, reading.problem));
        if (update) return update;
        const source = reading.isTable ? { files, options: reading.options, issues: [] } : undefined;
        return await this.arrival(
          { name: nameOf(reading.problem, files), problem: reading.problem, settings: {} },
          reading.notes,
          source,
        );
      } catch (error) {
        if (error instanceof InputError && isTable(files) && isLatest())
          this.review = { files, options: {}, issues: error.issues };
        throw error;
      }
    });
  }

  /** Opens the tables under review as the user has corrected them. */
  confirm({
    problem,
    notes,
    options,
  }: {
    problem: Problem;
    notes: string[];
    options: ReadOptions;
  }): Promise<void> {
    const files = this.review?.files ?? [];
    const name = nameOf(problem, files);
    return this.attempt(name, () =>
      this.arrival({ name, problem, settings: {} }, notes, { files, options, issues: [] }),
    );
  }

  /** Opens a shop of one machine and one job, to be edited. */
  startBlank(): Promise<void> {
    const today = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
    const problem = {
      start: today,
      timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
      resources: [{ id: 'Machine' }],
      jobs: [{ id: 'Job', operations: [{ id: 'Step', duration: 60, needs: ['Machine'] }] }],
    };
    const opening = this.attempt('A new shop', () =>
      this.arrival({ name: 'New shop', problem, settings: {} }),
    );
    return opening.then(() => this.session.show('editor'));
  }

  /** Opens a plan as it is, with no event and no solve. */
  open(plan: Plan): Promise<void> {
    return this.attempt(plan.name, async () => {
      const open = await this.session.prepare(plan);
      return () => {
        this.source = undefined;
        open();
      };
    });
  }

  showReview(tables: Tables | undefined): void {
    this.review = tables;
    this.observer.updated();
  }

  /** Gives up on whatever is being opened. */
  cancel(): void {
    this.turn++;
    this.busy = this.review = undefined;
    this.observer.updated();
  }

  private async update(files: LoadedFile[], incoming: Problem): Promise<(() => void) | undefined> {
    const { session } = this;
    const open = session.plan?.problem;
    const { isSameShop, merge } = await import('../edits/merge.js');
    if (!open || !isSameShop(open, incoming)) return undefined;
    // Read again on the plan's own clock, so that plain numbers mean the same in both.
    const { start, timeZone, timeUnit = 'minute' } = open;
    const reading = await readFiles(files, this.memory, { start, timeZone, timeUnit });
    let notes: string[] = [];
    await session.edit('Update the orders', (plan) => {
      const merged = merge(plan.problem, reading.problem);
      ({ notes } = merged);
      return { ...plan, problem: merged.problem };
    });
    return () => session.tell([...notes, ...reading.notes]);
  }

  private async arrival(plan: Plan, notes?: readonly string[], source?: Tables): Promise<() => void> {
    const open = await this.session.prepare(plan, notes);
    return () => {
      this.source = source;
      open();
      this.observer.changed('load');
      if (!plan.schedule && !this.session.run && !this.halted) this.session.improve();
    };
  }

  private attempt(label: string, prepare: (isLatest: () => boolean) => Promise<() => void>): Promise<void> {
    this.cancel();
    const { turn } = this;
    const isLatest = (): boolean => turn === this.turn;
    this.busy = label;
    this.halted = false;
    this.session.dismiss('fault');
    const outcome = prepare(isLatest).then(
      (open) => {
        if (!isLatest()) return;
        this.busy = undefined;
        open();
      },
      (error: unknown) => {
        if (!isLatest()) return;
        this.busy = undefined;
        const kept = this.session.plan ? ' The open plan is unchanged.' : '';
        this.session.fail(`${label} could not be opened.${kept}`, error);

        throw error;
      },
    );
    return (this.latest = outcome);
  }
}
