// The kinds of column that the sheets are made of. A row is the path of what it shows.

import type { Problem } from 'shopwright';
import { unusedId, valueAt, withItem, withValue, type Path } from '../edits/paths.js';
import { AMOUNT, TEXT, type Notation } from './notation.js';
import { renamed, type Draft } from './renames.js';

export interface Column {
  readonly title: string;
  readonly wide?: boolean;
  /** Where its value is, and so where a fault in it is reported. */
  path(row: Path): Path;
  text(problem: Problem, row: Path): string;
  /** Without it, the cell only labels the row. */
  write?(draft: Draft, row: Path, text: string): Draft;
  options?(problem: Problem): string[];
}

/** A field of the row, or of the row's first `depth` steps. */
export function value(
  title: string,
  field: string,
  notation: Notation = AMOUNT,
  more: Partial<Column> & { depth?: number } = {},
): Column {
  const path = (row: Path): Path => [...row.slice(0, more.depth), field];
  return {
    title,
    path,
    text(problem, row) {
      const held = valueAt(problem, path(row));
      return held === undefined || held === null ? '' : notation.show(held);
    },
    write: (draft, row, text) => ({
      ...draft,
      problem: withValue(draft.problem, path(row), text ? notation.read(text) : undefined),
    }),
    ...more,
  };
}

export function moment(title: string, field: string): Column {
  return value(title, field, AMOUNT, { wide: true });
}

export function id(title: string, depth: number): Column {
  return value(title, 'id', TEXT, {
    depth,
    wide: true,
    write: (draft, row, text) => renamed(draft, row.slice(0, depth), text),
  });
}

export function label(title: string, text: Column['text']): Column {
  return { title, path: () => ['label'], text };
}

export function flag(title: string, field: string, depth?: number): Column {
  const notation: Notation = { show: (held) => (held ? 'yes' : 'no'), read: (text) => text === 'yes' };
  return value(title, field, notation, { depth, options: () => ['', 'yes', 'no'] });
}

export type Owners = 'calendars' | 'setups' | 'resources';

const idsOf = (problem: Problem, list: Owners): string[] => (problem[list] ?? []).map((each) => each.id);

export function reference(title: string, field: string, list: Owners): Column {
  return value(title, field, TEXT, { options: (problem) => ['', ...idsOf(problem, list)] });
}

/** Without the item, and without its list if that is then empty. */
export function without(problem: Problem, row: Path): Problem {
  const list = row.slice(0, -1);
  return withValue(problem, valueAt<unknown[]>(problem, list).length > 1 ? row : list, undefined);
}

/** The calendar, setup table or resource that a row belongs to. Choosing another moves the row there. */
export function owner(title: string, list: Owners): Column {
  const fresh = (problem: Problem): string => `New: ${unusedId(title, problem[list])}`;
  return {
    title,
    path: (row) => [...row.slice(0, 2), 'id'],
    text: (problem, row) => valueAt(problem, [...row.slice(0, 2), 'id']),
    options: (problem) => [...idsOf(problem, list), ...(list === 'resources' ? [] : [fresh(problem)])],
    write(draft, row, text) {
      const ids = idsOf(draft.problem, list);
      const known = ids.includes(text);
      const problem = known
        ? draft.problem
        : withItem(draft.problem, [list], { id: unusedId(title, draft.problem[list]) });
      return {
        ...draft,
        problem: withItem(
          without(problem, row),
          [list, known ? ids.indexOf(text) : ids.length, row[2]],
          valueAt(problem, row),
        ),
      };
    },
  };
}
