import { html, nothing, render, type TemplateResult } from 'lit';
import { layOut } from '../gantt/layout.js';
import { PAPER } from '../gantt/palette.js';
import type { Report } from '../state/report.js';
import { jobOutcome } from '../text/jobs.js';
import { count, number } from '../text/numbers.js';
import { svgOf, wholeView } from './pictures.js';
import { workLists, type Task } from './work-lists.js';

/** A landscape page of A4 or Letter, less its margins, title and legend, in the chart's pixels. */
const [PAGE_WIDTH, PAGE_HEIGHT] = [1200, 720];

const STYLES = `
  body { margin: 0; color: #000; font: 9pt/1.35 ${PAPER.font}; }
  section + section { break-before: page; }
  header { display: flex; justify-content: space-between; align-items: baseline; gap: 8mm; margin-bottom: 2mm; }
  h1 { margin: 0; font-size: 14pt; }
  svg { display: block; width: 100%; height: auto; }
  table { width: 100%; margin-top: 4mm; border-collapse: collapse; table-layout: fixed; }
  caption { padding-bottom: 1mm; text-align: left; break-after: avoid; }
  tr { break-inside: avoid; }
  th, td { padding: 1.2mm 2mm 1.2mm 0; border-bottom: 0.2mm solid #bbb; text-align: left; overflow-wrap: anywhere; }
  th { border-color: #000; font-size: 8pt; }
  .late { font-weight: 700; }
`;

/** On phones `print` returns while the dialog is still open. */
const KEEP_FRAME_MS = 300_000;

let sheet: HTMLIFrameElement | undefined;

/** Prints through a frame of its own, so that nothing of a portal around the planner gets on the paper. */
async function print(
  title: string,
  orientation: 'portrait' | 'landscape',
  pages: TemplateResult[],
): Promise<void> {
  sheet?.remove();
  const frame = (sheet = document.createElement('iframe'));
  frame.title = title;
  frame.tabIndex = -1;
  frame.setAttribute('aria-hidden', 'true');
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0';
  // Firefox replaces a new frame's document as it loads.
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  const inner = frame.contentWindow as Window & typeof globalThis;
  // A <style> element would be blocked by a strict Content Security Policy.
  const styles = new inner.CSSStyleSheet();
  styles.replaceSync(`@page { size: ${orientation}; margin: 12mm; } ${STYLES}`);
  inner.document.adoptedStyleSheets = [styles];
  inner.document.title = title;
  render(pages, inner.document.body);
  inner.print();
  setTimeout(() => frame.remove(), KEEP_FRAME_MS);
}

function page(title: string, aside: string, { violations }: Report, content: unknown): TemplateResult {
  const warning = violations.length ? ` · This plan breaks ${count(violations.length, 'rule')}` : '';
  return html`<section>
    <header>
      <h1>${title}</h1>
      <span>${aside}${warning}</span>
    </header>
    ${content}
  </section>`;
}

/** The whole plan across the page, on as many pages as its rows need. */
export function printGantt(name: string, report: Report): Promise<void> {
  const chart = layOut(report);
  const view = wholeView(chart, PAGE_WIDTH, PAGE_HEIGHT - 1);
  const pictures: SVGElement[] = [];
  for (let first = 0; first < chart.rows.length;) {
    view.scroll = view.tops[first];
    first = Math.max(first + 1, view.row(PAGE_HEIGHT));
    view.height = view.y(first);
    pictures.push(svgOf(chart, view));
  }
  const pages = pictures.map((svg, at) => page(name, `Page ${at + 1} of ${pictures.length}`, report, svg));
  return print(`${name} Gantt`, 'landscape', pages);
}

/** A page for each machine and person, with a table for each day. */
export function printWorkLists(name: string, report: Report): Promise<void> {
  const pages = workLists(report).map(({ title, days }) =>
    page(
      title,
      name,
      report,
      [...days].map(([day, tasks]) => dayTable(report, day, tasks)),
    ),
  );
  return print(`${name} work lists`, 'portrait', pages);
}

function dayTable(report: Report, day: string, tasks: Task[]): TemplateResult {
  const { clock, jobs, jobOf, operations } = report;
  const time = (at: number | undefined): string => {
    if (at === undefined) return '';
    return day && clock.date(at, 'date') === day ? clock.date(at, 'time') : clock.moment(at);
  };
  const lateness = tasks.map(({ operation }) => jobs[jobOf[operation]].lateness ?? 0);
  const [late, early] = [
    lateness.filter((value) => value > 0).length,
    lateness.filter((value) => value < 0).length,
  ];
  const tally = [
    count(tasks.length, 'task'),
    late && `${number(late)} late`,
    early && `${number(early)} early`,
  ];
  const row = ({ operation, start, end, setupStart, setsUp }: Task): TemplateResult => {
    const job = jobs[jobOf[operation]];
    return html`<tr>
      <td>${time(setupStart)}</td>
      <td>${time(start)}</td>
      <td>${time(end)}</td>
      <td>${job.name}</td>
      <td>${setsUp ? `Set up ${setsUp}` : report.operationName(operation)}</td>
      <td>${report.family(operation)}</td>
      <td>${number(operations[operation].quantity ?? job.quantity)}</td>
      <td class=${job.state}>${job.due === null ? nothing : jobOutcome(report, job)}</td>
    </tr>`;
  };
  const columns = { Setup: 8, Start: 8, End: 11, Job: 19, Operation: 15, Family: 12, Qty: 6, Delivery: 21 };
  return html`<table>
    <caption>
      <b>${day}</b>
      ${day && '·'} ${tally.filter(Boolean).join(', ')}
    </caption>
    <thead>
      <tr>
        ${Object.entries(columns).map(([title, share]) => html`<th .style=${`width: ${share}%`}>${title}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${tasks.map(row)}
    </tbody>
  </table>`;
}
