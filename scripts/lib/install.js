import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, output, root, run, say } from './run.js';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

/** Installs the npm packages, unless those of the lock file are there. */
export function installPackages() {
  const { packages } = readJson('package-lock.json');
  const isCurrent = Object.keys(packages[''].devDependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return (
      existsSync(join(root, manifest)) &&
      readJson(manifest).version === packages[`node_modules/${name}`].version
    );
  });
  if (isCurrent) return;
  say('Installing npm packages');
  // The flags undo what an outer `npm install -g` or `npm pack --dry-run` passes down.
  const flags = [
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--global=false',
    '--dry-run=false',
  ];
  run(['npm', 'ci', ...flags]);
}

/**
 * Runs apt-get as root where that needs no password, and tells whether it worked.
 * @param {string[]} args
 */
export function aptGet(...args) {
  const sudo = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  if (output([...sudo, 'apt-get', '--version']) === undefined) return false;
  const apt = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=300'];
  return attempt([...sudo, ...apt, ...args]);
}
