// The tables that a shop is edited in.

import type { Moment, Operation, Problem } from 'shopwright';
import { copyOf, withoutJob } from '../edits/events.js';
import { unusedId, valueAt, withItem, withValue, type Path } from '../edits/paths.js';
import {
  flag,
  id,
  label,
  moment,
  owner,
  reference,
  value,
  without,
  type Column,
  type Owners,
} from './columns.js';
import { AMOUNT, DAYS, LIST, NEEDS, SKILLS, TEXT } from './notation.js';

export interface Sheet {
  readonly title: string;
  readonly help: string;
  readonly columns: readonly Column[];
  rows(problem: Problem): Path[];
  /** With a new row, like the one given or else the last. */
  add?(problem: Problem, like: Path | undefined): Problem;
  remove?(problem: Problem, row: Path): Problem;
}

function items(problem: Problem, list: Path): Path[] {
  return (valueAt<unknown[] | undefined>(problem, list) ?? []).map((_, at) => [...list, at]);
}

function inserted(problem: Problem, after: Path, item: unknown): Problem {
  const list = [...valueAt<unknown[]>(problem, after.slice(0, -1))];
  list.splice((after.at(-1) as number) + 1, 0, item);
  return withValue(problem, after.slice(0, -1), list);
}

const TIMES = 'Times are numbers, or like 1h30m. Dates are like 2027-03-01 or 2027-03-01T14:00.';

const jobs: Sheet = {
  title: 'Jobs',
  help: `A new job copies another's operations. ${TIMES}`,
  columns: [
    id('Job', 2),
    value('Name', 'name', TEXT),
    value('Quantity', 'quantity'),
    moment('Release', 'release'),
    moment('Due', 'due'),
    value('Weight', 'weight'),
    moment('Hard deadline', 'deadline'),
    value('Family', 'family', TEXT),
    value('After jobs', 'after', LIST),
    value('Drop penalty', 'dropPenalty'),
  ],
  rows: (problem) => items(problem, ['jobs']),
  add(problem, like) {
    if (!like) return withItem(problem, ['jobs'], { id: 'Job', operations: [{ id: 'Step', duration: 1 }] });
    const job = problem.jobs[like[1] as number];
    return inserted(problem, like, copyOf(problem, job, job.id, job.quantity ?? 1, job.due));
  },
  remove: (problem, row) => withoutJob(problem, problem.jobs[row[1] as number].id),
};

const operations: Sheet = {
  title: 'Operations',
  help: 'Each follows the one above it. In Needs, | offers a choice and + takes both: Lathe 1 | Lathe 2 + skill: turn. An operation with several modes has a row for each.',
  columns: [
    label('Job', (problem, row) => problem.jobs[row[1] as number].id),
    id('Operation', 4),
    value('Needs', 'needs', NEEDS, { wide: true }),
    value('Duration', 'duration'),
    value('Time per unit', 'perUnit'),
    value('Setup', 'setup'),
    value('Wait after', 'lagAfter'),
    value('Family', 'family', TEXT),
    value('After', 'after', LIST, { depth: 4 }),
    flag('May pause', 'pausable', 4),
  ],
  rows: (problem) =>
    items(problem, ['jobs'])
      .flatMap((job) => items(problem, [...job, 'operations']))
      .flatMap((row) => (valueAt<Operation>(problem, row).modes ? items(problem, [...row, 'modes']) : [row])),
  add(problem, like) {
    if (!like) return problem;
    const { needs, duration = 1 } = valueAt<Operation>(problem, like);
    const step = {
      id: unusedId('Step', problem.jobs[like[1] as number].operations),
      duration,
      ...(needs && { needs }),
    };
    return inserted(problem, like.slice(0, 4), step);
  },
  remove: (problem, row) =>
    withValue(
      problem,
      valueAt<unknown[]>(problem, row.slice(0, -1)).length > 1 ? row : row.slice(0, 4),
      undefined,
    ),
};

const resources: Sheet = {
  title: 'Resources',
  help: 'Machines, people, tools and spaces. Give Units for identical ones, or Places for a pool. Skills are like weld: 2, paint.',
  columns: [
    id('Resource', 2),
    value('Name', 'name', TEXT),
    value('Units', 'units'),
    reference('Calendar', 'calendar', 'calendars'),
    value('Group', 'group', TEXT),
    value('Skills', 'skills', SKILLS, { wide: true }),
    value('Places', 'capacity'),
    reference('Setup table', 'setups', 'setups'),
    value('Set up for', 'initialFamily', TEXT),
    flag('Setup ahead', 'setupAhead'),
  ],
  rows: (problem) => items(problem, ['resources']),
  add(problem, like) {
    const calendar = like && valueAt(problem, [...like, 'calendar']);
    const resource = withValue({ id: unusedId('Machine', problem.resources) }, ['calendar'], calendar);
    return like ? inserted(problem, like, resource) : withItem(problem, ['resources'], resource);
  },
  remove: (problem, row) => withValue(problem, row, undefined),
};

const OWNERS = {
  calendars: ['Calendar', 'calendar'],
  setups: ['Setup table', 'setups'],
  resources: ['Resource', ''],
} satisfies Record<Owners, [title: string, namedBy: string]>;

/** A sheet of the lists that calendars, setup tables or resources have. The first calendar or table holds for every machine. */
function owned(
  title: string,
  help: string,
  list: Owners,
  field: string,
  columns: Column[],
  blank: (problem: Problem) => object,
): Sheet {
  const [name, namedBy] = OWNERS[list];
  return {
    title,
    help,
    columns: [owner(name, list), ...columns],
    rows: (problem) => items(problem, [list]).flatMap((each) => items(problem, [...each, field])),
    add(problem, like) {
      if (like) return inserted(problem, like, valueAt(problem, like));
      if (problem[list]?.length || !namedBy) return withItem(problem, [list, 0, field], blank(problem));
      const all = problem.resources.map((resource) =>
        list === 'setups' && resource.capacity ? resource : { ...resource, [namedBy]: name },
      );
      return withItem({ ...problem, resources: all }, [list], { id: name, [field]: [blank(problem)] });
    },
    remove: without,
  };
}

const SPAN = [moment('From', 'from'), moment('To', 'to')];
const firstDay = ({ start }: Problem): { from: Moment; to: Moment } =>
  start ? { from: start.slice(0, 10), to: start.slice(0, 10) } : { from: 0, to: 1 };

const family = (title: string, step: number): Column =>
  label(title, (problem, row) => valueAt(problem, [...row.slice(0, 2), 'families', row[step]]));

const matrix: Sheet = {
  title: 'Setup matrix',
  help: 'The matrices that the shop came with, a cell a row. An empty time leaves the answer to the setup rules.',
  columns: [
    label('Setup table', (problem, row) => valueAt(problem, [...row.slice(0, 2), 'id'])),
    family('From', 3),
    family('To', 4),
    {
      title: 'Time',
      path: (row) => row,
      text: (problem, row) => String(valueAt(problem, row) ?? ''),
      write: (draft, row, text) => ({
        ...draft,
        problem: withValue(draft.problem, row, text ? AMOUNT.read(text) : null),
      }),
    },
  ],
  rows: (problem) =>
    items(problem, ['setups'])
      .flatMap((table) => items(problem, [...table, 'matrix']))
      .flatMap((line) => items(problem, line)),
};

export const SHEETS: readonly Sheet[] = [
  jobs,
  operations,
  resources,
  owned(
    'Shifts',
    'A resource with no calendar is always open. Days are like mon-fri or sat, sun.',
    'calendars',
    'weekly',
    [value('Days', 'days', DAYS, { wide: true }), value('From', 'from', TEXT), value('To', 'to', TEXT)],
    () => ({ days: ['mon', 'tue', 'wed', 'thu', 'fri'], from: '08:00', to: '16:00' }),
  ),
  owned('Holidays', `Work pauses over them. ${TIMES}`, 'calendars', 'closed', SPAN, firstDay),
  owned('Overtime', `Open time beside the shifts. ${TIMES}`, 'calendars', 'open', SPAN, firstDay),
  owned('Downtime', `No work may cross it. ${TIMES}`, 'resources', 'downtime', SPAN, firstDay),
  owned(
    'Setups',
    'The first rule that matches gives the setup. An empty family matches any.',
    'setups',
    'rules',
    [
      value('From family', 'from', TEXT),
      value('To family', 'to', TEXT),
      flag('Same family', 'same'),
      value('Time', 'time'),
      value('Or add', 'add'),
    ],
    () => ({ same: true, time: 0 }),
  ),
  matrix,
  {
    title: 'Settings',
    help: 'Nothing happens before the start. For the frozen time after now, a replan moves nothing.',
    columns: [
      value('Start', 'start', TEXT, { wide: true }),
      value('Time zone', 'timeZone', TEXT, { wide: true }),
      value('Frozen', 'frozen'),
      moment('Horizon', 'horizon'),
      value('Period', 'period'),
    ],
    rows: () => [[]],
  },
];
