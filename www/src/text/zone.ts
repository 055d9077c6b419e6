export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Clocks change on a quarter of an hour, so one look-up serves a whole quarter. */
const QUARTER = 15 * MINUTE;
const CACHE_SIZE = 20_000;

/**
 * A time zone, for placing the ticks of the axis. A "wall" time is the reading of the zone's clock,
 * held as the epoch milliseconds at which a clock in UTC reads the same.
 */
export class Zone {
  private readonly clock: Intl.DateTimeFormat;
  private readonly offsets = new Map<number, number>();

  constructor(timeZone: string) {
    const field = 'numeric';
    this.clock = new Intl.DateTimeFormat('en-US', {
      timeZone,
      hourCycle: 'h23',
      year: field,
      month: field,
      day: field,
      hour: field,
      minute: field,
    });
  }

  wall(epoch: number): number {
    return epoch + this.offset(epoch);
  }

  /** A skipped wall time moves forward by the gap; one that occurs twice is the first. */
  epoch(wall: number): number {
    const before = wall - this.offset(wall - DAY);
    const after = wall - this.offset(wall + DAY);
    return this.wall(before) !== wall && this.wall(after) === wall ? after : before;
  }

  private offset(epoch: number): number {
    const quarter = Math.floor(epoch / QUARTER) * QUARTER;
    let offset = this.offsets.get(quarter);
    if (offset === undefined) {
      const parts = this.clock.formatToParts(quarter);
      const part = (type: string): number => Number(parts.find((p) => p.type === type)?.value);
      const wall = Date.UTC(part('year'), part('month') - 1, part('day'), part('hour'), part('minute'));
      offset = wall - quarter;
      if (this.offsets.size > CACHE_SIZE) this.offsets.clear();
      this.offsets.set(quarter, offset);
    }
    return offset;
  }
}
