/** Aborts on Ctrl-C. A terminal and npx may each pass on the same one, so only a later one ends the command. */
export function interruption(): AbortSignal {
  const interrupt = new AbortController();
  let interruptedAt: number | undefined;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      interruptedAt ??= performance.now();
      if (performance.now() - interruptedAt > 500) process.exit(130);
      interrupt.abort();
    });
  }
  return interrupt.signal;
}
