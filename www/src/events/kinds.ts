// What can happen in a day: for each, its fields and its change to the problem.

import { html, nothing } from 'lit';
import type { OperationProgress, Problem } from 'shopwright';
import {
  copyOf,
  withDowntime,
  withoutJob,
  withOvertime,
  withProgress,
  withRushOrder,
} from '../edits/events.js';
import { withValue } from '../edits/paths.js';
import {
  choice,
  field,
  jobChoice,
  momentField,
  momentText,
  tick,
  timeOf,
  type Entries,
} from '../panels/fields.js';
import type { Report } from '../state/report.js';
import type { Session } from '../state/session.js';

/** The plan, the present, and the indices of what is selected or else comes first. */
export interface Setting {
  readonly session: Session;
  readonly report: Report;
  readonly now: number;
  readonly job: number;
  readonly operation: number;
  readonly resource: number;
}

export interface Happening {
  readonly label: string;
  change(problem: Problem): Problem;
  /** A moment that it tells of as past, so that the present is no earlier. */
  readonly reached?: number;
}

export interface Kind {
  readonly title: string;
  offered?(report: Report): boolean;
  fields(setting: Setting): unknown;
  read(setting: Setting, form: Entries): Happening;
}

/** Some hours, or in a shop without dates a like share of the plan. */
function aWhile({ clock, end }: Report, hours: number): number {
  return clock.zone ? (hours * 3600) / clock.unitSeconds : Math.ceil((end * hours) / 40);
}

const withShifts = ({ problem }: Report): number[] =>
  [...problem.resources.keys()].filter((at) => problem.resources[at].calendar);
const resourceName = (report: Report, at: number): string =>
  report.resourceName(report.problem.resources[at].id);

function resourceField({ session, report, resource }: Setting, among: number[]): unknown {
  const select = (at: number): void => session.select({ resource: report.problem.resources[among[at]].id });
  return choice(
    'Resource',
    'resource',
    among.map((at) => resourceName(report, at)),
    Math.max(0, among.indexOf(resource)),
    select,
  );
}

function jobField({ session, report, job }: Setting, label = 'Job'): unknown {
  return jobChoice(report, label, job, (at) => session.select({ job: session.report?.jobs[at].id }));
}

function operationFields(setting: Setting): unknown {
  const { session, report, job, operation } = setting;
  const own = report.operationsOf(job);
  const names = own.map((at) => {
    const { batch } = report.operations[at];
    return report.operationName(at) + (batch === undefined ? '' : `, batch ${batch + 1}`);
  });
  return [
    jobField(setting),
    choice('Operation', 'operation', names, own.indexOf(operation), (at) =>
      session.select(report.work(own[at])),
    ),
    momentField(report.clock, 'It started', 'start', report.operations[operation]?.start ?? null),
  ];
}

function recorded({ report, job, operation }: Setting, facts: OperationProgress): Happening['change'] {
  if (operation < 0) throw new Error('This job is not in the plan. Choose another.');
  const { op, batch, mode, uses } = report.operations[operation];
  const where = uses.map(({ resource, unit }) => ({ resource, ...(unit !== undefined && { unit }) }));
  return (problem) =>
    withProgress(problem, job, op, { ...facts, ...(batch !== undefined && { batch }), mode, uses: where });
}

const down: Kind = {
  title: 'Machine down',
  fields(setting) {
    const { report, now, resource } = setting;
    return [
      resourceField(setting, [...report.problem.resources.keys()]),
      report.timeline.resources[resource].units > 1 ? tick('Only one of its units', 'one') : nothing,
      momentField(report.clock, 'From', 'from', now),
      momentField(report.clock, 'Until', 'to', now + aWhile(report, 4)),
    ];
  },
  read: ({ report, resource }, form) => ({
    label: `${resourceName(report, resource)} is down`,
    change: (problem) =>
      withDowntime(
        problem,
        resource,
        { from: form.amount('from'), to: form.amount('to') },
        form.text('one') !== '',
      ),
  }),
};

const rush: Kind = {
  title: 'Rush order',
  fields(setting) {
    const { report, now } = setting;
    const { name, quantity } = report.jobs[setting.job];
    return [
      jobField(setting, 'A copy of'),
      html`<div class="row">
        ${field('Name', 'id', `Rush ${name}`)}${field('Quantity', 'quantity', quantity, 'number')}
      </div>`,
      momentField(report.clock, 'Due', 'due', now + aWhile(report, 24)),
    ];
  },
  read: ({ job }, form) => ({
    label: `Add ${form.text('id')}`,
    change: (problem) =>
      withRushOrder(
        problem,
        copyOf(problem, problem.jobs[job], form.text('id'), form.number('quantity'), form.amount('due')),
      ),
  }),
};

const terms: Kind = {
  title: 'New date or quantity',
  fields(setting) {
    const { clock, jobs } = setting.report;
    const { due, quantity } = jobs[setting.job];
    return [
      jobField(setting),
      momentField(clock, 'Due', 'due', due, false),
      field('Quantity', 'quantity', quantity, 'number'),
    ];
  },
  read: ({ report, job }, form) => ({
    label: `Change ${report.jobs[job].name}`,
    change: (problem) =>
      withValue(
        withValue(problem, ['jobs', job, 'due'], form.optional('due')),
        ['jobs', job, 'quantity'],
        form.number('quantity'),
      ),
  }),
};

const cancelled: Kind = {
  title: 'Job cancelled',
  fields: (setting) => jobField(setting),
  read: ({ report, job }) => ({
    label: `Cancel ${report.jobs[job].name}`,
    change: (problem) => withoutJob(problem, report.jobs[job].id),
  }),
};

const done: Kind = {
  title: 'Work done',
  fields(setting) {
    const { clock, operations } = setting.report;
    return [
      operationFields(setting),
      momentField(clock, 'It ended', 'end', operations[setting.operation]?.end ?? null),
    ];
  },
  read: (setting, form) => ({
    change: recorded(setting, { start: form.amount('start'), end: form.amount('end') }),
    label: `${setting.report.title(setting.operation)} is done`,
    reached: timeOf(setting.report.clock, form.amount('end')),
  }),
};

const late: Kind = {
  title: 'Running late',
  fields(setting) {
    const { clock } = setting.report;
    return [
      operationFields(setting),
      field('Work still to do', 'left'),
      html`<p class="muted">In ${clock.unit}s, or as in 1h30m.</p>`,
    ];
  },
  read(setting, form) {
    const { report, now, operation } = setting;
    const reached = Math.max(now, timeOf(report.clock, form.amount('start')));
    const at = report.clock.zone ? momentText(report.clock, reached) : reached;
    return {
      change: recorded(setting, { start: form.amount('start'), left: form.amount('left'), at }),
      label: `${report.title(operation)} runs late`,
      reached,
    };
  },
};

const overtime: Kind = {
  title: 'Overtime',
  offered: (report) => withShifts(report).length > 0,
  fields(setting) {
    const { report, now, resource } = setting;
    const { timeline, clock } = report;
    const among = withShifts(report);
    const closed =
      timeline.closures[timeline.resources[among.includes(resource) ? resource : among[0]].closed[0]];
    const from = closed?.find(([closes]) => closes > now)?.[0] ?? now;
    return [
      resourceField(setting, among),
      tick('Everyone on the same shifts', 'everyone', true),
      momentField(clock, 'From', 'from', from),
      momentField(clock, 'Until', 'to', from + aWhile(report, 2)),
    ];
  },
  read({ report }, form) {
    const [resource, everyone] = [withShifts(report)[form.number('resource')], form.text('everyone') !== ''];
    return {
      label: everyone ? 'Overtime' : `Overtime on ${resourceName(report, resource)}`,
      change: (problem) =>
        withOvertime(problem, resource, { from: form.amount('from'), to: form.amount('to') }, everyone),
    };
  },
};

export const KINDS: readonly Kind[] = [down, rush, terms, cancelled, done, late, overtime];
