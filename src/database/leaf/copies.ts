import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseState } from '../../formats/leaf/state.ts';
import { messageOf } from '../../model/errors.ts';
import { textOf } from '../../yaml/nodes.ts';
import type { Copy } from '../history/entry.ts';
import type { Session } from '../session/session.ts';

// Leaf 4 keeps each file that it has applied as storage/database/<table>/YYYY_MM_DD_HHmmss.yml.

const NAME = /^(\d{4})_(\d\d)_(\d\d)_(\d\d)(\d\d)(\d\d)\.yml$/;
const HOUR_MS = 3_600_000;

/** Nothing unless this is the app's own database. A name from the history must not lead to another folder. */
function folderOf({ options: { leafCopies } }: Session, table: string): string | undefined {
  return leafCopies && table === basename(table) && !table.startsWith('.') ? join(leafCopies.folder, table) : undefined;
}

/** The copies by folder as a session will leave them, where it has changed them and not committed yet. */
const PENDING = new WeakMap<Session, Map<string, Copy[]>>();

function copiesIn(session: Session, folder: string): Copy[] {
  const pending = PENDING.get(session)?.get(folder);
  if (pending) return pending;
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.yml')) : [];
  return names.sort().map((name) => ({ name, state: readFileSync(join(folder, name), 'utf8') }));
}

/** Oldest first. None if they describe the table of that name in another database. */
export function copiesOf(session: Session, table: string): Copy[] {
  const folder = folderOf(session, table);
  const copies = folder ? copiesIn(session, folder) : [];
  const last = copies.at(-1);
  if (!last) return [];
  const newest = parseState(last.state);
  return describesThis(session, (newest && textOf(newest, 'connection')) || undefined) ? copies : [];
}

export function describesThis({ options }: Session, connection: string | undefined): boolean {
  return options.leafCopies?.connections.includes(connection) ?? false;
}

/**
 * Leaf takes the last name for the newest, and makes its names from PHP's time zone, which we do not know. So ours
 * follows the newest by a second, and a first one has the time of the zone that is furthest behind.
 */
export function nextCopy(copies: Copy[], state: string): Copy {
  const newest = Date.parse(copies.at(-1)?.name.replace(NAME, '$1-$2-$3T$4:$5:$6Z') ?? '');
  const time = new Date(Number.isNaN(newest) ? Date.now() - 12 * HOUR_MS : newest + 1000);
  return { name: `${time.toISOString().slice(0, 19).replace(/[-T]/g, '_').replaceAll(':', '')}.yml`, state };
}

/** Files know no transaction, so this waits until the database has committed. */
export function replaceCopies(session: Session, table: string, gone: Copy[], added: Copy[]): void {
  const folder = folderOf(session, table);
  if (!folder || gone.length + added.length === 0) return;
  const kept = copiesIn(session, folder).filter(({ name }) => ![...gone, ...added].some((copy) => copy.name === name));
  const after = [...kept, ...added].sort((a, b) => (a.name < b.name ? -1 : 1));
  PENDING.set(session, new Map(PENDING.get(session)).set(folder, after));
  session.afterCommit(() => {
    try {
      mkdirSync(folder, { recursive: true });
      for (const { name } of [...gone, ...added]) rmSync(join(folder, basename(name)), { force: true });
      for (const { name, state } of added) writeFileSync(join(folder, basename(name)), state, { flag: 'wx' });
      // Leaf crashes on a folder with no copy.
      if (readdirSync(folder).length === 0) rmdirSync(folder);
    } catch (error) {
      session.report.notes.push(
        `Leaf's copies of ${table} are out of date, so its db:migrate may fail. Fix this, and run migrate again: ${messageOf(error)}`,
      );
    }
  });
}
