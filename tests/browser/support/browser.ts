import {
  chromium,
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { findChromium } from '../../../scripts/lib/browsers.js';
import { serve, SITE, type Server } from './server.js';

export const PHONE = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
};

export interface Rig {
  server: Server;
  /** A new browser profile. */
  profile(options?: BrowserContextOptions): Promise<BrowserContext>;
  /** A tab at the site, in a new profile unless one is given. */
  visit(options?: BrowserContextOptions | BrowserContext, url?: string): Promise<Page>;
}

/** Gives each test a server for `folder`. A test fails if a page throws, or asks anything of another origin. */
export function useBrowser(folder = SITE): Rig {
  let browser: Browser;
  let faults: string[] = [];

  const rig: Rig = {
    server: undefined as unknown as Server,
    async profile(options) {
      const context = await browser.newContext({
        viewport: { width: 1366, height: 820 },
        locale: 'en-GB',
        timezoneId: 'America/Chicago',
        serviceWorkers: 'block',
        ...options,
      });
      context.setDefaultTimeout(40_000);
      context.on('weberror', (error) => faults.push(String(error.error().stack)));
      context.on('request', (request) => {
        const url = request.url();
        if (url.startsWith('http') && new URL(url).origin !== new URL(rig.server.url).origin)
          faults.push(`Requested ${url}`);
      });
      // The page then solves with one worker, however large the machine.
      await context.addInitScript(() =>
        Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 }),
      );
      return context;
    },
    async visit(options = {}, url = rig.server.url) {
      const page = await ('newPage' in options ? options : await rig.profile(options)).newPage();
      await page.goto(url);
      return page;
    },
  };

  beforeAll(async () => {
    const args = ['--disable-background-networking', '--disable-component-update'];
    browser = await chromium.launch({ executablePath: await findChromium(), args });
  });
  beforeEach(async () => {
    faults = [];
    rig.server = await serve(folder);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    await rig.server.close();
    expect(faults).toEqual([]);
  });
  afterAll(() => browser.close());
  return rig;
}
