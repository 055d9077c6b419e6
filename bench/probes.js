// Functions that run inside the page. Each stands alone, since only its text gets there.

/** @typedef {import('../www/src/gantt/gantt.js').Gantt} Gantt */
/** @typedef {import('../www/src/element-api.js').ShopwrightPlanner} Planner */

/**
 * Opens a problem and solves it; gives the milliseconds of the solve.
 * @param {{ text: string, options: import('shopwright').SolveOptions }} given
 */
export async function solveIn({ text, options }) {
  const planner = /** @type {Planner} */ (document.querySelector('shopwright-planner'));
  await planner.load(new File([text], 'shop.json'));
  planner.stop();
  const began = performance.now();
  await planner.solve(options);
  return performance.now() - began;
}

/** Solves for three seconds past the first plan; gives the milliseconds from Stop to the result. */
export async function stopTime() {
  const planner = /** @type {Planner} */ (document.querySelector('shopwright-planner'));
  const solving = planner.solve({ timeLimit: 600 });
  await new Promise((resolve) => planner.addEventListener('progress', resolve, { once: true }));
  await new Promise((resolve) => setTimeout(resolve, 3000));
  const began = performance.now();
  planner.stop();
  await solving;
  return performance.now() - began;
}

/** A list that gathers the lengths of the main thread's long tasks. */
export function watchTasks() {
  /** @type {number[]} */
  const lengths = [];
  new PerformanceObserver((list) =>
    lengths.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  return lengths;
}

/**
 * Carries thirty operations for half a second, drops each an hour later, and times each until its plan has been drawn.
 * @param {Gantt} gantt
 */
export async function dropTimes(gantt) {
  const frame = () => new Promise(requestAnimationFrame);
  const times = [];
  for (let turn = 1; turn <= 30; turn++) {
    const { chart, mover } = gantt;
    if (!chart || !mover) throw new Error('The chart is not ready.');
    const { job, op, start } = chart.report.operations[(turn * 7919) % chart.report.operations.length];
    await mover.places({ job, op });
    await new Promise((resolve) => setTimeout(resolve, 500));
    const began = performance.now();
    mover.drop({ job, op, start: start + 60 });
    while (gantt.chart === chart) {
      if (performance.now() - began > 10_000) throw new Error('A drop was refused.');
      await new Promise((resolve) => setTimeout(resolve));
    }
    await frame();
    times.push(performance.now() - began);
  }
  return times;
}

/**
 * Zooms in from the whole plan to a few bars, panning at each step, and times the script of every frame.
 * @param {Gantt} gantt
 */
export async function frameTimes(gantt) {
  const request = window.requestAnimationFrame.bind(window);
  /** @type {number[]} */
  const times = [];
  window.requestAnimationFrame = (draw) =>
    request((now) => {
      const began = performance.now();
      draw(now);
      times.push(performance.now() - began);
    });
  for (let step = 0; step < 200; step++) {
    gantt.view.pan(step % 2 ? 40 : -25);
    gantt.zoom(step % 4 ? 1 : 1.15);
    await new Promise(request);
  }
  window.requestAnimationFrame = request;
  return times;
}
