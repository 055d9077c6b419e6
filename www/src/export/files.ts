import { template, write, type Format } from 'shopwright';
import { PLAN_EXTENSION, writePlan } from '../state/plan-file.js';
import { aimed, type Plan } from '../state/plan.js';

const TYPES: Record<Format, string> = {
  json: 'application/json',
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** Long enough for any browser to have begun the download. */
const KEEP_URL_MS = 60_000;

/** Hands a file to the browser, which makes its name safe for the system. */
export function saveFile(name: string, content: BlobPart, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

export function savePlan(plan: Plan): void {
  saveFile(plan.name + PLAN_EXTENSION, writePlan(plan), TYPES.json);
}

export async function saveSchedule(plan: Plan, format: Format): Promise<void> {
  const content = await write({ problem: aimed(plan), schedule: plan.schedule }, format);
  saveFile(`${plan.name} schedule.${format}`, content, TYPES[format]);
}

export async function saveProblem(plan: Plan): Promise<void> {
  saveFile(`${plan.name}.xlsx`, await write({ problem: aimed(plan) }, 'xlsx'), TYPES.xlsx);
}

export async function saveTemplate(): Promise<void> {
  saveFile('Shopwright template.xlsx', await template(), TYPES.xlsx);
}
