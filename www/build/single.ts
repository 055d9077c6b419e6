import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Plugin, UserConfig } from 'vite';
import { BROWSERS, PACKAGE, WWW } from './paths.ts';

function embed(name: string, folder: string): string {
  const content = gzipSync(readFileSync(`${folder}/${name}`), { level: 9 }).toString('base64');
  return `<script type="text/plain" data-file="${name}">${content}</script>`;
}

function page(code: string): string {
  const icon = `data:image/svg+xml;base64,${readFileSync(`${WWW}/public/icon.svg`).toString('base64')}`;
  const files = [
    ...['worker.js', 'analysis.wasm', 'tables.wasm', 'workbook.wasm'].map((name) => embed(name, PACKAGE)),
    ...readdirSync(`${WWW}/public/examples`).map((name) => embed(`examples/${name}`, `${WWW}/public`)),
  ];
  // Either of these would end or confuse the script element. They occur only in strings and patterns.
  const script = `<script>${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;
  return readFileSync(`${WWW}/index.html`, 'utf8')
    .replace(/\s*<(script|link rel="apple-touch-icon").*/g, '')
    .replace('./icon.svg', icon)
    .replace('</body>', () => `${files.join('\n')}\n${script}\n</body>`);
}

function oneFile(): Plugin {
  return {
    name: 'shopwright-single',
    enforce: 'pre',
    // The API's own addresses for its files go unused here, and Vite would embed each a second time.
    transform: (code) => code.replaceAll('import.meta.url', 'document.baseURI'),
    generateBundle(_, bundle) {
      const chunk = bundle['single.js'];
      if (chunk.type !== 'chunk') throw new Error('The page was not built as single.js.');
      delete bundle['single.js'];
      this.emitFile({ type: 'asset', fileName: 'shopwright.html', source: page(chunk.code) });
    },
  };
}

/** `shopwright.html`: the whole page in one file, which opens from a disk. */
export function single(): UserConfig {
  return {
    publicDir: false,
    resolve: { alias: { shopwright: `${PACKAGE}/index.js` } },
    plugins: [oneFile()],
    build: {
      target: BROWSERS,
      outDir: PACKAGE,
      emptyOutDir: false,
      lib: { entry: 'src/single.ts', name: 'single', formats: ['iife'], fileName: () => 'single.js' },
    },
  };
}
