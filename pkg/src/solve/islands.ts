import type { Agent } from '../engine.js';
import type { Json } from '../json/cut.js';
import { beats, type Bounds, type Ending, type Reply, type Standing } from '../protocol.js';
import type { Reporter } from './reporter.js';

interface Island {
  agent: Agent;
  /** Absent until it has its first plan. */
  standing?: Standing;
  ending?: Ending;
}

type Started = Island & { standing: Standing };

/** How long the end waits for an island that is behind, in case its last slice took the lead. */
const GRACE_MS = 40;

/** Runs one solve's workers: passes elite plans between them, and has the best one hand over its schedule. */
export class Islands {
  private readonly islands: Island[];
  private state: 'searching' | 'halting' | 'finishing' = 'searching';
  private grace?: ReturnType<typeof setTimeout>;
  private resolve!: (schedule: Json) => void;

  constructor(
    agents: Agent[],
    private readonly deadline: number,
    private readonly reporter?: Reporter,
  ) {
    this.islands = agents.map((agent) => ({ agent }));
  }

  async run(signal?: AbortSignal): Promise<Json> {
    const halt = (): void => this.halt();
    try {
      return await new Promise<Json>((resolve, fail) => {
        this.resolve = resolve;
        for (const island of this.islands) {
          island.agent.listen({ reply: (reply) => void this.receive(island, reply).catch(fail), fail });
        }
        signal?.addEventListener('abort', halt);
        if (signal?.aborted) halt();
      });
    } finally {
      signal?.removeEventListener('abort', halt);
      clearTimeout(this.grace);
      this.reporter?.pause();
      for (const { agent } of this.islands) agent.end();
    }
  }

  private async receive(island: Island, reply: Reply): Promise<void> {
    if (reply.kind === 'standing') {
      island.standing = reply.standing;
      island.ending = reply.ending;
      const allEnded = this.islands.every(({ ending }) => ending);
      if (allEnded || reply.ending === 'optimal' || reply.ending === 'time') this.halt();
      this.report();
      if (this.state === 'halting') this.finish(false);
    } else if (reply.kind === 'elite') {
      for (const other of this.islands)
        if (other !== island && !other.ending) other.agent.send({ ...reply, kind: 'offer' });
    } else if (reply.kind === 'snapshot') {
      await this.reporter?.handOver(reply.schedule, reply.score);
    } else if (reply.kind === 'finished') {
      this.islands.splice(this.islands.indexOf(island), 1);
      island.agent.release();
      this.resolve(reply.schedule);
    }
  }

  private report(): void {
    const leader = this.leader();
    if (!this.reporter || !leader) return;
    const bounds = this.bounds();
    const iterations = this.started().reduce((sum, { standing }) => sum + standing.iterations, 0);
    this.reporter.update({ ...leader.standing, iterations, bounds });
    if (this.state === 'searching' && this.reporter.asksForSchedule(this.deadline)) {
      leader.agent.send({ kind: 'snapshot', bounds });
    }
  }

  private halt(): void {
    if (this.state !== 'searching') return;
    this.state = 'halting';
    for (const { agent, ending } of this.islands) if (!ending) agent.send({ kind: 'halt' });
  }

  /** An island that is still building its first plan is not waited for. */
  private finish(outOfGrace: boolean): void {
    const leader = this.leader();
    if (!leader?.ending) return;
    if (!outOfGrace && !leader.standing.optimal && this.started().some(({ ending }) => !ending)) {
      clearTimeout(this.grace);
      this.grace = setTimeout(() => this.finish(true), GRACE_MS);
      return;
    }
    clearTimeout(this.grace);
    this.state = 'finishing';
    leader.agent.send({ kind: 'finish', bounds: this.bounds() });
    for (const island of this.islands) if (island !== leader) island.agent.end();
  }

  private started(): Started[] {
    return this.islands.filter((island): island is Started => island.standing !== undefined);
  }

  /** The island with the best plan; of equals, one that has proved it, or else one that has ended. */
  private leader(): Started | undefined {
    const readiness = ({ standing, ending }: Started): number => (standing.optimal ? 2 : ending ? 1 : 0);
    let leader: Started | undefined;
    for (const island of this.started()) {
      if (leader && beats(leader.standing.best, island.standing.best)) continue;
      if (
        !leader ||
        beats(island.standing.best, leader.standing.best) ||
        readiness(island) > readiness(leader)
      ) {
        leader = island;
      }
    }
    return leader;
  }

  /** The highest first bound. Those of later levels may rest on it, so they come from the same island. */
  private bounds(): Bounds {
    const leader = this.leader()!.standing;
    const first = (bounds: Bounds): number => bounds[0] ?? -Infinity;
    return this.started().reduce(
      (best, { standing }) =>
        !leader.optimal && first(standing.bounds) > first(best) ? standing.bounds : best,
      leader.bounds,
    );
  }
}
