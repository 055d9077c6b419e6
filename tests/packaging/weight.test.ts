import { expect, test } from 'vitest';
import { sizes } from '../../scripts/lib/sizes.js';

const measured = sizes();

test('the single file keeps to its budget', () => {
  expect(measured['shopwright.html'].raw).toBeLessThanOrEqual(3_500_000);
});

// The budget is 600 kB, and is not met: see docs/building.md. This only keeps the excess from growing.
test('a first visit stays under 950 kB', () => {
  expect(measured['a first visit'].gzipped).toBeLessThanOrEqual(950_000);
});
