/** One fault in the input. */
export interface Issue {
  /** The kind of fault, for programs. */
  code: string;
  /** A JSON path, or sheet, row and column. */
  where: string;
  /** The cause and the cure, for people. */
  message: string;
}

const ISSUES_IN_MESSAGE = 20;

/** The input cannot be used; `issues` lists every fault that was found. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    const lines = issues.slice(0, ISSUES_IN_MESSAGE).map(describe);
    if (issues.length > lines.length) lines.push(`… and ${issues.length - lines.length} more.`);
    super(lines.join('\n'));
    this.issues = issues;
  }
}

/** A module panicked or ran out of memory. */
export class Crash extends Error {}

/** An issue as one line of text. */
export function describe({ where, message }: Issue): string {
  return where ? `${where}: ${message}` : message;
}

/** An error with a single issue. */
export function refusal(code: string, where: string, message: string): InputError {
  return new InputError([{ code, where, message }]);
}

/** The text of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
