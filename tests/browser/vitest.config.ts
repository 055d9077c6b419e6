import { defineConfig } from 'vitest/config';

// These tests run on the built files. One browser at a time leaves cores for the solver's workers.
export default defineConfig({
  test: {
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 40_000 } },
  },
});
