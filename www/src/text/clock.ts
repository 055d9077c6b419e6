import type { Timeline } from 'shopwright';
import { DAY, Zone } from './zone.js';

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

/** From here on, in seconds, the hours of a length are noise. */
const MANY_DAYS = 30 * 86_400;

type Unit = (typeof UNITS)[number][0];

const unitFormats = new Map<Unit, Intl.NumberFormat>();

function withUnit(value: number, unit: Unit): string {
  let format = unitFormats.get(unit);
  if (!format) {
    format = new Intl.NumberFormat(undefined, { style: 'unit', unit, maximumFractionDigits: 2 });
    unitFormats.set(unit, format);
  }
  return format.format(value);
}

const STYLES = {
  moment: { weekday: 'short', day: 'numeric', month: 'short', hour: 'numeric', minute: '2-digit' },
  time: { hour: 'numeric', minute: '2-digit' },
  second: { hour: 'numeric', minute: '2-digit', second: '2-digit' },
  weekday: { weekday: 'short', day: 'numeric' },
  day: { weekday: 'short', day: 'numeric', month: 'short' },
  date: { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' },
  dayOfMonth: { day: 'numeric', month: 'short' },
  month: { month: 'short' },
  monthOfYear: { month: 'long', year: 'numeric' },
  year: { year: 'numeric' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export type DateStyle = keyof typeof STYLES;

/** Words for a shop's times: dates in its zone when it has a start, else counts of its time unit. */
export class Clock {
  readonly unit: Unit;
  readonly unitSeconds: number;
  readonly timeZone: string;
  /** Null when the shop has no dates. */
  readonly zone: Zone | null;
  private readonly origin: number;
  private readonly formats = new Map<DateStyle, Intl.DateTimeFormat>();

  constructor(timeline: Pick<Timeline, 'origin' | 'unitSeconds' | 'timeZone'>) {
    this.unitSeconds = timeline.unitSeconds;
    this.unit = UNITS.find(([, seconds]) => seconds === timeline.unitSeconds)?.[0] ?? 'second';
    this.origin = timeline.origin ?? 0;
    this.timeZone = knownZone(timeline.timeZone);
    this.zone = timeline.origin === null ? null : new Zone(this.timeZone);
  }

  epoch(time: number): number {
    return this.origin + Math.round(time * this.unitSeconds) * 1000;
  }

  time(epoch: number): number {
    return (epoch - this.origin) / 1000 / this.unitSeconds;
  }

  date(time: number, style: DateStyle): string {
    let format = this.formats.get(style);
    if (!format) {
      format = new Intl.DateTimeFormat(undefined, { ...STYLES[style], timeZone: this.timeZone });
      this.formats.set(style, format);
    }
    return format.format(this.epoch(time));
  }

  moment(time: number): string {
    return this.zone ? this.date(time, 'moment') : withUnit(time, this.unit);
  }

  /** A due date. Given as a day, it is the midnight that ends that day, and reads best as the day. */
  limit(time: number): string {
    if (!this.zone || this.zone.wall(this.epoch(time)) % DAY !== 0) return this.moment(time);
    return `End of ${this.date(time - 1 / this.unitSeconds, 'day')}`;
  }

  /** A length of time, in its two largest units when the shop has dates. */
  duration(length: number): string {
    if (!this.zone) return withUnit(length, this.unit);
    const seconds = Math.round(Math.abs(length) * this.unitSeconds);
    const at = UNITS.findIndex(([, size]) => seconds >= size);
    const [large, small] = [UNITS[at], UNITS[at + 1]];
    if (!large) return withUnit(0, 'minute');
    const first = withUnit(Math.sign(length) * Math.floor(seconds / large[1]), large[0]);
    const rest = small && seconds < MANY_DAYS ? Math.floor((seconds % large[1]) / small[1]) : 0;
    return small && rest ? `${first} ${withUnit(rest, small[0])}` : first;
  }
}

/** An old browser may lack a zone that the solver has; the axis then says that it shows UTC. */
function knownZone(timeZone: string): string {
  try {
    new Intl.DateTimeFormat(undefined, { timeZone });
    return timeZone;
  } catch {
    return 'UTC';
  }
}
