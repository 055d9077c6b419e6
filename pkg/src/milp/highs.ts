import type { Highs } from 'highs';

export interface Result {
  /** The variables that are not 0. */
  values: Record<string, number>;
  value: number;
  bound: number;
  proved: boolean;
}

const OPTIMAL = 7;
const INFEASIBLE = [8, 9];
const HAS_SOLUTION = 2;

/** One run of HiGHS on an LP text. */
export function minimise(
  highs: Highs,
  text: string,
  seconds: number,
  seed = 0,
): Result | 'infeasible' | 'none' {
  const model = highs.createModel({ format: 'lp', data: text });
  try {
    const options = { output_flag: false, time_limit: seconds, random_seed: seed % 2 ** 31, mip_rel_gap: 0 };
    for (const [name, value] of Object.entries(options)) model.options.set(name, value);
    model.run();
    const status = model.getModelStatus();
    if (INFEASIBLE.includes(status)) return 'infeasible';
    if (Number(model.info.get('primal_solution_status')) !== HAS_SOLUTION) return 'none';
    const values: Result['values'] = {};
    model.getSolution().colValue.forEach((value, column) => {
      if (value !== 0) values[model.getColName(column)] = value;
    });
    const [value, proved] = [model.getObjectiveValue(), status === OPTIMAL];
    return { values, value, proved, bound: proved ? value : Number(model.info.get('mip_dual_bound')) };
  } finally {
    model.dispose();
  }
}
