// The public face of <shopwright-planner>. The build ships this file as the entry's types.

import type { Problem, Progress, Schedule, SolveOptions } from 'shopwright';

export interface ChangeDetail {
  problem: Problem;
  schedule: Schedule | undefined;
  /** A file was opened, a solve found a better schedule, or the user changed a setting or the plan. */
  cause: 'load' | 'solve' | 'settings' | 'edit' | 'undo' | 'redo';
}

/** `op` is given when a bar was picked. `job` is null when a resource was, or the selection is cleared. */
export interface SelectDetail {
  job: string | null;
  op?: string;
  batch?: number;
  resource?: string;
}

export interface PlannerEvents {
  progress: CustomEvent<Progress>;
  change: CustomEvent<ChangeDetail>;
  select: CustomEvent<SelectDetail>;
  /** An `InputError` for bad input. The element shows it too. */
  error: CustomEvent<Error>;
}

export interface ShopwrightPlanner extends HTMLElement {
  /** Setting it opens the problem without solving it. */
  problem: Problem | undefined;
  /** The best schedule so far. One that is set is checked, and what it breaks is listed. */
  schedule: Schedule | undefined;
  /** The URL of a file to load. */
  src: string | undefined;
  /** Hides all that would let the user change the plan. The methods still work. */
  readonly: boolean;
  /** Follows the system when not set. */
  theme: 'light' | 'dark' | undefined;

  /** Opens one file or several, and starts a solve unless they hold a schedule. Resolves once open. */
  load(file: Blob | ArrayLike<Blob>): Promise<void>;
  /** Solves the open problem, in place of any solve that is running. */
  solve(options?: SolveOptions): Promise<Schedule>;
  /** Ends the solve, which resolves with its best schedule. */
  stop(): void;

  addEventListener<Type extends keyof PlannerEvents>(
    type: Type,
    listener: (event: PlannerEvents[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'shopwright-planner': ShopwrightPlanner;
  }
}
