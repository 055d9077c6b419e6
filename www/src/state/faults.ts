import { InputError, type Issue } from 'shopwright';

/** Something that went wrong, as the user is told of it. */
export interface Fault {
  readonly title: string;
  readonly issues: readonly Issue[];
}

export function faultOf(title: string, error: unknown): Fault {
  if (error instanceof InputError) return { title, issues: error.issues };
  const message = error instanceof Error ? error.message : String(error);
  return { title, issues: [{ code: 'failure', where: '', message }] };
}

export function refusal(code: string, where: string, message: string): InputError {
  return new InputError([{ code, where, message }]);
}
