#!/usr/bin/env node
import { version } from '../../../package.json';
import { describe, InputError, messageOf } from '../errors.js';
import { parse } from './arguments.js';
import { COMMANDS } from './commands.js';
import { HELP } from './help.js';
import { tell } from './input.js';
import { flagged } from './options.js';
import { print } from './output.js';

async function main(): Promise<number> {
  try {
    const { command, files, flags } = parse(process.argv.slice(2));
    if (command) return await COMMANDS[command](files, flags);
    await print(flags.version ? `${version}\n` : HELP);
    return 0;
  } catch (error) {
    const isInput = error instanceof InputError;
    tell(isInput ? error.issues.map(flagged).map(describe).join('\n') : messageOf(error));
    return isInput ? 2 : 3;
  }
}

process.exitCode = await main();
