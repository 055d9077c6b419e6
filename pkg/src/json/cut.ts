/** A JSON text, with the places where its long top-level lists can be parsed piece by piece. */
export interface Json {
  bytes: Uint8Array<ArrayBuffer>;
  /** Each list's field, and the offsets of its `[`, of some of its commas, and of its `]`. */
  lists: { field: string; cuts: number[] }[];
}

/** A piece of this many bytes parses in a few milliseconds. */
const PIECE = 200_000;

const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/** Finds the cuts in valid JSON. A worker does this, so that the page can parse without a long pause. */
export function cut(bytes: Uint8Array<ArrayBuffer>, piece = PIECE): Json {
  const lists: Json['lists'] = [];
  if (bytes.length <= piece || bytes[0] !== OPEN_OBJECT) return { bytes, lists };
  let depth = 0;
  let field = bytes.subarray(0, 0);
  let cuts: number[] | undefined;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      const start = at++;
      while (at < bytes.length && bytes[at] !== QUOTE) at += bytes[at] === BACKSLASH ? 2 : 1;
      if (depth === 1) field = bytes.subarray(start, at + 1);
    } else if (byte === COMMA) {
      if (depth === 2 && cuts && at - cuts[cuts.length - 1] >= piece) cuts.push(at);
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (++depth === 2) cuts = byte === OPEN_LIST ? [at] : undefined;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      if (depth-- === 2 && cuts && cuts.length > 1) {
        lists.push({ field: JSON.parse(new TextDecoder().decode(field)), cuts: [...cuts, at] });
      }
    }
  }
  return { bytes, lists };
}
