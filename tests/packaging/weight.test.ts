import { expect, test } from 'vitest';
import { sizes } from '../../scripts/lib/sizes.js';

const measured = sizes();

test('the single file keeps to its budget', () => {
  expect(measured['shopwright.html'].raw).toBeLessThanOrEqual(3_500_000);
});
