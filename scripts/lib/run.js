import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Downloads and built modules, shared by every checkout of this user. */
export const cache =
  process.env.SHOPWRIGHT_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'shopwright');

export const cargoHome = process.env.CARGO_HOME ?? join(homedir(), '.cargo');

process.env.PATH = [join(root, 'node_modules/.bin'), process.env.PATH, join(cargoHome, 'bin')].join(
  delimiter,
);

/** @typedef {import('node:child_process').StdioOptions} Stdio */
/** @typedef {{ cwd?: string, env?: Record<string, string | undefined>, timeout?: number, stdio?: Stdio }} Options */

/**
 * @param {string[]} command
 * @param {Options} options
 * @param {Stdio} stdio
 */
function spawn([program, ...args], { cwd = root, env, timeout }, stdio) {
  // On Windows, npm and the tools it installs are batch files, which need a shell.
  const shell = process.platform === 'win32' && !/^(cargo|rust)|[\\/]/.test(program);
  const words = shell ? args.map((word) => `"${word}"`) : args;
  return spawnSync(program, words, {
    cwd,
    env: { ...process.env, ...env },
    timeout,
    stdio,
    shell,
    encoding: 'utf8',
  });
}

/**
 * Runs a command in view, and tells whether it worked.
 * @param {string[]} command
 * @param {Options} [options]
 */
export function attempt(command, options = {}) {
  return spawn(command, options, options.stdio ?? 'inherit').status === 0;
}

/**
 * Runs a command in view, and ends the script if it fails.
 * @param {string[]} command
 * @param {Options} [options]
 */
export function run(command, options) {
  if (!attempt(command, options)) fail(`This failed: ${command.join(' ')}`);
}

/**
 * What a command prints, or undefined if it is missing or fails.
 * @param {string[]} command
 * @param {Options} [options]
 */
export function output(command, options = {}) {
  const result = spawn(command, options, 'pipe');
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/** @param {string} text */
export function say(text) {
  console.error(`> ${text}`);
}

/**
 * @param {string} text
 * @returns {never}
 */
export function fail(text) {
  console.error(text);
  process.exit(1);
}
