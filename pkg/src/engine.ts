// Compiles each module once, and lends out workers that have it loaded.

import { platform } from '#platform';
import { Crash, InputError, refusal } from './errors.js';
import type { Listener, Thread } from './platform/platform.js';
import { MODULE_OF, type Calls, type ModuleName, type Reply, type Request } from './protocol.js';

/** Where the package's other files are, when they are not beside its code. */
export interface Locations {
  /** `worker.js`; in Node, `node-worker.js`. */
  workerUrl?: string | URL;
  /** `solver.wasm` */
  wasmUrl?: string | URL;
  /** `analysis.wasm`, which moves work by hand, explains plans and runs the published methods. */
  analysisUrl?: string | URL;
  /** `tables.wasm`, which reads and writes every format but JSON. */
  tablesUrl?: string | URL;
  /** `workbook.wasm`, which opens and packs Excel and OpenDocument files for it. */
  workbookUrl?: string | URL;
}

/** Long enough for a read, a timeline and a solve to share one worker. Its memory goes only when it ends. */
const IDLE_MS = 2000;

const SETTING_OF = {
  solver: 'wasmUrl',
  analysis: 'analysisUrl',
  tables: 'tablesUrl',
  workbook: 'workbookUrl',
} as const;
const SETTINGS = ['workerUrl', ...Object.values(SETTING_OF)];

const locations: Locations = {};
const modules = new Map<ModuleName, Promise<WebAssembly.Module>>();
let spare: { agent: Agent; cancel(): void } | undefined;

/** Sets where the worker and the modules are loaded from, for the calls that follow. */
export function configure(given: Locations): void {
  for (const [name, url] of Object.entries(given)) {
    if (!SETTINGS.includes(name)) {
      throw refusal(
        'unknown-option',
        name,
        `There is no such setting. The settings are ${SETTINGS.join(', ')}.`,
      );
    }
    if (url !== undefined && typeof url !== 'string' && !(url instanceof URL)) {
      throw refusal('bad-option', name, 'This must be a string or a URL.');
    }
  }
  Object.assign(locations, given);
  for (const name of modules.keys()) if (SETTING_OF[name] in given) modules.delete(name);
  takeSpare()?.end();
}

function compiled(name: ModuleName): Promise<WebAssembly.Module> {
  // The analysis module can stand in for the solver, and is then compiled once.
  if (name === 'analysis' && locations.wasmUrl && locations.wasmUrl === locations.analysisUrl)
    name = 'solver';
  let module = modules.get(name);
  if (!module) {
    module = platform.compile(name, locations[SETTING_OF[name]]);
    modules.set(name, module);
    // The network may be back by the next call.
    module.catch(() => modules.delete(name));
  }
  return module;
}

function takeSpare(): Agent | undefined {
  const taken = spare;
  spare = undefined;
  taken?.cancel();
  return taken?.agent;
}

/** A worker on loan to one call. */
export class Agent {
  private listener?: Listener;
  private failure?: Error;
  private thread?: Thread;
  private readonly spawned: Promise<Thread>;

  private constructor() {
    const listener: Listener = { reply: (reply) => this.receive(reply), fail: (error) => this.fail(error) };
    this.spawned = platform.spawn(listener, locations.workerUrl);
  }

  /** A worker with the module loaded. The worker starts while the module compiles. */
  static async hire(name: ModuleName): Promise<Agent> {
    const module = compiled(name);
    const waiting = takeSpare();
    const agent = waiting && !waiting.failure ? waiting : new Agent();
    agent.thread = await agent.spawned;
    agent.thread.hold(true);
    try {
      agent.send({ kind: 'load', name, module: await module });
    } catch (error) {
      agent.end();
      throw error;
    }
    return agent;
  }

  listen(listener: Listener): void {
    this.listener = listener;
    if (this.failure) listener.fail(this.failure);
  }

  send(request: Request): void {
    this.thread?.post(request);
  }

  /** Hands back a worker that has nothing left to do. */
  release(): void {
    this.listener = undefined;
    if (spare || this.failure) return this.end();
    this.thread?.hold(false);
    spare = { agent: this, cancel: platform.later(() => takeSpare()?.end(), IDLE_MS) };
  }

  end(): void {
    this.listener = undefined;
    this.thread?.terminate();
    this.thread = undefined;
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'crashed') this.fail(new Crash(reply.message));
    else if (reply.kind === 'refused') this.listener?.fail(new InputError(reply.issues));
    else this.listener?.reply(reply);
  }

  private fail(error: Error): void {
    this.failure ??= error;
    const { listener } = this;
    this.end();
    listener?.fail(error);
  }
}

/** The solver module is kept small for a first visit, and says so when a problem needs the analysis module. */
export async function withModule<T>(name: ModuleName, work: (name: ModuleName) => Promise<T>): Promise<T> {
  try {
    return await work(name);
  } catch (error) {
    const isLacking =
      error instanceof InputError && error.issues.some(({ code }) => code === 'needs-analysis');
    if (isLacking && name === 'solver') return work('analysis');
    throw error;
  }
}

/** Runs one call in a worker. */
export function call<Method extends keyof Calls>(
  method: Method,
  argument: Parameters<Calls[Method]>[0],
): Promise<ReturnType<Calls[Method]>> {
  return withModule(MODULE_OF[method], (name) => callIn(name, method, argument));
}

async function callIn<Method extends keyof Calls>(
  name: ModuleName,
  method: Method,
  argument: Parameters<Calls[Method]>[0],
): Promise<ReturnType<Calls[Method]>> {
  const agent = await Agent.hire(name);
  try {
    return await new Promise((resolve, fail) => {
      agent.listen({
        reply: (reply) => reply.kind === 'answer' && resolve(reply.value as ReturnType<Calls[Method]>),
        fail,
      });
      agent.send({ kind: 'call', method, argument });
    });
  } finally {
    agent.release();
  }
}
