// What a user does on the page, and sees there.

import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';
import type { Problem, Schedule } from 'shopwright';
import type {} from '../../../www/src/element-api.js';
import type { Gantt } from '../../../www/src/gantt/gantt.js';

export function button(page: Page | Locator, name: string | RegExp): Locator {
  return page.getByRole('button', { name, exact: typeof name === 'string' });
}

/** Picks a file; an object goes in as JSON. */
export async function pick(page: Page, name: string, content: string | Buffer | object): Promise<void> {
  const buffer = Buffer.isBuffer(content)
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  const chooser = page.waitForEvent('filechooser');
  await button(page, /^(Choose files|Open)$/).click();
  await (await chooser).setFiles({ name, mimeType: '', buffer });
}

/** Drops files on the page's heading, which is outside the planner. */
export async function drop(page: Page, files: Record<string, string>): Promise<void> {
  const dataTransfer = await page.evaluateHandle((given) => {
    const data = new DataTransfer();
    for (const [name, text] of Object.entries(given)) data.items.add(new File([text], name));
    return data;
  }, files);
  await page.locator('header').dispatchEvent('drop', { dataTransfer });
}

/** Opens a problem with a given schedule, so that a test knows where every bar is. */
export async function openPlan(
  page: Page,
  plan: { problem: Problem; schedule: Schedule },
  name = 'Known',
): Promise<void> {
  await pick(page, 'known.shopwright.json', { format: 'shopwright-plan/1', name, ...plan });
  await page.getByRole('heading', { name, exact: true }).waitFor();
  await drawn(page);
}

/** Waits for a first schedule, and stops the solve if it is still running. */
export async function firstSchedule(page: Page): Promise<Schedule> {
  await page.locator('canvas').waitFor();
  await page.evaluate(() => document.querySelector('shopwright-planner')?.stop());
  await settled(page);
  return scheduleOf(page);
}

/** Waits until the last solve has handed over its result. */
export async function settled(page: Page): Promise<void> {
  await page.locator('.progress[aria-busy="false"]').waitFor();
}

export function scheduleOf(page: Page): Promise<Schedule> {
  return page.evaluate(() => document.querySelector('shopwright-planner')?.schedule as Schedule);
}

export function problemOf(page: Page): Promise<Problem> {
  return page.evaluate(() => document.querySelector('shopwright-planner')?.problem as Problem);
}

export async function drawn(page: Page): Promise<void> {
  await page.locator('canvas:visible').first().waitFor();
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}

export async function downloaded(
  page: Page,
  action: () => Promise<void>,
): Promise<{ name: string; bytes: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function chooseExport(page: Page, item: string): Promise<void> {
  await page.locator('summary', { hasText: 'Export' }).click();
  await button(page.locator('.menu'), new RegExp(`^${item}`)).click();
}

export function exported(page: Page, item: string): Promise<{ name: string; bytes: Buffer }> {
  return downloaded(page, () => chooseExport(page, item));
}

/** The middle of a row of the Gantt at a time, in the page's pixels. */
export function pointAt(page: Page, row: number, time: number): Promise<{ x: number; y: number }> {
  return page.locator('shopwright-gantt').evaluate(
    (gantt: Gantt, at) => {
      const { left, top } = gantt.getBoundingClientRect();
      return {
        x: left + gantt.view.x(at.time),
        y: top + (gantt.view.y(at.row) + gantt.view.y(at.row + 1)) / 2,
      };
    },
    { row, time },
  );
}

/** The colour of the Gantt there, `below` pixels under the middle. */
export async function colourAt(page: Page, row: number, time: number, below = 8): Promise<number[]> {
  await drawn(page);
  const { x, y } = await pointAt(page, row, time);
  return page.locator('canvas').evaluate(
    (canvas: HTMLCanvasElement, at) => {
      const { left, top } = canvas.getBoundingClientRect();
      const pixel = canvas
        .getContext('2d')
        ?.getImageData((at.x - left) * devicePixelRatio, (at.y - top) * devicePixelRatio, 1, 1);
      return [...(pixel?.data.slice(0, 3) ?? [])];
    },
    { x, y: y + below },
  );
}

/** The time in view. */
export function spanOf(page: Page): Promise<{ from: number; length: number }> {
  return page
    .locator('shopwright-gantt')
    .evaluate(({ view }: Gantt) => ({ from: view.from, length: view.to - view.from }));
}

export function tab(page: Page, name: string): Promise<void> {
  return page.getByRole('tab', { name, exact: true }).click();
}

/** Waits until the last step of the history has this label. */
export function lastStep(page: Page, label: string): Promise<void> {
  return button(page, `Undo: ${label}`).waitFor();
}

/** Saves a picture of the page, if the setting SCREENSHOTS names a folder. */
export async function photograph(page: Page, name: string): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: `${folder}/${name}-${page.viewportSize()?.width}.png` });
}
