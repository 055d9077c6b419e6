import type { Level, Measure, Objective } from '../state/plan.js';
import type { Report } from '../state/report.js';
import { lateSpan } from './jobs.js';
import { number } from './numbers.js';

interface Words {
  readonly name: string;
  /** What minimising it is called. */
  readonly aim: string;
  readonly meaning: string;
  readonly kind: 'time' | 'lateness' | 'number';
}

const words = (name: string, aim: string, kind: Words['kind'], meaning: string): Words => ({
  name,
  aim,
  kind,
  meaning,
});

export const MEASURES: Record<Measure, Words> = {
  makespan: words(
    'Total length',
    'earliest finish',
    'time',
    'From the start of the plan to the end of its last operation.',
  ),
  tardiness: words(
    'Lateness',
    'least lateness',
    'lateness',
    "Each job's time late, times its weight, added up.",
  ),
  tardyJobs: words('Late jobs', 'fewest late jobs', 'number', 'Each counted by its weight.'),
  maxTardiness: words('Worst delay', 'shortest worst delay', 'lateness', 'The longest that any job is late.'),
  maxLateness: words(
    'Worst lateness',
    'smallest worst lateness',
    'lateness',
    'The largest end less due date; below 0 when all are early.',
  ),
  earliness: words(
    'Earliness',
    'least earliness',
    'lateness',
    "Each job's time early, times its early weight, added up.",
  ),
  flowTime: words(
    'Time in the shop',
    'shortest lead times',
    'time',
    "Each job's time from release to end, times its weight, added up.",
  ),
  setupTime: words('Setup time', 'least setup time', 'time', 'All setups together.'),
  setupCount: words('Setups', 'fewest setups', 'number', 'How many setups there are.'),
  cost: words('Cost', 'lowest cost', 'number', 'The cost of the chosen ways to do the work.'),
  maxLoad: words('Heaviest load', 'most even load', 'time', 'The most work on any one machine or person.'),
  resourcesUsed: words(
    'Resources used',
    'fewest resources',
    'number',
    'Machines and people that have any work.',
  ),
  dropped: words(
    'Work left out',
    'least work left out',
    'number',
    'The penalties of the jobs that are not made.',
  ),
};

const WEIGHTED: Measure[] = ['tardiness', 'tardyJobs', 'flowTime'];

export function measureValue(report: Report, measure: Measure, value: number): string {
  const { kind } = MEASURES[measure];
  if (kind === 'number') return number(value);
  return kind === 'lateness' ? lateSpan(report, value) : report.clock.duration(value);
}

/** The measure that a level stands for, unless it is a real sum. */
function sole(level: Level): Measure | undefined {
  if (typeof level === 'string') return level;
  const [first, ...rest] = Object.entries(level);
  return first?.[1] === 1 && !rest.length ? (first[0] as Measure) : undefined;
}

export function levelName({ problem }: Report, level: Level): string {
  const measure = sole(level);
  if (!measure) return 'Total penalty';
  const { name } = MEASURES[measure];
  // The key figures count plain time and plain jobs, and would seem to disagree.
  const weighted = WEIGHTED.includes(measure) && problem.jobs.some(({ weight = 1 }) => weight !== 1);
  return weighted ? `Weighted ${name.toLowerCase()}` : name;
}

export function levelValue(report: Report, level: Level, value: number): string {
  const measure = sole(level);
  return measure ? measureValue(report, measure, value) : number(value);
}

const list = new Intl.ListFormat('en-GB');

function levelAim(level: Level): string {
  const measure = sole(level);
  if (measure) return MEASURES[measure].aim;
  return `best balance of ${list.format(Object.keys(level).map((key) => MEASURES[key as Measure].name.toLowerCase()))}`;
}

/** "Least lateness, then earliest finish". */
export function objectiveWords(objective: Objective): string {
  const text = objective.map(levelAim).join(', then ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
