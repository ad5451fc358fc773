import { fstatSync, writeSync } from 'node:fs';
import { codeOf } from '../model/errors.ts';
import { watchSignals } from '../model/interruption.ts';
import { meter } from '../model/progress.ts';
import { progressBar, progressLines } from '../report/progress.ts';
import type { Terminal } from './main.ts';

interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** The streams of this process, with the progress of long work on standard error. */
export function openTerminal(): Terminal {
  const { env } = process;
  const [stdout, stderr] = [outputTo(1, () => process.stdout), outputTo(2, () => process.stderr)];
  const bar = stderr.isTTY && env.TERM !== 'dumb' ? progressBar(stderr) : undefined;
  meter.display = bar?.display ?? progressLines((line) => stderr.write(`${line}\n`));
  const belowBar = (output: Output): Output => ({
    isTTY: output.isTTY,
    write(text) {
      bar?.clear();
      output.write(text);
    },
  });
  return { stdout: belowBar(stdout), stderr: belowBar(stderr), env, watchSignals };
}

/** Node's streams take a small run a twentieth of its time to load, so a file or a pipe does without them if it can. */
function outputTo(descriptor: number, open: () => NodeJS.WriteStream): Output {
  // A reader such as `head` may close the pipe early, which is no fault.
  const openQuietly = (): NodeJS.WriteStream => open().on('error', () => {});
  if (process.platform === 'win32' || fstatSync(descriptor).isCharacterDevice()) return openQuietly();
  let stream: NodeJS.WriteStream | undefined;
  return {
    write(text) {
      const rest = stream ? text : writeAtOnce(descriptor, Buffer.from(text));
      if (rest.length === 0) return;
      stream ??= openQuietly();
      stream.write(rest);
    },
  };
}

/** Returns what is left when a pipe that does not block is full, or has been closed. */
function writeAtOnce(descriptor: number, bytes: Buffer): Buffer {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(descriptor, bytes, written);
  } catch (error) {
    if (codeOf(error) !== 'EAGAIN' && codeOf(error) !== 'EPIPE') throw error;
  }
  return bytes.subarray(written);
}
