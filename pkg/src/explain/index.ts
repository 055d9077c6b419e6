export { conflicts, type Conflict, type Limit } from './conflicts.js';
export { explain, type Cause, type Explanation, type Question } from './explain.js';
export { promise, type Offer, type Promised } from './promise.js';
export { meetDates, remedies, type Remedy, type Tried } from './remedies.js';
export type { TrialOptions } from './trials.js';
