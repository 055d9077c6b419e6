/** The way to a value inside a problem, such as `['jobs', 3, 'due']`. */
export type Path = readonly (string | number)[];

type Node = Record<string | number, unknown>;

export function valueAt<Value = unknown>(root: unknown, path: Path): Value {
  return path.reduce((node, step) => (node as Node | undefined)?.[step], root) as Value;
}

/** A copy with one value replaced, which shares all else. `undefined` removes a field, or an item of a list. */
export function withValue<Root>(root: Root, path: Path, value: unknown): Root {
  if (path.length === 0) return value as Root;
  const [step, ...rest] = path;
  const inner = withValue((root as Node | undefined)?.[step], rest, value);
  if (typeof step === 'number') {
    const list = [...((root as unknown[] | undefined) ?? [])];
    list.splice(step, 1, ...(inner === undefined ? [] : [inner]));
    return list as Root;
  }
  const node: Node = { ...root, [step]: inner };
  if (inner === undefined) delete node[step];
  return node as Root;
}

export function withItem<Root>(root: Root, list: Path, item: unknown): Root {
  return withValue(root, [...list, valueAt<unknown[] | undefined>(root, list)?.length ?? 0], item);
}

/** `wanted`, with a number after it if that is taken. */
export function unusedId(wanted: string, taken: readonly { id: string }[] = []): string {
  const ids = new Set(taken.map(({ id }) => id));
  let id = wanted;
  for (let number = 2; ids.has(id); number++) id = `${wanted} ${number}`;
  return id;
}
