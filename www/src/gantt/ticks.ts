import type { Clock, DateStyle } from '../text/clock.js';
import { number } from '../text/numbers.js';
import { DAY, HOUR, MINUTE, type Zone } from '../text/zone.js';
import type { Viewport } from './viewport.js';

export interface Tick {
  readonly time: number;
  readonly label: string;
}

/** The axis has a fine tier, and with dates a coarse one above it. Both begin at or before `from`. */
export interface Ticks {
  readonly fine: Tick[];
  readonly coarse: Tick[];
  /** True when a fine label names the whole span up to the next tick, as a day's does. */
  readonly spans: boolean;
}

const WEEK = 7 * DAY;
/** Nominal lengths: a step of months or years follows the calendar. */
const MONTH = 30 * DAY;
const YEAR = 12 * MONTH;
/** 5 January 1970, on which weeks are counted from a Monday. */
const MONDAY = 4 * DAY;

type Tier = readonly [step: number, style: DateStyle];

function tiers(steps: number[], style: DateStyle, pixels: number, coarse: Tier | null) {
  return steps.map((step) => ({ fine: [step, style] as Tier, pixels, coarse }));
}

/** From the finest step up, each with the room that its label needs. */
const LADDER = [
  ...tiers([1000, 5000, 15_000, 30_000], 'second', 90, [DAY, 'day']),
  ...tiers(
    [1, 5, 15, 30].map((n) => n * MINUTE),
    'time',
    66,
    [DAY, 'day'],
  ),
  ...tiers(
    [1, 2, 3, 6, 12].map((n) => n * HOUR),
    'time',
    66,
    [DAY, 'day'],
  ),
  ...tiers([DAY, 2 * DAY], 'weekday', 52, [MONTH, 'monthOfYear']),
  ...tiers([WEEK, 2 * WEEK], 'dayOfMonth', 54, [MONTH, 'monthOfYear']),
  ...tiers([MONTH, 3 * MONTH], 'month', 44, [YEAR, 'year']),
  ...tiers(
    [1, 5, 25, 100].map((n) => n * YEAR),
    'year',
    48,
    null,
  ),
];

export function ticksInView(clock: Clock, view: Viewport): Ticks {
  const { from, to, scale, folds } = view;
  const { zone } = clock;
  if (!zone) return { fine: numberTicks(from, to, 72 / scale), coarse: [], spans: false };
  const perMs = scale / clock.unitSeconds / 1000;
  // Folds shrink the days but not their working hours. A view within one night still has ticks.
  const perDay = DAY * perMs * Math.max(0.25, (view.width - view.left) / scale / (to - from));
  const room = (step: number): number =>
    step >= DAY ? (step / DAY) * perDay : perDay < 100 ? 0 : step * perMs;
  const rung = LADDER.find(({ fine, pixels }) => room(fine[0]) >= pixels) ?? LADDER[LADDER.length - 1];
  const ticks = ([step, style]: Tier): Tick[] =>
    moments(zone, clock.epoch(from), clock.epoch(to), step).map((epoch) => {
      const time = clock.time(epoch);
      return { time, label: clock.date(time, style) };
    });
  const fine = ticks(rung.fine).filter(({ time }) => rung.fine[0] >= DAY || !folds.hides(time));
  return {
    fine,
    spans: rung.fine[0] === DAY || rung.fine[0] >= MONTH,
    coarse: rung.coarse ? ticks(rung.coarse) : [],
  };
}

/** The least of 1, 2, 5, 10, 20… that is at least `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

function numberTicks(from: number, to: number, least: number): Tick[] {
  const step = roundStep(Math.max(least, 0.01));
  const ticks: Tick[] = [];
  for (let n = Math.max(0, Math.floor(from / step)); n * step <= to; n++) {
    ticks.push({ time: n * step, label: number(n * step) });
  }
  return ticks;
}

function moments(zone: Zone, from: number, to: number, step: number): number[] {
  const found: number[] = [];
  if (step <= HOUR) {
    // Short steps follow real time, so an hour that the clock repeats shows twice.
    const first = from - (((zone.wall(from) % step) + step) % step);
    for (let epoch = first; epoch <= to; epoch += step) found.push(epoch);
    return found;
  }
  const wall = new Date(zone.wall(from));
  const months = step >= MONTH ? step / MONTH : 0;
  const phase = step >= WEEK ? MONDAY : 0;
  const first = months
    ? Math.floor((wall.getUTCFullYear() * 12 + wall.getUTCMonth()) / months)
    : Math.floor((wall.getTime() - phase) / step);
  for (let n = first; ; n++) {
    const epoch = zone.epoch(
      months ? Date.UTC(Math.floor((n * months) / 12), (n * months) % 12) : phase + n * step,
    );
    if (!(epoch <= to)) return found;
    found.push(epoch);
  }
}
