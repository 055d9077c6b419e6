import * as analysis from '../../generated/analysis.js';
import * as lean from '../../generated/solver.js';
import * as tables from '../../generated/tables.js';
import * as workbook from '../../generated/workbook.js';
import { messageOf, type Issue } from '../errors.js';
import { cut } from '../json/cut.js';
import type { Bytes, Calls, ModuleName, Reply, Request } from '../protocol.js';
import { Island, type Post } from './island.js';

type Analyse = (problem: Bytes, schedule: Bytes, options: string) => Bytes;

/** The analysis module holds the whole solver too, and may be given in its place. */
let solver: typeof lean | typeof analysis = lean;

function bindingsOf(
  name: ModuleName,
  module: WebAssembly.Module,
): Pick<typeof tables, 'onPanic'> & {
  initSync(given: { module: WebAssembly.Module }): unknown;
} {
  if (name === 'tables') return tables;
  if (name === 'workbook') return workbook;
  const isAnalysis = WebAssembly.Module.imports(module).some((each) => each.module.includes('analysis'));
  return (solver = isAnalysis ? analysis : lean);
}

const CALLS: Calls = {
  readJson: (problem) => cut(solver.readJson(problem) as Bytes),
  read({ names, contents, options }) {
    const [problem, notes] = tables.read(names, contents, options) as Bytes[];
    return { problem: cut(problem), notes: cut(notes) };
  },
  preview: ({ names, contents, options }) => cut(tables.preview(names, contents, options) as Bytes),
  scheduleCsv: ({ problem, schedule }) => tables.scheduleCsv(problem, schedule) as Bytes,
  book: ({ problem, schedule }) => tables.book(problem, schedule) as Bytes,
  unpack: (file) => workbook.unpack(file) as Bytes,
  pack: (cells) => workbook.pack(cells) as Bytes,
  check: ({ problem, schedule }) => cut(analysis.check(problem, schedule) as Bytes),
  timeline: ({ problem, from, to }) => cut(solver.timeline(problem, from, to) as Bytes),
  analyse: ({ name, problem, schedule, options }) =>
    cut((analysis as unknown as Record<string, Analyse>)[name](problem, schedule, options)),
};

/** The buffers in a reply, which move to the other thread instead of being copied. */
function buffersOf(value: unknown, depth = 3): ArrayBuffer[] {
  if (value instanceof Uint8Array) return [value.buffer as ArrayBuffer];
  if (depth === 0 || typeof value !== 'object' || value === null) return [];
  return Object.values(value).flatMap((field) => buffersOf(field, depth - 1));
}

function explain(error: unknown, panic?: string): string {
  // Rust traps without a panic only when it cannot get memory.
  const isMemory = panic
    ? /capacity overflow/.test(panic)
    : /unreachable|out of memory|allocat/i.test(messageOf(error));
  return isMemory
    ? 'Shopwright ran out of memory. Use fewer workers, or schedule fewer jobs at a time.'
    : `Shopwright stopped on a fault of its own, not of your data. Please report it: ${panic ?? messageOf(error)}`;
}

/** The worker's side of the protocol. Returns the function that takes each request. */
export function serve(send: (reply: Reply, transfer: ArrayBuffer[]) => void): (request: Request) => void {
  const post: Post = (reply) => send(reply, buffersOf(reply));
  let island: Island | undefined;
  let panic: string | undefined;

  function fail(error: unknown): void {
    island = undefined;
    const issues = (error as { issues?: Issue[] } | undefined)?.issues;
    post(issues ? { kind: 'refused', issues } : { kind: 'crashed', message: explain(error, panic) });
  }

  function handle(request: Request): void {
    switch (request.kind) {
      case 'load': {
        const bindings = bindingsOf(request.name, request.module);
        bindings.initSync({ module: request.module });
        return bindings.onPanic((message: string) => (panic = message));
      }
      case 'call':
        return post({ kind: 'answer', value: CALLS[request.method](request.argument as never) });
      case 'start':
        island = new Island(solver.Search, request.task, post);
        return void island.search().catch(fail);
      case 'offer':
        return island?.offer(request.elite);
      case 'snapshot':
        return island?.snapshot(request.bounds);
      case 'halt':
        return island?.end('halt');
      case 'finish':
        island?.finish(request.bounds);
        island = undefined;
    }
  }

  return (request) => {
    try {
      handle(request);
    } catch (error) {
      fail(error);
    }
  };
}
