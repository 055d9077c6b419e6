import { expect, test } from 'vitest';
import { sizes } from '../../scripts/lib/sizes.js';

test('a first visit and the single file keep to their budgets', () => {
  const measured = sizes();
  expect(measured['a first visit'].gzipped).toBeLessThanOrEqual(600_000);
  expect(measured['shopwright.html'].raw).toBeLessThanOrEqual(3_500_000);
});
