import type { UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { BROWSERS, PACKAGE, WWW } from './paths.ts';

/** `www/dist`: a folder for any static host, at any path, that installs as an app. */
export function site(): UserConfig {
  return {
    base: './',
    resolve: { alias: { shopwright: `${PACKAGE}/index.js` } },
    server: { fs: { allow: [WWW, PACKAGE, `${WWW}/../node_modules`] } },
    build: { target: BROWSERS, assetsInlineLimit: 0, modulePreload: false },
    plugins: [
      VitePWA({
        registerType: 'prompt',
        injectRegister: false,
        manifest: {
          name: 'Shopwright',
          short_name: 'Shopwright',
          description: 'Production scheduling that runs on your own device.',
          theme_color: '#2456d6',
          background_color: '#f4f5f8',
          icons: [192, 512].map((size) => ({
            src: `icon-${size}.png`,
            sizes: `${size}x${size}`,
            type: 'image/png',
          })),
        },
        workbox: {
          globPatterns: ['**/*.{html,js,wasm,json,svg}'],
          maximumFileSizeToCacheInBytes: 20e6,
          // So that the very first visit goes on working when the network drops.
          clientsClaim: true,
          inlineWorkboxRuntime: true,
          // The site has one page; whatever else a host serves under its path is none of ours.
          navigateFallback: null,
          ignoreURLParametersMatching: [/./],
        },
      }),
    ],
  };
}
