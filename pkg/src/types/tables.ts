import type { Issue } from '../errors.js';
import type { Problem } from './format.js';

type TimeUnit = NonNullable<Problem['timeUnit']>;

/** How to read tables, where the files leave it open or the guess is wrong. */
export interface ReadOptions {
  /** The date and time of time 0. */
  start?: string;
  timeZone?: string;
  /** The unit of durations whose header names none. */
  timeUnit?: TimeUnit;
  dateOrder?: 'dmy' | 'mdy';
  decimal?: 'point' | 'comma';
  /** The code page of a text file, such as `windows-1250`. */
  encoding?: string;
  /** Which end of a Priority column is the urgent one. */
  urgent?: 'lowest' | 'highest';
  preset?: 'weekly-demand';
  /** For a header, the field that it holds, or `ignore`. */
  columns?: Record<string, string>;
  /** For a header, the unit of its times. */
  units?: Record<string, TimeUnit>;
  /** For a sheet, what it lists, or `ignore`. */
  sheets?: Record<string, string>;
  /** `YYYY-MM-DD`. The default is this computer's date. */
  today?: string;
}

/** How some files would be read. */
export interface Preview {
  /** The same for all files with these headers, so that a mapping can be remembered under it. */
  signature: string;
  sheets: {
    /** Its key in `ReadOptions.sheets`. */
    key: string;
    name: string;
    kind: string | null;
    columns: { key: string; header: string; field: string | null; timed: boolean; unit: TimeUnit | null }[];
    /** What a column of this sheet can be taken for. */
    fields: { id: string; label: string }[];
    /** The first rows. */
    rows: { number: number; cells: string[] }[];
    rowCount: number;
  }[];
  /** What a sheet can be taken for. */
  kinds: { id: string; label: string }[];
  /** The options that matter for these files. */
  settings: ('dateOrder' | 'decimal' | 'encoding' | 'urgent' | 'preset' | 'start')[];
  notes: string[];
  /** What `read` would refuse. */
  issues: Issue[];
  size: { jobs: number; operations: number; resources: number } | null;
}
