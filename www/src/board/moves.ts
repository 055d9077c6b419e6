// Moving and pinning by hand.

import { move, places, type Move } from 'shopwright';
import { pinnable, withPins } from '../edits/pins.js';
import type { Mover } from '../gantt/carry.js';
import type { Selection } from '../state/focus.js';
import { aimed } from '../state/plan.js';
import type { Session } from '../state/session.js';
import { trusted } from '../state/snapshot.js';

export async function moveWork(session: Session, what: Move): Promise<void> {
  const { report } = session;
  const at = report?.find(what) ?? -1;
  if (!report || at < 0) return;
  session.refuse(undefined);
  await session
    .edit(
      `Move ${report.title(at)}`,
      async (plan) => {
        const { schedule, refusal } = await move(aimed(plan), plan.schedule ?? report.schedule, what);
        if (schedule) return { ...plan, schedule: trusted(plan.problem, schedule) };
        session.refuse(`${report.title(at)} was not moved. ${refusal}`);
        return plan;
      },
      true,
    )
    .catch((error) => session.fail('The operation could not be moved.', error));
  session.select(report.work(at));
}

/** Up to this size, a trial move ends before the user's does. */
const MOST_REHEARSED = 3000;
let rehearsed = false;

export function moverOf(session: Session): Mover {
  return {
    async places(what) {
      // A plan that went on changing under the pointer could not be aimed at.
      session.run?.stop();
      const { plan } = session;
      if (!plan?.schedule) return [];
      // The drop will tell of whatever fails here.
      const found = await places(plan.problem, plan.schedule, what).catch(() => []);
      // The browser compiles the repair on first use, which may as well happen while the bar is carried.
      if (!rehearsed && found.length && plan.schedule.operations.length <= MOST_REHEARSED) {
        rehearsed = true;
        move(aimed(plan), plan.schedule, { ...what, start: plan.schedule.measures?.makespan }).catch(
          () => {},
        );
      }
      return found;
    },
    drop: (what) => void moveWork(session, what),
  };
}

/** Whether all of a selection that is still to begin is pinned; undefined if there is none. */
export function isPinned({ report }: Session, selection: Selection): boolean | undefined {
  const operations = report ? pinnable(report, selection) : [];
  return operations.length ? operations.every((at) => report?.pinned[at]) : undefined;
}

export function pin(session: Session, selection: Selection, name: string, pinned: boolean): void {
  session
    .edit(
      `${pinned ? 'Pin' : 'Unpin'} ${name}`,
      (plan) => {
        const { report } = session;
        return report ? { ...plan, problem: withPins(report, pinnable(report, selection), pinned) } : plan;
      },
      true,
    )
    .catch((error) => session.fail('The pins could not be changed.', error));
}
