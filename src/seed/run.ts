import { discardEmptyBackups } from '../database/apply/backups.ts';
import { runSyncs, type Sync } from '../database/apply/sync.ts';
import { type TableUse, usesOf } from '../database/engine/table-use.ts';
import type { HistoryEntry, RowsStep } from '../database/history/entry.ts';
import { replaceAll } from '../database/load/apply.ts';
import type { Session } from '../database/session/session.ts';
import type { Sessions } from '../database/session/sessions.ts';
import { columnIn, writableColumns } from '../database/shape/shape.ts';
import { Refusal } from '../model/errors.ts';
import { groupBy } from '../model/groups.ts';
import { tracked } from '../model/progress.ts';
import type { Relation, Seeds, Table } from '../model/table.ts';
import { seedCount } from '../model/table.ts';
import { count } from '../text/words.ts';
import { TokenError } from '../tokens/token.ts';
import { TableSeeder, valuesIn } from './table-seeder.ts';
import { ValueSources } from './values.ts';

/** One table to seed. */
export interface SeedWork {
  table: Table;
  session: Session;
  /** How many rows its `truncate` removes. */
  truncated: number;
}

/** `isAhead`: this is a dry run after one of `migrate`, so the tables need not be built yet. */
export async function prepareSeeds(
  seeded: Table[],
  all: Map<string, Table>,
  sessions: Sessions,
  isAhead: boolean,
): Promise<SeedWork[]> {
  const sessionOf = (table: Table): Session => sessions.get(table.connection) as Session;
  const involved = new Set([
    ...seeded,
    ...seeded.flatMap((table) => table.relations.flatMap(({ parent }) => all.get(parent.table) ?? [])),
  ]);
  const behind = [...involved].filter((table) =>
    table.columns.some(({ name }) => !columnIn(sessionOf(table).tables.get(table.name), name)),
  );
  if (behind.length > 0 && !isAhead) {
    throw new Refusal(
      'The database is behind the schema. Run migrate first.',
      behind.map(({ name }) => `${name} is missing, or lacks a column.`),
    );
  }
  const work: SeedWork[] = [];
  for (const table of seeded) {
    const session = sessionOf(table);
    const truncates = table.seeds?.truncate && session.tables.has(table.name);
    const rows = truncates
      ? await session.reader.query(`SELECT count(*) FROM ${session.dialect.quote(table.name)}`)
      : [];
    work.push({ table, session, truncated: Number(rows[0]?.[0] ?? 0) });
  }
  return work;
}

export function describeSeeds(work: SeedWork[]): void {
  for (const { table, session, truncated } of work) {
    const seeds = table.seeds as Seeds;
    const { actions, notes } = session.report;
    if (truncated > 0)
      actions.push({ table: table.name, description: `truncate ${count(truncated, 'row')}`, losesData: true });
    if (seeds.repeat === 0) continue;
    actions.push({ table: table.name, description: `seed ${count(seedCount(seeds), 'row')}` });
    if (seeds.rows.length === 0)
      notes.push(
        `The seeds of ${table.name} come from a PHP model, which Schemagate cannot run. Its rows are made up from the columns' names and types.`,
      );
  }
}

export function usesOfSeeds(work: SeedWork[]): TableUse[] {
  return work.filter(({ truncated }) => truncated > 0).flatMap(({ table }) => usesOf(table.name, 'write', 'copy'));
}

/** Truncates and inserts, parents first, in one transaction per database. `work` is in that order. */
export async function insertSeeds(
  work: SeedWork[],
  all: Map<string, Table>,
  sessions: Sessions,
  randomSeed: number | undefined,
): Promise<void> {
  const truncations = new Map<Session, { entries: HistoryEntry<RowsStep>[]; syncs: Sync[] }>();
  for (const [session, own] of groupBy(work, (item) => item.session)) {
    const shapes = own.filter(({ truncated }) => truncated > 0).map(({ table }) => session.shapeOf(table.name));
    const entries = await session.start(
      shapes.map((shape): [string, RowsStep] => [
        shape.name,
        { kind: 'rows', key: [], columns: writableColumns(shape) },
      ]),
    );
    const syncs: Sync[] = [];
    for (const entry of entries)
      syncs.push(await replaceAll(session, entry, session.shapeOf(entry.table), async () => {}));
    truncations.set(session, { entries, syncs });
  }

  const sources = new ValueSources(randomSeed);
  const parentKeys = async ({ parent }: Relation): Promise<string[]> => {
    const table = all.get(parent.table) as Table;
    return (await valuesIn(sessions.get(table.connection) as Session, table, parent.columns)).flat();
  };
  const insertAll = async (): Promise<void> => {
    for (const [session, { syncs }] of truncations) await runSyncs(session, syncs);
    for (const { table, session } of work) {
      const seeder = new TableSeeder(table, session, sources, parentKeys);
      const size = { total: seedCount(table.seeds as Seeds), unit: 'rows' } as const;
      await tracked(`Seeding ${table.name}`, size, () => seeder.run()).catch(explainToken(table));
    }
    for (const [session, { entries }] of truncations) {
      await session.history.setProgress(entries, 'applied');
      await session.history.setState(entries, 'done');
    }
  };
  // Nested, so that no database commits before all have their rows.
  await [...truncations.keys()].reduce((inner, session) => () => session.atomically(inner), insertAll)();
  for (const [session, { entries }] of truncations) await discardEmptyBackups(session, entries);
}

/** A token's fault gets this far only if the settings have switched its rule off. */
function explainToken({ name }: Table): (error: unknown) => never {
  return (error) => {
    throw error instanceof TokenError
      ? new Refusal('A seed token cannot be run.', [`${name}: ${error.message}. ${error.help}`])
      : error;
  };
}
