import type { Json } from './cut.js';
import { pacer } from './pace.js';

const text = (bytes: Uint8Array, from: number, to?: number): string =>
  new TextDecoder().decode(bytes.subarray(from, to));

/** The value with its long lists left empty, but for the one to keep. */
export function decodeFrame<T>({ bytes, lists }: Json, keep?: string): T {
  let frame = '';
  let at = 0;
  for (const { field, cuts } of lists) {
    if (field === keep) continue;
    frame += text(bytes, at, cuts[0] + 1);
    at = cuts[cuts.length - 1];
  }
  return JSON.parse(frame + text(bytes, at));
}

/** `JSON.parse` in pieces, giving way to the page between them. */
export async function decode<T>(json: Json): Promise<T> {
  const value = decodeFrame<Record<string, unknown[]>>(json);
  const giveWay = pacer();
  for (const { field, cuts } of json.lists) {
    for (let i = 1; i < cuts.length; i++) {
      for (const item of JSON.parse(`[${text(json.bytes, cuts[i - 1] + 1, cuts[i])}]`))
        value[field].push(item);
      await giveWay();
    }
  }
  return value as T;
}
