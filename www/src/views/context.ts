import type { Intake } from '../state/intake.js';
import type { Session } from '../state/session.js';

/** What the planner's views read and call. */
export interface Context {
  readonly session: Session;
  readonly intake: Intake;
  readonly readonly: boolean;
  readonly dragging: boolean;
  load(files: readonly File[]): void;
}
