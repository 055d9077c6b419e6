import type { ModuleName, Reply, Request } from '../protocol.js';

/** A worker, in a browser or in Node. */
export interface Thread {
  post(request: Request): void;
  /** Whether the worker keeps the process alive. */
  hold(held: boolean): void;
  terminate(): void;
}

export interface Listener {
  reply(reply: Reply): void;
  fail(error: Error): void;
}

/** All that differs between a browser and Node. Without a `url`, the file beside the package's code is used. */
export interface Platform {
  compile(name: ModuleName, url?: string | URL): Promise<WebAssembly.Module>;
  spawn(listener: Listener, url?: string | URL): Promise<Thread>;
  /** Runs `action` later, unless the process has ended by then. Returns the function that cancels it. */
  later(action: () => void, milliseconds: number): () => void;
  /** How many cores a solve may take. */
  cores(): number;
}
