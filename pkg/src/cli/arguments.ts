import { parseArgs } from 'node:util';
import { messageOf, refusal } from '../errors.js';

const text = { type: 'string' } as const;
const texts = { type: 'string', multiple: true } as const;

const TABLE_FLAGS = {
  start: text,
  'time-zone': text,
  'time-unit': text,
  'date-order': text,
  decimal: text,
  encoding: text,
  urgent: text,
  preset: text,
  column: texts,
  unit: texts,
  sheet: texts,
  mapping: text,
};

const SOLVE_FLAGS = {
  'time-limit': text,
  iterations: text,
  seed: text,
  workers: text,
  method: text,
  parameter: texts,
  objective: text,
  from: text,
  now: text,
};

const flag = { type: 'boolean' } as const;
const EXPLAIN_FLAGS = {
  job: text,
  op: text,
  batch: text,
  bucket: text,
  remedies: flag,
  'meet-dates': flag,
  conflicts: flag,
  promise: text,
  by: text,
};

const FLAGS = {
  ...TABLE_FLAGS,
  ...SOLVE_FLAGS,
  ...EXPLAIN_FLAGS,
  out: { ...text, short: 'o' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const tableFlags = Object.keys(TABLE_FLAGS);

/** For each command: the flags that it takes, and the files. */
const COMMANDS = {
  solve: { flags: [...tableFlags, ...Object.keys(SOLVE_FLAGS), 'out'], least: 1, usage: 'FILE...' },
  check: { flags: [...tableFlags, 'objective', 'out'], least: 2, usage: 'PROBLEM SCHEDULE' },
  explain: {
    flags: [
      ...tableFlags,
      ...Object.keys(EXPLAIN_FLAGS),
      'time-limit',
      'iterations',
      'seed',
      'workers',
      'objective',
      'out',
    ],
    least: 2,
    usage: 'PROBLEM SCHEDULE',
  },
  convert: { flags: [...tableFlags, 'objective', 'parameter', 'out'], least: 1, usage: 'FILE...' },
  template: { flags: ['out'], least: 0, usage: '--out FILE.xlsx' },
  methods: { flags: ['out'], least: 0, usage: '' },
};

export type Command = keyof typeof COMMANDS;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

export function misuse(message: string): Error {
  return refusal('usage', '', `${message} See shopwright --help.`);
}

/** With `--help` or `--version` there is no command. */
export function parse(args: string[]): { command?: Command; files: string[]; flags: Flags } {
  let parsed;
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw misuse(`${messageOf(error).split(/\.\s/)[0].replace(/\.$/, '')}.`);
  }
  const flags = parsed.values;
  const [name, ...files] = parsed.positionals;
  if (flags.help || flags.version || name === 'help') return { files, flags };

  if (name === undefined || !Object.hasOwn(COMMANDS, name)) {
    const fault = name === undefined ? 'Give a command.' : `There is no command "${name}".`;
    throw misuse(`${fault} The commands are ${Object.keys(COMMANDS).join(', ')}.`);
  }
  const command = name as Command;
  const { flags: allowed, least, usage } = COMMANDS[command];
  const stray = Object.keys(flags).find((flag) => !allowed.includes(flag));
  if (stray) throw misuse(`${command} does not take --${stray}.`);
  if (files.length < least || (least === 0 && files.length > 0)) {
    throw misuse(`Usage: ${`shopwright ${command} ${usage}`.trim()}.`);
  }
  return { command, files, flags };
}
