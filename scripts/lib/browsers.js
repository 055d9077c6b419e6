import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { aptGet } from './install.js';
import { attempt, fail, say } from './run.js';

/**
 * @param {string[]} names
 * @param {string[]} places Where other systems keep it.
 */
function find(names, places) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return [...names.flatMap((name) => folders.map((folder) => join(folder, name))), ...places].find(
    existsSync,
  );
}

/** @param {string} name */
function installWithApt(name) {
  say(`Installing ${name} for the browser tests`);
  aptGet('update');
  aptGet('install', '-y', '--no-install-recommends', name, 'fonts-liberation');
}

/** The path of Chromium or Chrome, if there is one. */
export async function findChromium() {
  const { chromium } = await import('playwright-core');
  const places = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    chromium.executablePath(),
  ];
  return process.env.CHROMIUM ?? find(['chromium', 'chromium-browser', 'google-chrome'], places);
}

/** The path of Chromium, installed first if need be. */
export async function installChromium() {
  if (!(await findChromium())) installWithApt('chromium');
  if (!(await findChromium())) attempt(['playwright-core', 'install', 'chromium']);
  return (await findChromium()) ?? fail('The tests need Chromium. Install it, or set CHROMIUM to its path.');
}

/** The path of Firefox, installed first if apt can do that. */
export function installFirefox() {
  const places = [
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ];
  const findFirefox = () => process.env.FIREFOX ?? find(['firefox-esr', 'firefox'], places);
  if (!findFirefox()) installWithApt('firefox-esr');
  return findFirefox();
}
