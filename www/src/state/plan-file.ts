import { refusal } from './faults.js';
import { UNTITLED, type Plan, type Settings } from './plan.js';

const FAMILY = 'shopwright-plan/';
const FORMAT = `${FAMILY}1`;
export const PLAN_EXTENSION = '.shopwright.json';

/** A later release may add fields. This one refuses those, since saving the plan again would lose them. */
const FIELDS = ['format', 'name', 'problem', 'schedule', 'settings', 'scenarios'];
const SETTINGS = ['objective', 'timeLimit'];
const UPDATE = 'Update Shopwright to open it. Nothing in it was changed.';

export function writePlan({ name, problem, schedule, settings, scenarios }: Plan): string {
  return JSON.stringify({ format: FORMAT, name, settings, problem, schedule, scenarios });
}

/** Whether a text says that it is a plan file, of any version and even if it is cut off. */
export function isPlanFile(text: string): boolean {
  return /"format"\s*:\s*"shopwright-plan\\?\//.test(text);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Checks the wrapping alone: the problem and the schedule are judged when the plan is opened. */
export function readPlan(text: string, where: string): Plan {
  const damaged = (cause: string): Error =>
    refusal('damaged-plan', where, `This plan is damaged: ${cause}. Save it again from where it was made.`);
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (error) {
    throw damaged(`it is cut off or is not JSON (${(error as Error).message})`);
  }
  if (!isObject(file) || typeof file.format !== 'string' || !file.format.startsWith(FAMILY)) {
    throw damaged(`its format is not "${FORMAT}"`);
  }
  if (file.format !== FORMAT) {
    throw refusal(
      'later-format',
      where,
      `This plan has the format "${file.format}" of a later version. ${UPDATE}`,
    );
  }
  const { name = UNTITLED, problem, schedule, settings = {}, scenarios } = file;
  if (!isObject(problem)) throw damaged('it has no "problem"');
  if (typeof name !== 'string') throw damaged('its "name" is not text');
  if (!isObject(settings)) throw damaged('its "settings" are not an object');
  const unknown =
    Object.keys(file).find((key) => !FIELDS.includes(key)) ??
    Object.keys(settings).find((key) => !SETTINGS.includes(key));
  if (unknown !== undefined) {
    throw refusal(
      'later-format',
      where,
      `This plan holds "${unknown}", which this version does not know. ${UPDATE}`,
    );
  }
  const isScenario = (each: unknown): boolean =>
    isObject(each) && typeof each.name === 'string' && isObject(each.problem) && isObject(each.schedule);
  if (scenarios !== undefined && !(Array.isArray(scenarios) && scenarios.every(isScenario)))
    throw damaged('one of its "scenarios" lacks a name, a problem or a schedule');
  const { timeLimit = 1 } = settings;
  if (typeof timeLimit !== 'number' || timeLimit <= 0)
    throw damaged('its "timeLimit" is not a number of seconds');
  return {
    name,
    problem: problem as unknown as Plan['problem'],
    schedule: (schedule ?? undefined) as Plan['schedule'],
    settings: settings as Settings,
    ...(scenarios && { scenarios: scenarios as Plan['scenarios'] }),
  };
}
