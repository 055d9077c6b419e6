// Sums up the runs of a benchmark. Values are those of the objective's first level.

/**
 * @typedef {object} Run
 * @property {number | null} value Null without a schedule that keeps every rule.
 * @property {number | null} [bound]
 * @property {number} seconds
 * @property {[seconds: number, value: number][]} trace Each new best.
 */

/** @typedef {{ name: string, operations: number, bestKnown?: number, shopwright: Run[], cpsat: Run[] }} Result */
/** @typedef {'shopwright' | 'cpsat'} Solver */
/** @typedef {{ label: string, points: [seconds: number, gap: number][] }} Curve */

export const FIRST_SECOND = 0.05;
const SAMPLES = 120;

const mean = (/** @type {number[]} */ values) =>
  values.reduce((sum, value) => sum + value, 0) / values.length;
const valuesOf = (/** @type {Run[]} */ runs) => runs.flatMap(({ value }) => (value === null ? [] : [value]));
const allSolved = (/** @type {Run[]} */ runs) => runs.length > 0 && runs.every(({ value }) => value !== null);
const figure = (/** @type {number} */ value) => value.toLocaleString('en', { maximumFractionDigits: 1 });

/** The best known value, or else the best of any run. */
const reference = (/** @type {Result} */ { bestKnown, shopwright, cpsat }) =>
  bestKnown ?? Math.min(...valuesOf([...shopwright, ...cpsat]));

/** The shops that have a gap in percent: the solver always found a schedule, and the reference is above 0. */
const comparable = (/** @type {Result[]} */ results, /** @type {Solver} */ solver) =>
  results.filter((result) => allSolved(result[solver]) && reference(result) > 0);

/**
 * The mean gap in percent, over shops and seeds; NaN while a run has no schedule yet.
 * @param {Result[]} results
 * @param {Solver} solver
 */
function gap(results, solver, seconds = Infinity) {
  const valueThen = (/** @type {Run} */ run) => run.trace.findLast(([time]) => time <= seconds)?.[1] ?? NaN;
  return 100 * mean(results.map((result) => mean(result[solver].map(valueThen)) / reference(result) - 1));
}

/**
 * @param {Result} result
 * @param {Solver} solver
 */
function cells(result, solver) {
  const [runs, values] = [result[solver], valuesOf(result[solver])];
  if (runs.length === 0) return ['not stated', '', ''];
  if (!allSolved(runs)) return [`no plan in ${runs.length - values.length} of ${runs.length}`, '', ''];
  const spread = `${figure(Math.min(...values))} to ${figure(Math.max(...values))}`;
  return [figure(mean(values)), spread, reference(result) > 0 ? `${gap([result], solver).toFixed(2)}%` : ''];
}

/**
 * A table in Markdown, and each solver's mean gap.
 * @param {Result[]} results
 * @param {boolean} withCpSat
 */
export function table(results, withCpSat) {
  /** @type {[Solver, string][]} */
  const solvers = [['shopwright', 'Shopwright']];
  if (withCpSat) solvers.push(['cpsat', 'CP-SAT']);
  const head = ['Shop', 'Operations', 'Bound', 'Reference', 'Seconds'];
  head.push(...solvers.flatMap(([, label]) => [label, 'Spread', 'Gap']));
  const rows = results.map((result) => {
    const facts = [result.operations, result.shopwright[0].bound ?? NaN, reference(result)];
    facts.push(mean(result.shopwright.map((run) => run.seconds)));
    const figures = facts.map((fact) => (Number.isFinite(fact) ? figure(fact) : ''));
    return [
      result.name.replaceAll('|', '\\|'),
      ...figures,
      ...solvers.flatMap(([solver]) => cells(result, solver)),
    ];
  });
  const rule = head.map((_, column) => (column === 0 ? '---' : '--:'));
  const means = solvers.flatMap(([solver, label]) => {
    const shops = comparable(results, solver);
    const among = `${shops.length} of ${results.length} shops`;
    return shops.length > 0 ? [`- ${label}: mean gap ${gap(shops, solver).toFixed(2)}% over ${among}`] : [];
  });
  return [...[head, rule, ...rows].map((row) => `| ${row.join(' | ')} |`), '', ...means].join('\n');
}

/**
 * The mean gap against time: on the shops that both solved, or without any such, on all that Shopwright did.
 * @param {Result[]} results
 * @param {number} timeLimit
 * @returns {Curve[]}
 */
export function curves(results, timeLimit) {
  const ours = comparable(results, 'shopwright');
  const both = comparable(ours, 'cpsat');
  /** @type {(label: string, shops: Result[], solver: Solver) => Curve} */
  const curve = (label, shops, solver) => {
    const moment = (/** @type {number} */ index) =>
      timeLimit * (FIRST_SECOND / timeLimit) ** (1 - index / SAMPLES);
    const moments = Array.from({ length: SAMPLES + 1 }, (_, index) => moment(index));
    /** @type {Curve['points']} */
    const points = moments.map((seconds) => [seconds, gap(shops, solver, seconds)]);
    const count = `${shops.length} ${shops.length === 1 ? 'shop' : 'shops'}`;
    return { label: `${label}, ${count}`, points: points.filter(([, value]) => !Number.isNaN(value)) };
  };
  if (both.length === 0) return [curve('Shopwright', ours, 'shopwright')];
  return [curve('Shopwright', both, 'shopwright'), curve('CP-SAT', both, 'cpsat')];
}
