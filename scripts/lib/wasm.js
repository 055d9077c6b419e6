// Builds the WebAssembly modules, and their glue, into pkg/generated.

import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cargoHome, fail, root, run, say } from './run.js';
import { keep, keyOf, lookUp } from './store.js';
import { rustVersion, TARGET, toolchain } from './toolchain.js';

export const generated = join(root, 'pkg/generated');

/** Keeps the cold code, which is most of a module, from being inlined and unrolled. The search loses little. */
const LEAN = [
  '-Copt-level=2',
  '-Cno-vectorize-loops',
  ...['inline-threshold=75', 'unroll-threshold=0', 'unroll-runtime=false'].map(
    (option) => `-Cllvm-args=-${option}`,
  ),
];

/** A first visit waits for the solver's module. The analysis module is built for speed, and the readers for size. */
const MODULES = {
  solver: { rustc: LEAN, wasmOpt: '-O1' },
  analysis: { rustc: [], wasmOpt: '-O3' },
  tables: { rustc: ['-Copt-level=s'], wasmOpt: '-O1' },
  workbook: { rustc: ['-Copt-level=s'], wasmOpt: '-O1' },
};

/** @typedef {keyof typeof MODULES} Name */

export const NAMES = /** @type {Name[]} */ (Object.keys(MODULES));

/** What Rust turns on by default, and SIMD. Safari has them all from 16.4. */
const WASM_FEATURES = [
  'simd',
  'bulk-memory',
  'multivalue',
  'mutable-globals',
  'nontrapping-float-to-int',
  'reference-types',
  'sign-ext',
];

const SOURCES = ['src', 'build.rs', 'Cargo.toml', 'Cargo.lock', 'scripts/bindgen', 'scripts/lib/wasm.js'];

/** @param {Name} name */
export function isGenerated(name) {
  return existsSync(join(generated, `${name}_bg.wasm`));
}

/**
 * A quick build has no link-time optimisation and no wasm-opt, and gives way to a release build that is at hand.
 * @param {Name} name
 * @param {boolean} quick
 */
export function buildModule(name, quick) {
  const key = () => keyOf([name, rustVersion()], SOURCES);
  const release = key();
  const folder =
    lookUp(release) ??
    keep(quick ? `${release}-quick` : release, (out) => {
      compile(name, quick, out);
      if (key() !== release) fail('The Rust source changed during the build. Run it again.');
    });
  mkdirSync(generated, { recursive: true });
  for (const file of [`${name}.js`, `${name}.d.ts`, `${name}_bg.wasm`]) {
    copyFileSync(join(folder, file), join(generated, file));
  }
}

/**
 * @param {Name} name
 * @param {boolean} quick
 * @param {string} out
 */
function compile(name, quick, out) {
  const { rustc, wasmOpt } = MODULES[name];
  const { env, args, folder } = toolchain();
  const profile = quick ? 'quick' : 'release';
  const target = join(root, 'target', folder);
  const flags = ['-Ctarget-feature=+simd128', `--remap-path-prefix=${cargoHome}=cargo`];

  say(`Compiling ${name}.wasm (${profile})`);
  run(
    [
      ...['cargo', 'rustc', '--locked', '--lib', '--crate-type', 'cdylib', '--no-default-features'],
      ...['--features', `wasm-${name}`, '--profile', profile, '--target', TARGET, '--target-dir', target],
      ...[...args, '--', ...rustc],
    ],
    { env: { ...env, CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f') } },
  );
  run([
    bindgen(),
    join(target, TARGET, profile, 'shopwright.wasm'),
    out,
    name,
    ...(quick ? ['--keep-names'] : []),
  ]);
  if (!quick) optimise(join(out, `${name}_bg.wasm`), wasmOpt);
}

function bindgen() {
  const version = readFileSync(join(root, 'Cargo.lock'), 'utf8').match(
    /name = "wasm-bindgen"\s+version = .*/,
  )?.[0];
  const program = `shopwright-bindgen${process.platform === 'win32' ? '.exe' : ''}`;
  const folder = keep(keyOf([version ?? '', process.platform, process.arch], ['scripts/bindgen']), (out) => {
    say('Compiling the bindings generator');
    const target = join(root, 'target');
    const unoptimised = ['--config', 'profile.dev.opt-level=0'];
    run(['cargo', 'build', '--locked', '-p', 'shopwright-bindgen', '--target-dir', target, ...unoptimised]);
    copyFileSync(join(target, 'debug', program), join(out, program));
  });
  return join(folder, program);
}

/**
 * @param {string} module
 * @param {string} level
 */
function optimise(module, level) {
  const options = [level, ...WASM_FEATURES.map((feature) => `--enable-${feature}`)];
  const binaryen = ['node_modules/binaryen/package.json'];
  const folder = keep(keyOf([readFileSync(module), ...options], binaryen), (out) => {
    say(`Running wasm-opt ${level}`);
    run(['wasm-opt', ...options, module, '-o', join(out, 'module.wasm')]);
  });
  copyFileSync(join(folder, 'module.wasm'), module);
}
