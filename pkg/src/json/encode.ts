import { messageOf, refusal } from '../errors.js';
import type { Bytes } from '../protocol.js';
import { pacer } from './pace.js';

/** Lists longer than this are written this many items at a time. */
const RUN = 200;

/** `JSON.stringify` to UTF-8 in pieces, giving way to the page between them. `what` names it in errors. */
export async function encode(value: unknown, what: string): Promise<Bytes> {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || ArrayBuffer.isView(value)) {
    throw refusal(
      'wrong-type',
      what,
      `The ${what} must be an object. Parse JSON text, or read a file, first.`,
    );
  }
  if (value instanceof Promise)
    throw refusal('wrong-type', what, `The ${what} is a promise. Await it first.`);

  const encoder = new TextEncoder();
  const parts: Uint8Array[] = [];
  const giveWay = pacer();
  for (const piece of pieces(value, what)) {
    parts.push(encoder.encode(piece));
    if (piece.length > RUN) await giveWay();
  }
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

function* pieces(value: object, what: string): Generator<string> {
  const isLong = (field: unknown): field is unknown[] => Array.isArray(field) && field.length > RUN;
  const fields = Object.entries(value);
  const lists = fields.flatMap(([name, field]) => (isLong(field) ? [{ name, items: [...field] }] : []));
  const frame = stringify(Object.fromEntries(fields.filter(([, field]) => !isLong(field))), what);
  if (lists.length === 0) return yield frame;

  yield frame.slice(0, -1);
  for (const [index, { name, items }] of lists.entries()) {
    yield `${index > 0 || frame !== '{}' ? ',' : ''}${JSON.stringify(name)}:[`;
    for (let at = 0; at < items.length; at += RUN) {
      yield (at > 0 ? ',' : '') + stringify(items.slice(at, at + RUN), what).slice(1, -1);
    }
    yield ']';
  }
  yield '}';
}

/** JSON writes NaN as null, which would pass for "not given". As text it is refused, with its place. */
export function stringify(value: unknown, what: string): string {
  try {
    const text = JSON.stringify(value);
    if (!text.includes('null')) return text;
    return JSON.stringify(value, (_, item) =>
      typeof item === 'number' && !isFinite(item) ? String(item) : item,
    );
  } catch (error) {
    throw refusal('wrong-type', what, `This must be plain JSON data. ${messageOf(error)}`);
  }
}
