import { html, type TemplateResult } from 'lit';
import { savePlan, saveProblem, saveSchedule, saveTemplate } from '../export/files.js';
import type { Session } from '../state/session.js';
import { icon } from './icons.js';
import { menu, type MenuGroup } from './menu.js';

export function exportMenu(session: Session): TemplateResult {
  const { plan, report } = session;
  const item = (label: string, hint: string, make: () => unknown): MenuGroup['items'][number] => ({
    label,
    hint,
    async act() {
      try {
        await make();
      } catch (error) {
        session.fail(`${label} could not be made.`, error);
      }
    },
  });
  const groups: MenuGroup[] = [];
  if (plan && report) {
    const { name } = plan;
    groups.push(
      {
        title: 'Schedule',
        items: [
          item('Schedule workbook', 'Excel', () => saveSchedule(plan, 'xlsx')),
          item('Schedule table', 'CSV', () => saveSchedule(plan, 'csv')),
          item('Schedule data', 'JSON', () => saveSchedule(plan, 'json')),
          item('Gantt picture', 'PNG', async () =>
            (await import('../export/pictures.js')).savePng(name, report),
          ),
          item('Gantt drawing', 'SVG', async () =>
            (await import('../export/pictures.js')).saveSvg(name, report),
          ),
        ],
      },
      {
        title: 'Print',
        items: [
          item('Work lists', '', async () =>
            (await import('../export/print.js')).printWorkLists(name, report),
          ),
          item('Gantt chart', '', async () => (await import('../export/print.js')).printGantt(name, report)),
        ],
      },
    );
  }
  if (plan) {
    groups.push({
      title: 'To open again',
      items: [
        item('Plan file', 'with the schedule', () => savePlan(plan)),
        item('Problem workbook', 'Excel', () => saveProblem(plan)),
        item('Template', 'Excel', saveTemplate),
      ],
    });
  }
  return menu(html`${icon('download')}<span class="roomy">Export</span>`, groups);
}
