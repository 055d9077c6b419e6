// The questions about the files as a whole. Only those that make a difference to these files are asked.

import { html, type TemplateResult } from 'lit';
import type { Preview, ReadOptions } from 'shopwright';
import { choice, type Choice } from './choice.js';

type Question = Exclude<Preview['settings'][number], 'start'>;

/** Each question, its answers, and the code of the fault that an answer cures. */
const QUESTIONS: Record<Question, { label: string; answers: Choice[]; fault?: string }> = {
  dateOrder: {
    label: 'Date order',
    fault: 'ambiguous-date',
    answers: [
      { id: '', label: 'As the file shows' },
      { id: 'dmy', label: 'Day first: 31/01' },
      { id: 'mdy', label: 'Month first: 01/31' },
    ],
  },
  decimal: {
    label: 'Decimal mark',
    fault: 'ambiguous-number',
    answers: [
      { id: '', label: 'As the file shows' },
      { id: 'point', label: 'Point: 1,234.5' },
      { id: 'comma', label: 'Comma: 1.234,5' },
    ],
  },
  encoding: {
    label: 'Letters',
    answers: [
      { id: '', label: 'As the file shows' },
      { id: 'windows-1252', label: 'Western European' },
      { id: 'windows-1250', label: 'Central European' },
      { id: 'windows-1251', label: 'Cyrillic' },
      { id: 'windows-1253', label: 'Greek' },
      { id: 'windows-1254', label: 'Turkish' },
      { id: 'windows-1257', label: 'Baltic' },
      { id: 'macintosh', label: 'Old Mac' },
    ],
  },
  urgent: {
    label: 'Most urgent priority',
    answers: [
      { id: '', label: 'The lowest: 1 or A' },
      { id: 'highest', label: 'The highest' },
    ],
  },
  preset: {
    label: 'Pricing',
    answers: [
      { id: '', label: 'Lateness only' },
      { id: 'weekly-demand', label: 'Weekly demand: late, early and unmade lots' },
    ],
  },
};

export function settingsView(
  { settings, issues }: Preview,
  options: ReadOptions,
  change: (patch: Record<string, string | undefined>) => void,
): TemplateResult {
  const asked = (Object.keys(QUESTIONS) as Question[]).filter((id) => settings.includes(id) || options[id]);
  const question = (id: Question): TemplateResult => {
    const { label, answers, fault } = QUESTIONS[id];
    const isOpen = issues.some((issue) => issue.code === fault);
    const offered = isOpen ? [{ id: '', label: 'Choose…' }, ...answers.slice(1)] : answers;
    return html`<label class=${isOpen ? 'open' : ''}>
      <span>${label}</span>
      ${choice(label, offered, options[id] ?? '', (answer) => change({ [id]: answer || undefined }))}
    </label>`;
  };
  const start = html`<label>
    <span>Plan starts</span>
    <input
      type="date"
      .value=${options.start?.slice(0, 10) ?? ''}
      @change=${(event: Event) => change({ start: (event.target as HTMLInputElement).value || undefined })}
    />
  </label>`;
  return html`<div class="settings">
    ${asked.map(question)} ${settings.includes('start') || options.start ? start : ''}
  </div>`;
}
