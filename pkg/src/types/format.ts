// Generated from the Rust types by src/model/schema.rs. Do not edit.

/** A shop, its orders, and what makes a plan good. */
export type Problem = {
  /** `"shopwright/1"`, the default. */
  format?: string;
  /** What a plain number of time means; minutes by default. */
  timeUnit?: TimeUnit;
  /** The ISO date-time of time 0. Nothing happens before it. */
  start?: string;
  /** The IANA zone that dates and shifts are read in; UTC by default. */
  timeZone?: string;
  /** The present. What has not begun by then starts no earlier. */
  now?: Moment;
  /** For this long after `now`, a search leaves an earlier plan as it is. */
  frozen?: Duration;
  /** No operation ends later. */
  horizon?: Moment;
  /** When set, lateness and earliness count whole periods of this length. */
  period?: Duration;
  /** Opening hours, for resources to name. */
  calendars?: Array<Calendar>;
  /** Setup tables, for resources to name. */
  setups?: Array<SetupTable>;
  /** Machines, people, tools and spaces. */
  resources: Array<Resource>;
  /** Transport times and forbidden passages between resources. */
  routes?: Array<Route>;
  /** The orders. */
  jobs: Array<Job>;
  /** What to minimise, the most important level first. */
  objective?: Array<Level>;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** What a plain number of time means. */
export type TimeUnit = 'second' | 'minute' | 'hour' | 'day';

/** A length of time: a number of time units, or text such as `"90s"`, `"1h30m"` or `"PT1H30M"`. */
export type Duration = number | string;

/** A point in time: a number of time units after time 0, or an ISO date or date-time. */
export type Moment = number | string;

/** One level of the objective: a measure, or a weighted sum of measures. */
export type Level = Measure | { [key in Measure]?: number };

/** Something to minimise, over the jobs that are not dropped. */
export type Measure =
  | 'makespan'
  | 'tardiness'
  | 'tardyJobs'
  | 'maxLateness'
  | 'maxTardiness'
  | 'earliness'
  | 'flowTime'
  | 'setupTime'
  | 'setupCount'
  | 'cost'
  | 'maxLoad'
  | 'resourcesUsed'
  | 'dropped';

/** Open time: `weekly` plus `open`, less `closed`. With neither of the first two it is always, less `closed`. */
export type Calendar = {
  /** What resources name it by. */
  id: string;
  /** The weekly shifts, on the wall clock; the problem needs a `start`. */
  weekly?: Array<Shift>;
  /** Further open time. */
  open?: Array<Span>;
  /** Holidays and other closures. */
  closed?: Array<Span>;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** The time from `from` up to, but without, `to`. */
export type Span = {
  /** A bare date means the start of that day. */
  from: Moment;
  /** A bare date means the end of that day. */
  to: Moment;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** A machine, person, tool or space. */
export type Resource = {
  /** What needs, routes and pins name it by. */
  id: string;
  /** A name that it shares with its like. */
  group?: string;
  /** The level it has of each skill. */
  skills?: { [key in string]: number };
  /** How many identical units it has, each with its own sequence; 1 by default. */
  units?: number;
  /** Instead of `units`: a pool of this many places. */
  capacity?: Capacity;
  /** The id of its calendar; always open by default. */
  calendar?: string;
  /** Spans that no operation or setup may cross. */
  downtime?: Array<Span>;
  /** Spans with another speed, number of units or capacity; they may not overlap. */
  changes?: Array<Change>;
  /** The id of its setup table. */
  setups?: string;
  /** The family it is set up for at time 0. */
  initialFamily?: string;
  /** Whether a setup may run before the job is ready; false by default. */
  setupAhead?: boolean;
  /** Who is held for the whole of every setup. */
  setupCrew?: Need;
  /** Whether a setup on one unit stops all the others; false by default. */
  carousel?: boolean;
  /** Clock time between two operations of a unit on different machines. */
  moveTime?: Duration;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** Setup times between families. The matrix answers first, then the rules, then the standard setup. */
export type SetupTable = {
  /** What resources name it by. */
  id: string;
  /** The rows and columns of the matrix. */
  families?: Array<string>;
  /** `matrix[previous][next]`; a null cell leaves the answer to the rules. */
  matrix?: Array<Array<Duration | null>>;
  /** The first that matches wins. */
  rules?: Array<SetupRule>;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** What it takes to pass work from one resource to another. It has either `time` or `forbidden`. */
export type Route = {
  /** A resource of the earlier operation. */
  from: string;
  /** A resource of the later operation. */
  to: string;
  /** Clock time in transit. */
  time?: Duration;
  /** Whether work may not pass this way. */
  forbidden?: boolean;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** An order. */
export type Job = {
  /** Unique in the problem. */
  id: string;
  /** The family of its operations, for setup tables. */
  family?: string;
  /** How much is made; 1 by default. */
  quantity?: number;
  /** It starts no earlier. */
  release?: Moment;
  /** When it is wanted: a wish, priced by the objective. */
  due?: Moment;
  /** The price of lateness and flow time; 1 by default. */
  weight?: number;
  /** The price of earliness; 0 by default. */
  earlyWeight?: number;
  /** A hard limit on its end. */
  deadline?: Moment;
  /** A rank, smaller first. It breaks ties; only `weight` prices lateness. */
  priority?: number;
  /** Ids of jobs that must end before any of its operations is ready. */
  after?: Array<string>;
  /** The price of leaving it out whole. */
  dropPenalty?: number;
  /** How its quantity is cut into batches. */
  split?: Split;
  /** Its steps; by default each follows the one before. */
  operations: Array<Operation>;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** One step of a job. With one way to do it, the mode's fields stand here in place of `modes`. */
export type Operation = {
  /** Unique in its job. */
  id: string;
  /** What it waits for: by default the operation listed before it; `[]` for nothing. */
  after?: Array<Link>;
  /** It starts no earlier, nor before its job's release. */
  release?: Moment;
  /** Its family, in place of the job's. */
  family?: string;
  /** A hard limit on its end. */
  deadline?: Moment;
  /** Whether closed time may interrupt it and its setups; true by default. */
  pausable?: boolean;
  /** The work that every batch takes. */
  duration?: Duration;
  /** The work for each piece. */
  perUnit?: Duration;
  /** The standard setup, on the resources of its first need. */
  setup?: Duration;
  /** Clock time added to every finish-to-start link out of it. */
  lagAfter?: Duration;
  /** The price of each batch. */
  cost?: number;
  /** What it holds while it runs. */
  needs?: Array<Need>;
  /** The ways to do it. */
  modes?: Array<Mode>;
  /** What the solver may not change. */
  pin?: Pins;
  /** What has really happened. */
  progress?: Records;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** One way to do an operation. Its work is `duration + perUnit × quantity`, rounded once. */
export type Mode = {
  /** The work that every batch takes. */
  duration?: Duration;
  /** The work for each piece. */
  perUnit?: Duration;
  /** The standard setup, on the resources of its first need. */
  setup?: Duration;
  /** Clock time added to every finish-to-start link out of it. */
  lagAfter?: Duration;
  /** The price of each batch. */
  cost?: number;
  /** Its family, in place of the operation's. */
  family?: string;
  /** What it holds while it runs. */
  needs?: Array<Need>;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** Something that an operation or a setup holds. */
export type Need = string | NeedRule;

/** Something that an operation waits for. */
export type Link = string | LinkRule;

/** Decisions that the solver may not change. */
export type Pin = {
  /** The start of processing. */
  start?: Moment;
  /** The mode, numbered from 0. */
  mode?: number;
  /** Resources that it must use. */
  uses?: Array<PinnedUse>;
  /** The batch it holds for, numbered from 0; all by default. */
  batch?: number;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** Facts about an operation that has begun. No timing rule applies to them. */
export type OperationProgress = {
  /** When its processing really started. */
  start: Moment;
  /** When it really ended. */
  end?: Moment;
  /** In place of `end`: the work that is still to do, at normal speed. */
  left?: Duration;
  /** When `left` was true; `now` by default. */
  at?: Moment;
  /** The batch of a split job, numbered from 0. */
  batch?: number;
  /** The mode that it runs in, numbered from 0; as planned by default. */
  mode?: number;
  /** The resources that it runs on; as planned by default. */
  uses?: Array<PinnedUse>;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** When and how every operation runs. One that is handed in needs only `operations`. */
export type Schedule = {
  /** `"shopwright-schedule/1"`. */
  format?: string;
  /** Whether it keeps every rule, and whether it is proved best. */
  status?: Status;
  /** The value of each level of the objective. */
  objective?: Array<number>;
  /** A true lower bound on the first level, or null. */
  bound?: number | null;
  /** The value of every measure. */
  measures?: { [key in Measure]?: number };
  /** The ids of the jobs left out. */
  dropped?: Array<string>;
  /** The rules that it breaks. */
  violations?: Array<Violation>;
  /** The present that it was planned from. What starts before it is history. */
  now?: number;
  /** How it differs from the schedule that it was made from. */
  changes?: Changes;
  /** One for each batch of each operation. Those of no length at one moment on one unit run in this order. */
  operations: Array<ScheduledOperation>;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** When and how one batch of an operation runs. */
export type ScheduledOperation = {
  /** The job's id. */
  job: string;
  /** The operation's id. */
  op: string;
  /** The batch of a split job, numbered from 0. */
  batch?: number;
  /** That batch's quantity. */
  quantity?: number;
  /** The mode, numbered from 0. */
  mode?: number;
  /** The start of processing. */
  start: number;
  /** The end of processing. */
  end: number;
  /** The start as an ISO date-time with offset, when the problem has a `start`. */
  startAt?: string;
  /** The same for the end. */
  endAt?: string;
  /** What it holds. */
  uses: Array<Use>;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** A unit, or places of a pool, held for a need. */
export type Use = {
  /** Which of the mode's needs, numbered from 0. */
  need?: number;
  /** The resource's id. */
  resource: string;
  /** The unit, numbered from 0; a pool has none. */
  unit?: number;
  /** The places taken of a pool. */
  amount?: number;
  /** The setup before the operation, unless that takes no time. */
  setup?: Setup;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** A broken rule. */
export type Violation = {
  /** Which rule, such as `deadline` or `overlap`. */
  code: string;
  /** What breaks and by how much, in plain words. */
  message: string;
  /** The job's id. */
  job?: string;
  /** The operation's id. */
  op?: string;
  /** The batch of a split job. */
  batch?: number;
  /** The resource's id. */
  resource?: string;
  /** By how much; in time units where it is a time. */
  amount?: number;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** How a schedule differs from an earlier one. Both are held against the present due dates. */
export type Changes = {
  /** The operations with another start, end, mode or resource, by their new start. */
  moved: Array<Moved>;
  /** The ids of the jobs that only the later one runs. */
  added: Array<string>;
  /** The ids of the jobs that only the earlier one runs. */
  removed: Array<string>;
  /** The ids of the jobs that are late and were not. */
  late: Array<string>;
  /** The ids of the jobs that were late and are no longer. */
  onTime: Array<string>;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** One batch of an operation that has moved. */
export type Moved = {
  /** The job's id. */
  job: string;
  /** The operation's id. */
  op: string;
  /** The batch of a split job. */
  batch?: number;
  /** How much later it starts, in time units; negative for earlier. */
  shift: number;
  /** The same for its end. */
  endShift: number;
  /** Whether its mode, a resource or a unit is another. */
  reassigned: boolean;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** Opening hours that repeat every week. */
type Shift = {
  /** The days it begins on. */
  days: Array<Weekday>;
  /** A time of day, such as `"06:00"`. */
  from: string;
  /** A time of day up to `"24:00"`; at or before `from`, it lies in the next day. */
  to: string;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** A day of the week. */
type Weekday = 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat' | 'sun';

/** The size of a pool. */
type Capacity = number | Unlimited;

/** The capacity of a pool that never fills. */
type Unlimited = 'unlimited';

/** A span in which a resource differs from its usual self. */
type Change = {
  /** When it begins. */
  from: Moment;
  /** When it ends. */
  to: Moment;
  /** A factor on the pace of processing, not of setups. */
  speed?: number;
  /** Units numbered this and up are closed. */
  units?: number;
  /** The pool's places. */
  capacity?: number;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** A setup time for the pairs of families that match. It has either `time` or `add`. */
type SetupRule = {
  /** The previous family; any by default. */
  from?: string;
  /** The next family; any by default. */
  to?: string;
  /** Whether it matches equal families only. */
  same?: boolean;
  /** The length of the setup. */
  time?: Duration;
  /** Added to the standard setup; may be negative. */
  add?: Duration;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** How a job's quantity is cut into batches. */
type Split = Auto | Batches;

/** Leaves the batch sizes to the solver. */
type Auto = 'auto';

/** Batches of given sizes. It has either `size` or `parts`. */
type Batches = {
  /** Batches of this quantity, the rest last. */
  size?: number;
  /** This many batches of equal whole size, the last taking the rest. */
  parts?: number;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** Units or places of the resources that meet every criterion given. */
type NeedRule = {
  /** Resource ids, the preferred first. */
  anyOf?: Array<string>;
  /** A group name. */
  group?: string;
  /** A skill. */
  skill?: string;
  /** The least level of that skill; 1 by default. */
  level?: number;
  /** How many different units or places are taken; 1 by default. */
  count?: number;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** Bounds on the clock time from an event of an earlier operation to an event of this one. */
type LinkRule = {
  /** The earlier operation's id. */
  op: string;
  /** Its job's id; this job by default. */
  job?: string;
  /** Which two events; `FS` by default. */
  type?: LinkType;
  /** The least lag; 0 by default. */
  min?: Duration;
  /** The greatest lag. */
  max?: Duration;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** The earlier operation's event, then the later one's. Start means the start of processing. */
type LinkType = 'FS' | 'SS' | 'FF' | 'SF';

/** One pin or several. */
type Pins = Pin | Array<Pin>;

/** A resource, and perhaps a unit of it, that an operation is tied to. */
type PinnedUse = {
  /** The resource's id. */
  resource: string;
  /** The unit, numbered from 0; any by default. */
  unit?: number;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};

/** The progress of an operation, or of several of its batches. */
type Records = OperationProgress | Array<OperationProgress>;

/** How a schedule stands. */
type Status = 'optimal' | 'feasible' | 'violated';

/** A setup, pauses included. */
type Setup = {
  /** Its start. */
  start: number;
  /** Its end. */
  end: number;
  /** What the resource's `setupCrew` holds meanwhile. */
  crew?: Array<Use>;
  /** What people call it. */
  name?: string;
  /** Any JSON, kept untouched. */
  meta?: unknown;
};
