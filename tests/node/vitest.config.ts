import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '../../node_modules/.vite/node-tests',
  test: {
    testTimeout: 120_000,
    fileParallelism: false,
    // The built package must run as Node runs it, untransformed.
    server: { deps: { external: [/pkg\/dist/] } },
  },
});
