import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

export async function expectAccessible(page: Page, place: string): Promise<void> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => (window as unknown as { axe: typeof axe }).axe.run());
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${place}, ${id}: ${node.html} ${node.failureSummary}`),
    ),
  ).toEqual([]);
}
