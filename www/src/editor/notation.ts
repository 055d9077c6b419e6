// How the values of a problem are typed into a cell. What cannot be read stays text, for the engine to refuse.

import type { Need } from 'shopwright';
import { amountOf } from '../panels/fields.js';

export interface Notation {
  show(value: unknown): string;
  /** Never given an empty text, which removes the value. */
  read(text: string): unknown;
}

const pieces = (text: string, separator: string | RegExp): string[] =>
  text
    .split(separator)
    .map((piece) => piece.trim())
    .filter(Boolean);

function canonical(value: unknown): string {
  return JSON.stringify(value, (_, node: unknown) =>
    node && typeof node === 'object' && !Array.isArray(node)
      ? Object.fromEntries(Object.entries(node).sort())
      : node,
  );
}

/** A short form where it says everything, and otherwise JSON, so that editing a cell loses nothing. */
function shortOrJson<Value>(spell: (value: Value) => string, parse: (text: string) => unknown): Notation {
  const read = (text: string): unknown => {
    try {
      return /^[[{]/.test(text) ? JSON.parse(text) : parse(text);
    } catch {
      return text;
    }
  };
  return {
    read,
    show(value) {
      if (typeof value !== 'object' || value === null) return String(value);
      const short = spell(value as Value);
      return short && canonical(read(short)) === canonical(value) ? short : JSON.stringify(value);
    },
  };
}

export const TEXT: Notation = { show: String, read: (text) => text };

/** A number, a duration or a moment. */
export const AMOUNT: Notation = { show: String, read: amountOf };

export const LIST = shortOrJson<unknown[]>(
  (items) => items.join(', '),
  (text) => pieces(text, ','),
);

const WEEK = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

/** "mon, tue" or "mon-fri". */
export const DAYS = shortOrJson<string[]>(
  (days) =>
    days.length > 2 && WEEK.join().includes(days.join()) ? `${days[0]}-${days.at(-1)}` : days.join(', '),
  (text) =>
    pieces(text.toLowerCase(), ',').flatMap((range) => {
      const [from, to = from] = pieces(range, /[-–]/).map((day) => WEEK.indexOf(day.slice(0, 3)));
      return from < 0 || to < 0 ? [range] : [...WEEK, ...WEEK].slice(from, (to < from ? to + 7 : to) + 1);
    }),
);

/** "weld: 2, paint" */
export const SKILLS = shortOrJson<Record<string, number>>(
  (skills) =>
    Object.entries(skills)
      .map(([skill, level]) => (level === 1 ? skill : `${skill}: ${level}`))
      .join(', '),
  (text) =>
    Object.fromEntries(
      pieces(text, ',')
        .map((entry) => pieces(entry, ':'))
        .map(([skill, level = '1']) => [skill, amountOf(level)]),
    ),
);

function spellNeed(need: Need): string {
  if (typeof need !== 'object' || need === null) return String(need);
  const { anyOf, ...rest } = need;
  return [
    ...(anyOf ? [[anyOf].flat().join(' | ')] : []),
    ...Object.entries(rest).map(([key, value]) => `${key}: ${value}`),
  ].join('; ');
}

function parseNeed(text: string): unknown {
  if (!/[|;:]/.test(text)) return text;
  const criterion = (piece: string): [string, unknown] => {
    const [key, value] = pieces(piece, ':');
    if (value === undefined) return ['anyOf', pieces(piece, '|')];
    return [key, key === 'level' || key === 'count' ? amountOf(value) : value];
  };
  return Object.fromEntries(pieces(text, ';').map(criterion));
}

/** "Lathe 1 | Lathe 2 + skill: turn; level: 2" */
export const NEEDS = shortOrJson<Need[]>(
  (needs) => [needs].flat().map(spellNeed).join(' + '),
  (text) => pieces(text, '+').map(parseNeed),
);
