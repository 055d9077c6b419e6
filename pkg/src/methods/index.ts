import { analyse } from '../analyse.js';

/** A way to solve, for the options `method` and `parameters`. */
export interface Method {
  name: string;
  summary: string;
  /** The study that describes it. */
  source: string;
  parameters: {
    name: string;
    summary: string;
    /** Null where it depends on the problem. */
    default: number | string | null;
    /** The values of one that is not a number. */
    choices?: string[];
  }[];
}

/** The methods, `auto` first. */
export function methods(): Promise<Method[]> {
  return analyse('methods');
}
