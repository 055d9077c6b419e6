const SLICE = 2000;

/** Lets the page draw and answer. A timer would be slowed to one a second in a tab that is not in front. */
function breathe(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  }).finally(() => port1.close());
}

/** `JSON.stringify` for a problem or a schedule, in slices of its long list so that a large one blocks nothing. */
export async function jsonText<Value extends Record<Key, unknown[]>, Key extends string>(
  value: Value,
  list: Key,
): Promise<string> {
  const { [list]: items, ...rest } = value;
  const slices: string[] = [];
  for (let at = 0; at < items.length; at += SLICE) {
    if (at) await breathe();
    slices.push(JSON.stringify(items.slice(at, at + SLICE)).slice(1, -1));
  }
  const others = JSON.stringify(rest).slice(1, -1);
  return `{${others}${others && ','}"${list}":[${slices.join()}]}`;
}
