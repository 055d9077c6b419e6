import type { Timeline } from 'shopwright';
import type { ScheduledOperation } from '../state/plan.js';
import type { Report } from '../state/report.js';
import { number } from '../text/numbers.js';
import { CREW, SETUP, WORK, type Bars, type Chart, type Row, type Spans } from './chart.js';
import { foldsOf } from './folds.js';
import { loadOf, packLanes } from './pools.js';

interface Bar {
  readonly start: number;
  readonly end: number;
  readonly kind: number;
  readonly operation: number;
}

/** What one resource does, gathered before its rows are known. */
interface Track {
  readonly resource: Timeline['resources'][number];
  readonly units: Bar[][];
  /** Flat `start, end, amount` triples. */
  readonly holds: number[];
  /** Operations that hold no unit, and so would show nowhere else. */
  readonly loose: number[];
  /** On a carousel, the setups that stop every unit. */
  readonly stops: [number, number][];
}

/** Lays a plan out: a row a unit and a pool's load, or rows for each job. `only` keeps the rows of some operations. */
export function layOut(report: Report, by: Chart['by'] = 'resource', only?: Uint8Array): Chart {
  const { timeline, operations, jobs } = report;
  const { tracks, unplaced } = gather(timeline, operations);
  const rows: Row[] = [];
  const content: Bar[][] = [];
  const add = (row: Row, bars: Bar[]): void => {
    if (only && !bars.some((bar) => only[bar.operation])) return;
    const isFirst = by === 'resource' && row.resource && rows.at(-1)?.resource !== row.resource;
    rows.push(isFirst ? { ...row, label: report.resourceName(row.resource) } : row);
    content.push(bars);
  };
  const addLanes = (base: Omit<Row, 'kind' | 'unit'>, members: number[]): void => {
    packLanes(members, operations).forEach((lane, unit) => {
      const bars = lane.map((at) => ({
        start: operations[at].start,
        end: operations[at].end,
        kind: WORK,
        operation: at,
      }));
      add({ ...base, kind: 'lane', unit, label: unit ? '' : base.label }, bars);
    });
  };

  for (const { resource, units, holds, loose, stops } of by === 'resource' ? tracks.values() : []) {
    const { id, downtime, changes } = resource;
    const label = report.resourceName(id);
    const base = {
      resource: id,
      label,
      detail: '',
      downtime,
      changes,
      closed: closedTime(timeline, resource, 0),
    };
    stops.sort((a, b) => a[0] - b[0]);
    units.forEach((bars, unit) => {
      const detail = units.length > 1 ? number(unit + 1) : '';
      add(
        {
          ...base,
          kind: 'unit',
          unit,
          label: unit ? '' : label,
          detail,
          closed: closedTime(timeline, resource, unit),
        },
        bars,
      );
    });
    if (resource.capacity === null) continue;
    const capacity = typeof resource.capacity === 'number' ? resource.capacity : undefined;
    const detail = capacity === undefined ? '∞' : `≤ ${number(capacity)}`;
    add({ ...base, kind: 'load', unit: 0, detail, capacity, load: loadOf(holds) }, []);
    addLanes({ ...base, label: '', changes: [] }, loose);
  }
  const bare = { resource: '', detail: '', closed: [], downtime: [], changes: [] };
  if (by === 'resource') addLanes({ ...bare, label: 'No resource' }, unplaced);
  else {
    const members = jobs.map((): number[] => []);
    report.jobOf.forEach((job, at) => members[job].push(at));
    jobs.forEach(({ name }, job) => addLanes({ ...bare, label: name }, members[job]));
  }

  const bars = intoColumns(content, report.jobOf);
  const due = (job: number): number => jobs[job].due ?? 0;
  return {
    report,
    by,
    rows,
    bars,
    folds: foldsOf(report),
    byDue: Int32Array.from(jobs.keys())
      .filter((job) => jobs[job].due !== null)
      .sort((a, b) => due(a) - due(b)),
    pauses(bar) {
      const { uses } = operations[bars.operation[bar]];
      const isWork = bars.kind[bar] === WORK;
      const setUp = uses.find(({ setup }) => setup?.start === bars.start[bar] && setup.end === bars.end[bar]);
      const held = isWork || !setUp ? uses : [setUp, ...(setUp.setup?.crew ?? [])];
      return held.flatMap(({ resource, unit = 0 }): Spans[] => {
        const track = tracks.get(resource);
        return track
          ? [closedTime(timeline, track.resource, unit), isWork ? track.stops : [], track.resource.downtime]
          : [];
      });
    },
  };
}

function closedTime(timeline: Timeline, resource: Track['resource'], unit: number): Spans {
  return timeline.closures[resource.closed[unit]] ?? [];
}

function gather(
  timeline: Timeline,
  operations: readonly ScheduledOperation[],
): { tracks: Map<string, Track>; unplaced: number[] } {
  const tracks = new Map<string, Track>();
  for (const resource of timeline.resources) {
    const units = Array.from({ length: resource.units }, (): Bar[] => []);
    tracks.set(resource.id, { resource, units, holds: [], loose: [], stops: [] });
  }
  const unplaced: number[] = [];
  operations.forEach(({ start, end, uses }, operation) => {
    let shown = false;
    for (const use of uses) {
      const track = tracks.get(use.resource);
      const unit = track?.units[use.unit ?? 0];
      const { setup } = use;
      if (setup) {
        unit?.push({ start: setup.start, end: setup.end, kind: SETUP, operation });
        if (track?.resource.carousel) track.stops.push([setup.start, setup.end]);
        for (const member of setup.crew ?? []) {
          const crew = tracks.get(member.resource);
          const setter = crew?.units[member.unit ?? 0];
          if (setter) setter.push({ start: setup.start, end: setup.end, kind: CREW, operation });
          else crew?.holds.push(setup.start, setup.end, member.amount ?? 1);
        }
      }
      if (unit) unit.push({ start, end, kind: WORK, operation });
      else track?.holds.push(start, end, use.amount ?? 1);
      shown ||= unit !== undefined;
    }
    if (!shown) (tracks.get(uses[0]?.resource ?? '')?.loose ?? unplaced).push(operation);
  });
  return { tracks, unplaced };
}

function intoColumns(content: Bar[][], jobOf: Int32Array): Bars {
  const size = content.reduce((sum, row) => sum + row.length, 0);
  const bars: Bars = {
    start: new Float64Array(size),
    end: new Float64Array(size),
    kind: new Uint8Array(size),
    operation: new Int32Array(size),
    job: new Int32Array(size),
    first: new Int32Array(content.length + 1),
  };
  let at = 0;
  content.forEach((row, index) => {
    for (const bar of row.sort((a, b) => a.start - b.start || a.end - b.end)) {
      bars.start[at] = bar.start;
      bars.end[at] = bar.end;
      bars.kind[at] = bar.kind;
      bars.operation[at] = bar.operation;
      bars.job[at++] = jobOf[bar.operation];
    }
    bars.first[index + 1] = at;
  });
  return bars;
}
