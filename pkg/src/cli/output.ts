import { access, constants, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { Format as Written } from '../write.js';
import { misuse } from './arguments.js';
import { fileError } from './input.js';

type AnyFormat = Written | 'lp';

/** Where a result goes: a file, in the format of its extension, or else standard output. */
export class Output<Format extends AnyFormat> {
  private constructor(
    readonly format: Format,
    private readonly path?: string,
  ) {}

  /** Refuses what cannot be written now, rather than after a long solve. */
  static async open<Format extends AnyFormat>(
    path: string | undefined,
    formats: readonly Format[],
  ): Promise<Output<Format>> {
    const json = formats.find((name) => name === 'json');
    if ((path === undefined || path === '-') && json) return new Output(json);
    const format = formats.find((name) => `.${name}` === extname(path ?? '').toLowerCase());
    if (!path || !format) {
      throw misuse(`--out must name a file that ends in ${formats.map((name) => `.${name}`).join(' or ')}.`);
    }
    await access(dirname(path), constants.W_OK).catch((error) =>
      Promise.reject(fileError(dirname(path), error)),
    );
    return new Output(format, path);
  }

  async write(bytes: Uint8Array): Promise<void> {
    const { path } = this;
    const parts = this.format === 'json' ? [bytes, Buffer.from('\n')] : [bytes];
    if (path) return writeFile(path, parts).catch((error) => Promise.reject(fileError(path, error)));
    for (const part of parts) await print(part);
  }
}

// Each write hears of its own failure, but without a listener Node would also throw it.
process.stdout.on('error', () => {});

/** Resolves once all is written. A reader that has gone, as `head` does, is no error. */
export function print(data: Uint8Array | string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
      if (!error || error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED') resolve();
      else reject(fileError('standard output', error));
    });
  });
}
