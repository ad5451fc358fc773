import { statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import type { Table } from '../model/table.ts';
import type { Project } from '../project/load.ts';

/** A smaller file is unpacked in no time, and a project can have hundreds. */
const LEAST_BYTES = 4 * 2 ** 20;
const MOST_FILES = 4;

/** Runs `work` while git unpacks the base's version of the tables' large files. */
export async function whileFetching<T>(
  base: Project,
  head: Project,
  tables: Table[],
  work: () => Promise<T>,
): Promise<T> {
  const inBase = new Set(base.tables.flatMap(({ dataFiles }) => dataFiles));
  const large: string[] = [];
  for (const file of tables.flatMap(({ dataFiles }) => dataFiles).filter((own) => inBase.has(own))) {
    const diskPath = await head.files.locate(file).catch(() => undefined);
    if (diskPath && statSync(diskPath).size >= LEAST_BYTES) large.push(file);
  }
  // A failure is met again by whatever needs the file.
  const fetching = Promise.allSettled(large.slice(0, MOST_FILES).map((file) => base.files.locate(file)));
  // The work does not pause, so git has to be started first.
  await setImmediate();
  try {
    return await work();
  } finally {
    await fetching;
  }
}
