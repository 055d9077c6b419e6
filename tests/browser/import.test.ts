import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.js';
import { button, firstSchedule, pick, problemOf } from './support/planner.js';

const rig = useBrowser();

// Italian headers are not known, and neither date shows which number is the day.
const orders = (job: string): string =>
  [
    'Commessa;Lavorazione;Macchina;Durata;Consegna;Cliente',
    `${job};Taglio;Sega;1,5;03/02/2099;Rossi`,
    `${job};Tornitura;Tornio;2;03/02/2099;Rossi`,
    '<b>2</b>;Taglio;Sega;0,5;04/02/2099;Verdi',
  ].join('\n');

test('a table that leaves things open is corrected in the preview, and the choices are remembered', async () => {
  const page = await rig.visit();
  await pick(page, 'ordini.csv', orders('0041'));
  await page.getByRole('alert').getByText('There is no "Machine" column').waitFor();
  await page.getByRole('cell', { name: '<b>2</b>' }).waitFor();
  expect(await button(page, 'Schedule it').isDisabled()).toBe(true);

  const columns = {
    Commessa: 'Job',
    Lavorazione: 'Operation',
    Macchina: 'Machine',
    Durata: 'Duration',
    Consegna: 'Due',
  };
  for (const [header, label] of Object.entries(columns))
    await page.getByLabel(`What ${header} holds`).selectOption({ label });
  await page.getByLabel('Unit of Durata').selectOption('hour');
  await page.getByRole('alert').getByText('"03/02/2099" may have the day or the month first').waitFor();
  expect(await page.getByRole('alert').innerText()).not.toContain('--');
  await page.getByLabel('Date order').selectOption('dmy');
  await page.getByLabel('Plan starts').fill('2099-02-01');
  await page.getByText('2 jobs with 3 operations on 2 resources').waitFor();
  await button(page, 'Schedule it').click();

  expect((await firstSchedule(page)).operations).toHaveLength(3);
  const job = { due: '2099-02-03', operations: [{ id: 'Taglio', duration: 90 }, { duration: 120 }] };
  expect(await problemOf(page)).toMatchObject({ start: '2099-02-01', jobs: [{ id: '0041', ...job }, {}] });

  await page.reload();
  await pick(page, 'next week.csv', orders('0042'));
  await page.getByText('Read with the choices that you made').waitFor();
  const next = await problemOf(page);
  expect(next.jobs[0]).toMatchObject({ id: '0042', ...job });
  expect(next.start).not.toBe('2099-02-01');
});

test('a clean demand sheet solves at once, and its pricing is offered in the review', async () => {
  const page = await rig.visit();
  await pick(
    page,
    'week.csv',
    'Part,Priority,Mon,Tue,Wed,Machine,Time (s)\nDoor,a,6,,4,M1,46\nShelf,c,,18,,M1,9\n',
  );
  expect((await firstSchedule(page)).operations).toHaveLength(3);
  await page.getByText('Each quantity under a day is a job due that day').waitFor();

  await button(page, 'Review columns').click();
  await page.getByLabel('Pricing').selectOption('weekly-demand');
  await page.getByText('Priced as weekly demand').waitFor();
  await button(page, 'Schedule it').click();
  await expect.poll(async () => (await problemOf(page)).period, { timeout: 30_000 }).toBe('1d');
  expect((await problemOf(page)).jobs[0]).toMatchObject({ weight: 18, earlyWeight: 3, dropPenalty: 90 });
});

test('a correction to a workbook is remembered too', async () => {
  const workbook = readFileSync(new URL('../files/saved/orders.ods', import.meta.url));
  const page = await rig.visit();
  await pick(page, 'orders.ods', workbook);
  await button(page, 'Review columns').click();
  await page.getByLabel('Unit of Setup').selectOption('second');
  await button(page, 'Schedule it').click();
  await button(page, 'Review columns').waitFor();

  await pick(page, 'again.ods', workbook);
  await page.getByText('Read with the choices that you made').waitFor();
  expect((await problemOf(page)).jobs[0]?.operations[0]).toMatchObject({ setup: 0.25 });
});
