/** Works a value out again only when what it depends on is new. */
export function remembered<Given extends unknown[], Value>(
  make: (...given: Given) => Value,
): (...given: Given) => Value {
  let last: { given: Given; value: Value } | undefined;
  return (...given) => {
    if (!last || given.some((each, at) => each !== last?.given[at])) last = { given, value: make(...given) };
    return last.value;
  };
}
