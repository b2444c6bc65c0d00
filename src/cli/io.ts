import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { CinephiliaError } from '../error.js';
import { printable } from '../write/printable.js';

// Plain reads and writes on descriptors: loading Node's streams would take longer than most solves.
const [STDIN, STDOUT, STDERR] = [0, 1, 2];
const MAX_INPUT_BYTES = 128 * 2 ** 20;

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder; check the path',
  ENOTDIR: 'no such file or folder; check the path',
  EISDIR: 'this is a folder; name a file',
  EACCES: 'permission denied; check who may use it',
  ENOSPC: 'the disk is full; free some space',
};

export const errorCode = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** A failure of the file system, in a user's words. */
export function fileError(error: unknown): unknown {
  if (error instanceof CinephiliaError || !errorCode(error)) return error;
  return new CinephiliaError(CAUSES[errorCode(error)] ?? (error as Error).message);
}

/** The same error, with the file that it concerns in front. */
export function placed(error: unknown, path: string): unknown {
  if (error instanceof CinephiliaError) error.message = `${path === '-' ? 'standard input' : path}: ${error.message}`;
  return error;
}

/** Waits out a descriptor that another program left non-blocking. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) === 'EOF') return 0;
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** The bytes of a file, or of standard input for `-`. */
export function readBytes(path: string): Uint8Array {
  try {
    const descriptor = path === '-' ? STDIN : openSync(path, 'r');
    const { size } = fstatSync(descriptor);
    const chunks: Uint8Array[] = [];
    for (let total = 0; Math.max(size, total) <= MAX_INPUT_BYTES; ) {
      const chunk = Buffer.allocUnsafe(1 << 16);
      const count = patiently(() => readSync(descriptor, chunk));
      if (count === 0) {
        if (descriptor !== STDIN) closeSync(descriptor);
        return Buffer.concat(chunks);
      }
      chunks.push(count < chunk.length ? Buffer.from(chunk.subarray(0, count)) : chunk);
      total += count;
    }
    throw new CinephiliaError(`the input is too large; the limit is ${MAX_INPUT_BYTES / 2 ** 20} MiB`, {
      code: 'too-large',
    });
  } catch (error) {
    throw fileError(error);
  }
}

function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  try {
    for (let at = 0; at < bytes.length; ) at += patiently(() => writeSync(descriptor, bytes, at));
  } catch (error) {
    // A reader that has seen enough, such as `head`, is no failure.
    if (errorCode(error) !== 'EPIPE' && descriptor === STDOUT) throw placed(fileError(error), 'standard output');
  }
}

export function print(text: string): void {
  // A Windows console reads raw bytes in its own code page; only the stream speaks Unicode to it.
  if (process.platform === 'win32' && process.stdout.isTTY) process.stdout.write(text);
  else write(STDOUT, text);
}

/** Writes lines on standard error. They may quote a user's text, so they are made printable. */
export function tell(message: string): void {
  write(STDERR, `${message.split('\n').map(printable).join('\n')}\n`);
}

export function stdinIsTerminal(): boolean {
  return fstatSync(STDIN).isCharacterDevice() && process.stdin.isTTY === true;
}
