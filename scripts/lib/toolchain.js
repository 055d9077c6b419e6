// Finds a Rust that can build WebAssembly: rustup's target, or else Debian's compiler and library source.

import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { aptGet } from './install.js';
import { attempt, cache, fail, output, run, say } from './run.js';

export const TARGET = 'wasm32-unknown-unknown';

/** Where rustup has no network it hangs instead of failing. */
const RUSTUP_TIMEOUT_MS = 120_000;

const debian = join(cache, 'debian-rust');

/** @typedef {{ env: Record<string, string>, args: string[], folder: string }} Toolchain */

export function rustVersion() {
  return output(['rustc', '-vV']) ?? fail('Building Shopwright needs Rust: see https://rustup.rs');
}

/**
 * What to add to a cargo command, and the folder under `target` that it builds in.
 * @returns {Toolchain}
 */
export function toolchain() {
  // An unpacked fallback means that rustup has failed here before, so it is not waited for again.
  const wantsDebian = process.env.SHOPWRIGHT_TOOLCHAIN === 'debian';
  if (!wantsDebian && !hasTarget() && !existsSync(debian)) {
    say(`Adding Rust's ${TARGET} target`);
    attempt(['rustup', 'target', 'add', TARGET], { timeout: RUSTUP_TIMEOUT_MS });
  }
  if (!wantsDebian && hasTarget()) return { env: {}, args: [], folder: '' };

  if (!existsSync(debian)) unpackDebianRust();
  const libraries = join(debian, 'usr/lib');
  const multiarch = readdirSync(libraries).find((name) => name.includes('-linux-')) ?? '';
  const env = {
    LD_LIBRARY_PATH: join(libraries, multiarch),
    RUSTC: join(debian, 'usr/bin/rustc'),
    RUSTC_BOOTSTRAP: '1',
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: join(
      output(['rustc', '--print', 'target-libdir']) ?? '',
      '../bin/rust-lld',
    ),
  };
  return { env, args: ['-Zbuild-std=std,panic_abort'], folder: 'debian' };
}

function hasTarget() {
  const folder = output(['rustc', '--print', 'target-libdir', '--target', TARGET]);
  return (
    folder !== undefined &&
    existsSync(folder) &&
    readdirSync(folder).some((name) => name.startsWith('libstd-'))
  );
}

/** The packages are unpacked and not installed, because they conflict with the user's own Rust. */
function unpackDebianRust() {
  say("Unpacking Debian's rustc-web, since rustup could not add the target");
  aptGet('update');
  /** @type {(name: string, pattern: RegExp) => string} */
  const dependency = (name, pattern) =>
    output(['apt-cache', 'depends', name], { env: { LC_ALL: 'C' } })?.match(pattern)?.[1] ??
    fail(`Rust cannot build WebAssembly here. Run: rustup target add ${TARGET}`);
  const library = dependency('libstd-rust-web-dev', /Depends: (libstd-rust-web-[\d.]+)/);
  const llvm = dependency(library, /Depends: (libllvm\d+)/);
  // LLVM's own libraries may be missing from a small system.
  const needs = (output(['apt-cache', 'depends', llvm], { env: { LC_ALL: 'C' } }) ?? '').matchAll(
    /Depends: (lib\S+)/g,
  );
  const isInstalled = (/** @type {string} */ name) => output(['dpkg', '-s', name])?.includes('ok installed');
  const missing = [...needs].map((match) => match[1]).filter((name) => !isInstalled(name));

  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(`${debian}-`);
  const names = ['rustc-web', 'rust-web-src', 'libstd-rust-web-dev', library, llvm, ...missing];
  run(['apt-get', '-qq', 'download', ...names], { cwd: folder });
  for (const archive of readdirSync(folder)) {
    run(['dpkg-deb', '-x', archive, '.'], { cwd: folder });
    rmSync(join(folder, archive));
  }
  renameSync(folder, debian);
}
