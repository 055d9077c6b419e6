import { defineConfig } from 'vite';
import { element } from './build/element.ts';
import { single } from './build/single.ts';
import { site } from './build/site.ts';

/** One source, three builds. Each needs the API built first. */
export default defineConfig(({ mode }) =>
  mode === 'element' ? element() : mode === 'single' ? single() : site(),
);
