type Named = { name?: string; meta?: unknown };
export type Duration = number | string;
export type Moment = number | string;
export type TimeUnit = 'second' | 'minute' | 'hour' | 'day';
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
export type Level = Measure | Partial<Record<Measure, number>>;
export interface Span extends Named {
  from: Moment;
  to: Moment;
}
export interface Problem extends Named {
  format?: string;
  timeUnit?: TimeUnit;
  start?: string;
  timeZone?: string;
  horizon?: Moment;
  period?: Duration;
  calendars?: Calendar[];
  setups?: SetupTable[];
  resources: Resource[];
  routes?: Route[];
  jobs: Job[];
  objective?: Level[];
}
export interface Calendar extends Named {
  id: string;
  weekly?: { days: string[]; from: string; to: string }[];
  open?: Span[];
  closed?: Span[];
}
export interface SetupTable extends Named {
  id: string;
  families?: string[];
  matrix?: (Duration | null)[][];
  rules?: { from?: string; to?: string; same?: boolean; time?: Duration; add?: Duration }[];
}
export interface Route extends Named {
  from: string;
  to: string;
  time?: Duration;
  forbidden?: boolean;
}
export type Need =
  string | { anyOf?: string[]; group?: string; skill?: string; level?: number; count?: number };
export interface Resource extends Named {
  id: string;
  group?: string;
  skills?: Record<string, number>;
  units?: number;
  capacity?: number | 'unlimited';
  calendar?: string;
  downtime?: Span[];
  changes?: (Span & { speed?: number; units?: number; capacity?: number })[];
  setups?: string;
  initialFamily?: string;
  setupAhead?: boolean;
  setupCrew?: Need;
  carousel?: boolean;
  moveTime?: Duration;
}
export interface Job extends Named {
  id: string;
  family?: string;
  operations: Operation[];
  quantity?: number;
  release?: Moment;
  due?: Moment;
  weight?: number;
  earlyWeight?: number;
  deadline?: Moment;
  priority?: number;
  after?: string[];
  dropPenalty?: number;
  split?: 'auto' | { size?: number; parts?: number };
}
export interface Mode extends Named {
  duration?: Duration;
  perUnit?: Duration;
  setup?: Duration;
  lagAfter?: Duration;
  cost?: number;
  family?: string;
  needs?: Need[];
}
export interface Pin {
  start?: Moment;
  mode?: number;
  uses?: { resource: string; unit?: number }[];
  batch?: number;
}
export type Link =
  string | { op: string; job?: string; type?: 'FS' | 'SS' | 'FF' | 'SF'; min?: Duration; max?: Duration };
export interface Operation extends Mode {
  id: string;
  after?: Link[];
  release?: Moment;
  deadline?: Moment;
  pausable?: boolean;
  modes?: Mode[];
  pin?: Pin | Pin[];
}
export interface Schedule extends Named {
  format?: string;
  status?: 'optimal' | 'feasible' | 'violated';
  objective?: number[];
  bound?: number | null;
  measures?: Partial<Record<Measure, number>>;
  dropped?: string[];
  violations?: Violation[];
  operations: ScheduledOperation[];
}
export interface ScheduledOperation {
  job: string;
  op: string;
  batch?: number;
  quantity?: number;
  mode?: number;
  start: number;
  end: number;
  startAt?: string;
  endAt?: string;
  uses: Use[];
}
export interface Use {
  need?: number;
  resource: string;
  unit?: number;
  amount?: number;
  setup?: { start: number; end: number; crew?: Use[] };
}
export interface Violation {
  code: string;
  message: string;
  job?: string;
  op?: string;
  batch?: number;
  resource?: string;
  amount?: number;
}
