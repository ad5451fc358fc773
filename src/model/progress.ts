// Long work reports here, and whichever shell runs it shows that. One process runs one command, so there is one meter.

export interface Task {
  /** Such as `Loading Product`. */
  label: string;
  /** Absent for work whose end cannot be foreseen, such as one statement. */
  size?: { total: number; unit: 'bytes' | 'rows' };
  done: number;
}

/** Hears of every step, and of the end as no task. It decides how often to show them. */
export type Display = (task: Task | undefined) => void;

export const meter: { display?: Display; task?: Task } = {};

/** Work inside a task is a part of it, and has no label of its own. */
export async function tracked<T>(label: string, size: Task['size'], work: () => Promise<T>): Promise<T> {
  if (meter.task) return work();
  meter.task = { label, size, done: 0 };
  meter.display?.(meter.task);
  try {
    return await work();
  } finally {
    meter.task = undefined;
    meter.display?.(undefined);
  }
}

export function advance(amount: number, unit: NonNullable<Task['size']>['unit']): void {
  const { task, display } = meter;
  if (!task) return;
  if (task.size?.unit === unit) task.done += amount;
  display?.(task);
}

const ROWS_A_STEP = 1000;

/** `share` is how much of a row's work one pass over the rows is. */
export function* counted<Row>(rows: Iterable<Row>, share = 1): Generator<Row> {
  let count = 0;
  for (const row of rows) {
    yield row;
    if (++count % ROWS_A_STEP === 0) advance(ROWS_A_STEP * share, 'rows');
  }
}
