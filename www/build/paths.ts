import { fileURLToPath } from 'node:url';

export const WWW = fileURLToPath(new URL('..', import.meta.url));
export const PACKAGE = fileURLToPath(new URL('../../pkg/dist', import.meta.url));

/** The oldest browsers with all that the page uses; Safari 16.4 brought WebAssembly SIMD. */
export const BROWSERS = ['chrome111', 'firefox121', 'safari16.4'];
