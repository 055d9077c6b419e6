import { refusal } from '../state/faults.js';
import { readPlan, writePlan } from '../state/plan-file.js';
import type { Plan } from '../state/plan.js';

/** Version 1 is a plan file, deflated, in URL-safe base 64. */
const PREFIX = '1.';
/** Mail and chat programs cut longer links. */
const LONGEST = 32_000;
const MOST_BYTES = 20e6;
const WHERE = 'The link';

/** The plan as text for a URL's fragment, which a browser never sends to a server. Null if it is too large. */
export async function pack(plan: Plan): Promise<string | null> {
  const file = new Blob([writePlan(plan)]);
  if (file.size > MOST_BYTES) return null;
  const bytes = new Uint8Array(
    await new Response(file.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer(),
  );
  if ((bytes.length * 4) / 3 > LONGEST) return null;
  return (
    PREFIX +
    btoa(String.fromCharCode(...bytes))
      .replaceAll('+', '-')
      .replaceAll('/', '_')
      .replaceAll('=', '')
  );
}

export async function unpack(text: string): Promise<Plan> {
  if (/^\d+\./.test(text) && !text.startsWith(PREFIX)) {
    throw refusal('later-format', WHERE, 'It was made by a later version. Update Shopwright to open it.');
  }
  const file = await inflate(text.slice(PREFIX.length)).catch(() => {
    throw refusal(
      'damaged-link',
      WHERE,
      'It is cut off or damaged. Copy all of it, or ask for the plan file.',
    );
  });
  return readPlan(file, WHERE);
}

async function inflate(text: string): Promise<string> {
  const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
    letter.charCodeAt(0),
  );
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      if ((size += chunk.length) > MOST_BYTES) throw new RangeError('The link unpacks to too much.');
      controller.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
  ).text();
}
