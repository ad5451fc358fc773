import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Files } from '../project/files.ts';
import type { WorkTree } from '../project/work-tree.ts';

// Paths are polled, and not watched: that works alike for a save by rename, a file or folder that is not there yet,
// a link, and a folder mounted into a container.

/** How a path was when the project asked for it. */
export interface Stamp {
  kind: 'file' | 'folder';
  path: string;
  state: string;
}

const POLL_MS = 250;

/** A project's files, with a stamp for each path that is asked for. */
export class StampedFiles implements Files {
  private readonly taken = new Map<string, Stamp>();

  constructor(private readonly tree: WorkTree) {}

  get stamps(): Stamp[] {
    return [...this.taken.values()];
  }

  async list(folder: string): Promise<string[] | undefined> {
    await this.stamp('folder', folder);
    return this.tree.list(folder);
  }

  async isFile(file: string): Promise<boolean> {
    return (await this.locate(file)) !== undefined;
  }

  async locate(file: string): Promise<string | undefined> {
    await this.stamp('file', file);
    return this.tree.locate(file);
  }

  private async stamp(kind: Stamp['kind'], relativePath: string): Promise<void> {
    const path = join(this.tree.root, relativePath);
    const key = `${kind} ${path}`;
    if (!this.taken.has(key)) this.taken.set(key, { kind, path, state: await stateOf({ kind, path }) });
  }
}

async function stateOf({ kind, path }: Omit<Stamp, 'state'>): Promise<string> {
  try {
    // An editor's swap and backup files are no change.
    if (kind === 'folder') return (await readdir(path)).filter((name) => !/^\.|~$/.test(name)).join('/');
    const { ino, size, mtimeMs, ctimeMs } = await stat(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'absent';
  }
}

/** The same paths, as they are now. */
export function stampedAgain(stamps: Stamp[]): Promise<Stamp[]> {
  return Promise.all(stamps.map(async (stamp) => ({ ...stamp, state: await stateOf(stamp) })));
}

export async function haveChanged(stamps: Stamp[]): Promise<boolean> {
  return (await stampedAgain(stamps)).some(({ state }, index) => state !== stamps[index]?.state);
}

/** A millisecond more for each path keeps the cost of polling a large project small. */
function pause(stamps: Stamp[], signal: AbortSignal): Promise<void> {
  return sleep(POLL_MS + stamps.length, undefined, { signal });
}

export async function untilChanged(stamps: Stamp[], signal: AbortSignal): Promise<void> {
  while (!(await haveChanged(stamps))) await pause(stamps, signal);
}

/** Makes a save in several steps one change. */
export async function untilAtRest(stamps: Stamp[], signal: AbortSignal): Promise<void> {
  let latest: Stamp[];
  do {
    latest = await stampedAgain(stamps);
    await pause(stamps, signal);
  } while (await haveChanged(latest));
}
