import { launch } from 'puppeteer-core';
import { check, read, solve } from 'shopwright';
import { expect, test } from 'vitest';
import type {} from '../../www/src/element-api.js';
import { serve, SITE } from './support/server.js';
import { hardShop } from './support/shops.js';

// `npm test` finds or installs Firefox, and names it here.
const executablePath = process.env.FIREFOX;

test.skipIf(!executablePath)(
  'the main job works in Firefox, and a seed gives the schedule that it gives in Node',
  async () => {
    const server = await serve(SITE);
    const browser = await launch({ browser: 'firefox', executablePath, timeout: 100_000 });
    try {
      const page = await browser.newPage();
      const faults: unknown[] = [];
      page.on('pageerror', (error) => faults.push(error));
      await page.setViewport({ width: 1366, height: 820 });
      // Puppeteer's own waiting misses what appears inside a shadow root.
      const appears = async (selector: string) => {
        await expect.poll(() => page.$(`>>> ${selector}`), { timeout: 30_000 }).not.toBeNull();
        return (await page.$(`>>> ${selector}`))!;
      };
      await page.goto(server.url);
      await (await appears('button.example')).click();
      await appears('canvas');

      const options = { seed: 7, iterations: 500, workers: 1 };
      const schedule = await page.evaluate(
        async (text, given) => {
          const planner = document.querySelector('shopwright-planner')!;
          await planner.load(new File([text], 'hard.fjs'));
          return planner.solve(given);
        },
        hardShop(),
        options,
      );
      const { problem } = await read(hardShop(), { name: 'hard.fjs' });
      expect((await check(problem, schedule)).violations).toEqual([]);
      expect(schedule.operations).toEqual((await solve(problem, options)).operations);

      await appears('.saved[data-state="saved"]');
      await page.reload();
      const canvas = await appears('canvas');
      const colours = (): Promise<number> =>
        canvas.evaluate((node) => {
          const { width, height } = node as HTMLCanvasElement;
          const pixels = (node as HTMLCanvasElement).getContext('2d')!.getImageData(0, 0, width, height);
          return new Set(new Uint32Array(pixels.data.buffer)).size;
        });
      await expect.poll(colours, { timeout: 30_000 }).toBeGreaterThan(15);
      expect(await page.evaluate(() => document.querySelector('shopwright-planner')?.schedule)).toEqual(
        schedule,
      );
      expect(faults).toEqual([]);
    } finally {
      await browser.close();
      await server.close();
    }
  },
);
