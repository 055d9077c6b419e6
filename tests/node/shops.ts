import type { Problem } from 'shopwright';

/** Two jobs through a saw and a lathe. B first ends at 10 + 40 + 20 = 70, and the lathe allows no less. */
export const tiny: Problem = {
  resources: [{ id: 'saw' }, { id: 'lathe' }],
  jobs: [
    {
      id: 'A',
      operations: [
        { id: 'cut', duration: 30, needs: ['saw'] },
        { id: 'turn', duration: 20, needs: ['lathe'] },
      ],
    },
    {
      id: 'B',
      operations: [
        { id: 'cut', duration: 10, needs: ['saw'] },
        { id: 'turn', duration: 40, needs: ['lathe'] },
      ],
    },
  ],
};

/** A random job shop. A square one lies well above its bounds, so its search never ends early. */
export function jobShop(jobs = 15, machines = jobs): Problem {
  let state = 12345;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const resources = Array.from({ length: machines }, (_, m) => ({ id: `M${m}` }));
  return {
    resources,
    jobs: Array.from({ length: jobs }, (_, j) => ({
      id: `J${j}`,
      operations: resources
        .map(({ id }) => ({ id, order: random() }))
        .sort((a, b) => a.order - b.order)
        .map(({ id }, o) => ({ id: `O${o}`, duration: 1 + Math.floor(99 * random()), needs: [id] })),
    })),
  };
}

/** `tiny` as a table. */
export const TINY_CSV =
  'Job,Operation,Machine,Duration\nA,cut,saw,30\nA,turn,lathe,20\nB,cut,saw,10\nB,turn,lathe,40\n';
