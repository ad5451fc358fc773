import { isatty } from 'node:tty';
import { watchSignals } from '../model/interruption.ts';
import { meter } from '../model/progress.ts';
import { progressBar, progressLines } from '../report/progress.ts';
import type { Terminal } from './main.ts';

/** The streams of this process, with the progress of long work on standard error. */
export function openTerminal(): Terminal {
  const { stdout, env } = process;
  // A reader such as `head` may close the pipe early, which is no fault.
  stdout.on('error', () => {});
  // Setting the stream up takes time that a quiet run can save.
  const errors = {
    write: (text: string) => process.stderr.write(text),
    get columns() {
      return process.stderr.columns;
    },
  };
  const bar = isatty(2) && env.TERM !== 'dumb' ? progressBar(errors) : undefined;
  meter.display = bar?.display ?? progressLines((line) => errors.write(`${line}\n`));
  const writerTo = (stream: Terminal['stderr']) => (text: string) => {
    bar?.clear();
    stream.write(text);
  };
  return {
    stdout: { write: writerTo(stdout), isTTY: stdout.isTTY },
    stderr: { write: writerTo(errors) },
    env,
    watchSignals,
  };
}
