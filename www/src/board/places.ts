import type { Aside, Tab } from '../state/focus.js';
import type { Session } from '../state/session.js';

/** A tab or a side panel. */
export interface Place {
  readonly title: string;
  /** The element that fills it, and how to get its code, which a first visit does without. */
  readonly panel?: readonly [tag: string, load: () => Promise<unknown>];
  /** Not offered when the planner is read-only. */
  readonly edits?: boolean;
  /** Whether the search, the filter and the selection apply to it. */
  readonly listsWork?: boolean;
  readonly when?: (session: Session) => unknown;
}

const scheduled = (session: Session): unknown => session.report;

export const TABS: Record<Tab, Place> = {
  gantt: { title: 'Gantt', listsWork: true },
  changes: {
    title: 'Before and after',
    panel: ['shopwright-changes', () => import('../events/changes.js')],
    when: ({ state }) => state?.replanned,
  },
  jobs: { title: 'Jobs', listsWork: true, when: scheduled },
  operations: { title: 'Operations', listsWork: true, when: scheduled },
  load: { title: 'Load', panel: ['shopwright-load', () => import('../answers/load.js')], when: scheduled },
  figures: { title: 'Figures', when: scheduled },
  answers: {
    title: 'Answers',
    panel: ['shopwright-answers', () => import('../answers/index.js')],
    when: scheduled,
  },
  scenarios: { title: 'Scenarios', panel: ['shopwright-scenarios', () => import('../scenarios/index.js')] },
  race: { title: 'Race', panel: ['shopwright-race', () => import('../race/index.js')], edits: true },
  editor: { title: 'Shop', panel: ['shopwright-editor', () => import('../editor/index.js')], edits: true },
};

export const ASIDES: Record<Aside, Place> = {
  move: {
    title: 'Move',
    panel: ['shopwright-move', () => import('./move-panel.js')],
    edits: true,
    when: scheduled,
  },
  events: {
    title: 'What has changed?',
    panel: ['shopwright-events', () => import('../events/index.js')],
    edits: true,
    when: scheduled,
  },
  why: { title: 'Why?', panel: ['shopwright-why', () => import('../answers/why.js')], when: scheduled },
};

export function isOffered(place: Place | undefined, session: Session, readonly: boolean): place is Place {
  return Boolean(place && !(readonly && place.edits) && (!place.when || place.when(session)));
}
