import { readFileSync } from 'node:fs';
import type { Plugin, UserConfig } from 'vite';
import { BROWSERS, PACKAGE, WWW } from './paths.ts';

/** Makes the bundle a module that does nothing where there is no DOM, as in server-side rendering. */
function guarded(): Plugin {
  return {
    name: 'shopwright-element',
    generateBundle(_, bundle) {
      const chunk = bundle['planner.js'];
      if (chunk.type !== 'chunk') throw new Error('The element was not built as planner.js.');
      chunk.code = `import * as shopwright from './index.js';\nif (typeof HTMLElement !== 'undefined' && typeof document !== 'undefined') {\n${chunk.code}\n}\n`;
      const source = readFileSync(`${WWW}/src/element-api.ts`, 'utf8').replace(/^\/\/.*\n\n/, '');
      this.emitFile({ type: 'asset', fileName: 'planner.d.ts', source });
    },
  };
}

/** `shopwright/planner`: the element with Lit inside it, so that a plain script tag needs no import map. */
export function element(): UserConfig {
  return {
    publicDir: false,
    plugins: [guarded()],
    build: {
      target: BROWSERS,
      outDir: PACKAGE,
      emptyOutDir: false,
      lib: { entry: 'src/element.ts', name: 'planner', formats: ['iife'], fileName: () => 'planner.js' },
      rolldownOptions: { external: ['shopwright'], output: { globals: { shopwright: 'shopwright' } } },
    },
  };
}
