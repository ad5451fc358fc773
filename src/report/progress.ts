import type { Display, Task } from '../model/progress.ts';
import { printable } from '../text/printable.ts';
import { grouped, shorten } from '../text/words.ts';

const QUIET_MS = 1000;
const FRAME_MS = 100;
const LOG_MS = 5000;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

/** A line now and then, for a log. */
export function progressLines(say: (line: string) => void): Display {
  return paced(LOG_MS, (task, seconds) => say(`${printable(task.label)}: ${describeProgress(task, seconds)}`));
}

/** A bar on a terminal's last line. `clear` has to come before any other output. */
export function progressBar(terminal: { write(text: string): unknown; columns?: number }): {
  display: Display;
  clear(): void;
} {
  let isDrawn = false;
  const display = paced(FRAME_MS, (task, seconds) => {
    const figures = ` ${barOf(task, seconds)} ${describeProgress(task, seconds)}`;
    // A line that wraps cannot be drawn over.
    const room = (terminal.columns || 80) - 1;
    const label = shorten(printable(task.label), Math.max(room - figures.length, 12));
    terminal.write(CLEAR_LINE + (label + figures).slice(0, room));
    isDrawn = true;
  });
  const clear = (): void => {
    if (isDrawn) terminal.write(CLEAR_LINE);
    isDrawn = false;
  };
  return { display, clear };
}

/** Shows nothing in the first second of work. A timer keeps it going while we wait for a database. */
function paced(intervalMs: number, show: (task: Task, seconds: number) => void): Display {
  let current: Task | undefined;
  let startedAt: number | undefined;
  let dueAt = 0;
  const update = (): void => {
    const now = Date.now();
    if (!current || startedAt === undefined || now < dueAt) return;
    dueAt = now + intervalMs;
    show(current, (now - startedAt) / 1000);
  };
  return (task) => {
    current = task;
    if (startedAt === undefined) {
      startedAt = Date.now();
      dueAt = startedAt + QUIET_MS;
      setInterval(update, FRAME_MS).unref();
    }
    update();
  };
}

/** Short of the whole until the task ends, since a file may have to be read twice. */
function shareOf({ done, size }: Task): number | undefined {
  return size && Math.min(done / Math.max(size.total, 1), 0.99);
}

function describeProgress(task: Task, seconds: number): string {
  const { done, size } = task;
  const elapsed = `${Math.floor(seconds)} s`;
  if (!size) return elapsed;
  const rows = size.unit === 'rows' ? ` (${grouped(Math.min(done, size.total))} of ${grouped(size.total)} rows)` : '';
  return `${Math.floor((shareOf(task) as number) * 100)}%${rows}, ${elapsed}`;
}

/** Without a size, a short piece travels along it. */
function barOf(task: Task, seconds: number): string {
  const share = shareOf(task);
  const filled =
    share === undefined
      ? `${' '.repeat(Math.floor(seconds * 10) % (BAR_WIDTH - 2))}===`
      : '='.repeat(Math.round(share * BAR_WIDTH));
  return `[${filled.padEnd(BAR_WIDTH)}]`;
}
