// The entry of shopwright.html, whose other files are inside it: gzipped, in base 64, a script element each.

import { configure } from 'shopwright';
import { start } from './page/start.js';

async function embedded(name: string, type = ''): Promise<Blob> {
  const text = atob(document.querySelector(`script[data-file="${name}"]`)?.textContent ?? '');
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Response(stream, { headers: { 'content-type': type } }).blob();
}

void Promise.all([
  embedded('worker.js', 'text/javascript'),
  embedded('analysis.wasm', 'application/wasm'),
  embedded('tables.wasm', 'application/wasm'),
  embedded('workbook.wasm', 'application/wasm'),
]).then((files) => {
  const [workerUrl, wasmUrl, tablesUrl, workbookUrl] = files.map((file) => URL.createObjectURL(file));
  configure({ workerUrl, wasmUrl, analysisUrl: wasmUrl, tablesUrl, workbookUrl });
  start((file) => embedded(`examples/${file}`));
});
