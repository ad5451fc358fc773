import { readRows } from '../../data/rows/read-rows.ts';
import { CannotRun, Refusal } from '../../model/errors.ts';
import { counted, tracked } from '../../model/progress.ts';
import type { Value } from '../../model/table.ts';
import { columnNames } from '../../model/table.ts';
import { count } from '../../text/words.ts';
import { createBackup, discardEmptyBackups, fillBackup } from '../apply/backups.ts';
import { isAbsentFrom, runSyncs, type Sync, sameValues, upsert } from '../apply/sync.ts';
import { joinOn, nameList } from '../engine/sql.ts';
import { type TableUse, usesOf } from '../engine/table-use.ts';
import type { HistoryEntry, RowsStep } from '../history/entry.ts';
import { LiveTable } from '../preflight/live-table.ts';
import type { Session } from '../session/session.ts';
import { columnsIn, OWN_PREFIX, type TableShape, writableColumns } from '../shape/shape.ts';
import { notingChecksums } from './checksums.ts';
import type { Load } from './plan.ts';

/** Makes each table follow its file, all in one transaction. */
export async function applyLoads(session: Session, loads: Load[]): Promise<void> {
  if (loads.length === 0) return;
  const steps = loads.map(({ file, key }): [string, RowsStep] => {
    const writable = writableColumns(session.shapeOf(file.table.name));
    return [
      file.table.name,
      { kind: 'rows', key, columns: columnNames(file.table).filter((name) => writable.includes(name)) },
    ];
  });
  const entries = await session.start(steps);
  const syncs: Sync[] = [];
  for (const [index, entry] of entries.entries()) {
    const load = loads[index] as Load;
    syncs.push({ ...(await prepare(session, load, entry)), check: () => requireConsentStill(session, load) });
  }

  await session.atomically(async () => {
    await runSyncs(session, syncs);
    await session.history.setProgress(entries, 'applied');
  });
  const staged = entries.filter(({ step }) => step.key.length > 0).map(stagingTableOf);
  await session.runAside(...staged.map((name) => `DROP TABLE ${session.dialect.quote(name)}`));
  await discardEmptyBackups(session, entries);
}

function stagingTableOf({ id }: HistoryEntry): string {
  return `${OWN_PREFIX}_staged_${id}`;
}

/** Where no lock lasts from the plan to the load, the application may have written rows that the load would remove. */
async function requireConsentStill(session: Session, { file, needsConsentNow }: Load): Promise<void> {
  if (session.dialect.hasTransactionalDdl || session.options.allowDestructive) return;
  const loss = await needsConsentNow?.(new LiveTable(session.reader, session.shapeOf(file.table.name)));
  if (loss === undefined) return;
  const summary =
    'With the rows that were written during the run, the load would lose data, so it needs --allow-destructive.';
  throw new Refusal(summary, [`${file.table.name}: rows from ${file.source}: ${loss}`]);
}

/** Does the DDL that a sync needs, which on MySQL would end its transaction. */
async function prepare(session: Session, load: Load, entry: HistoryEntry<RowsStep>): Promise<Sync> {
  const { dialect } = session;
  const { quote } = dialect;
  const { key, columns } = entry.step;
  const table = session.shapeOf(entry.table);
  const insertInto = (name: string): Promise<void> =>
    tracked(`Loading ${table.name}`, { total: load.file.rows, unit: 'rows' }, () =>
      session.insert(
        name,
        columnsIn(table, columns),
        valuesOf(load, columns),
        `the ${count(load.file.rows, 'row')} of ${load.file.source}`,
      ),
    );
  const fillNew = (name: string): Promise<void> =>
    notingChecksums(session, load.file, table, name, () => insertInto(name));
  if (load.isFirst) return { table, backUp: [], write: () => fillNew(table.name) };
  if (key.length === 0) return replaceAll(session, entry, table, () => insertInto(table.name));

  const staged = stagingTableOf(entry);
  await session.runAside(dialect.createCopy(staged, table.name, columns, true));
  await fillNew(staged);
  await session.runAside(
    `CREATE INDEX ${quote(`${staged}_key`)} ON ${quote(staged)} (${nameList(dialect, key)})`,
    ...dialect.analyse(staged),
  );

  const name = quote(table.name);
  const isOutdated = `NOT EXISTS (SELECT 1 FROM ${quote(staged)} _s WHERE ${joinOn(dialect, '_s', name, key)} AND ${sameValues(dialect, '_s', name, columns)})`;
  const old = await createBackup(session, entry, table.name, { holds: 'rows', columns: writableColumns(table) });
  const added = await createBackup(session, entry, table.name, { holds: 'added', columns: key });
  return {
    table,
    backUp: [
      fillBackup(session, old, table.name, isOutdated),
      fillBackup(session, added, staged, isAbsentFrom(dialect, staged, table.name, key)),
    ],
    write: () => session.run(...upsert(dialect, table, staged, key, columns, columns)),
    remove: { where: isAbsentFrom(dialect, table.name, staged, key) },
  };
}

/** A sync that backs up and removes every row before `write` runs. */
export async function replaceAll(
  session: Session,
  entry: HistoryEntry,
  table: TableShape,
  write: Sync['write'],
): Promise<Sync> {
  const old = await createBackup(session, entry, table.name, { holds: 'rows', columns: writableColumns(table) });
  return {
    table,
    backUp: [fillBackup(session, old, table.name)],
    remove: 'all',
    write,
  };
}

function* valuesOf({ file }: Load, columns: string[]): Generator<Value[]> {
  const all = columnNames(file.table);
  const positions = columns.length < all.length ? columns.map((name) => all.indexOf(name)) : undefined;
  // Only a rule whose severity the settings have lowered lets a fault get this far.
  const refuse = ({ message }: { message: string }, place: string): never => {
    throw new CannotRun(`${place} cannot be loaded unchanged: ${message}.`);
  };
  for (const { values } of counted(readRows(file, refuse)))
    yield positions ? positions.map((position) => values[position] ?? null) : values;
}

export function usesOfLoad({ file, isFirst, key }: Load): TableUse[] {
  return isFirst ? [] : usesOf(file.table.name, key.length > 0 ? 'stage' : 'write', 'copy');
}
