import type { AssessedChange, Comparison, RowChanges } from '../model/change.ts';
import { riskRank } from '../model/change.ts';
import { groupBy } from '../model/groups.ts';
import type { Position } from '../model/position.ts';
import { startOf } from '../model/position.ts';
import { tracked } from '../model/progress.ts';
import type { RowLimit } from '../model/row-limit.ts';
import { exceedsLimit } from '../model/row-limit.ts';
import type { Table } from '../model/table.ts';
import { bytesOf, inspectFile } from '../project/check-data.ts';
import { count, grouped } from '../text/words.ts';
import { assess } from './assess.ts';
import { assessed } from './assessment.ts';
import type { BlindSpot } from './blind-spots.ts';
import { blindSpotsOf, isHiddenIn } from './blind-spots.ts';
import type { Sides } from './compare-data.ts';
import { compareData, wholeFile } from './compare-data.ts';
import { leafHazardsOf } from './leaf-hazards.ts';
import { pairByName } from './pairing.ts';
import { columnRenameHint, tableRenameHint } from './rename-hints.ts';
import type { SchemaChange } from './schema-changes.ts';
import { diffSchemas } from './schema-changes.ts';
import { weakeningsOf, weakensChecks } from './weakenings.ts';

/** What happens to one table. */
interface TableComparison {
  changes: AssessedChange[];
  rows?: RowChanges;
  blindSpot?: BlindSpot;
}

/** `includes` says whether the comparison covers the table of that name. `maxRows` are listed for each. */
export async function compareProjects(
  sides: Sides,
  includes: (table: string) => boolean,
  maxRows: number,
): Promise<Omit<Comparison, 'base' | 'sql'>> {
  const { base, head, checked } = sides;
  const baseTables = base.tables.filter((table) => !isHiddenIn(head, table));
  const headTables = head.tables.filter((table) => !isHiddenIn(base, table));
  const { removed, added, kept } = pairByName(baseTables, headTables);
  const covered = kept.filter(([, { name }]) => includes(name));
  const changesOf = groupBy(diffSchemas(baseTables, headTables), (change) => change.table);

  const tables: TableComparison[] = [];
  for (const table of removed.filter(({ name }) => includes(name)))
    tables.push(await compareDropped(table, added, sides));
  for (const table of added.filter(({ name }) => includes(name)))
    tables.push({
      changes: [assess({ kind: 'add-table', table }, () => true)],
      rows: wholeFile(checked.get(table.name), 'added'),
    });
  for (const [before, table] of covered)
    tables.push(await compareKept(before, table, changesOf.get(table) ?? [], sides, maxRows));

  const blindSpots = [...blindSpotsOf(sides, covered, includes), ...tables.flatMap(({ blindSpot }) => blindSpot ?? [])];
  return {
    changes: tables.flatMap(({ changes }) => changes).sort((a, b) => riskRank(b.risk) - riskRank(a.risk)),
    rows: tables.flatMap(({ rows }) => (rows && rows.added + rows.removed + rows.changed > 0 ? rows : [])),
    weakenings: await weakeningsOf(base, head),
    leafHazards: covered.flatMap((pair) => leafHazardsOf(pair, base, head)),
    notes: blindSpots.map(({ note }) => note),
    isBlind: blindSpots.some(({ hidesRisk }) => hidesRisk),
    tables: [...head.tables, ...removed],
  };
}

async function compareDropped(table: Table, added: Table[], { base, head }: Sides): Promise<TableComparison> {
  const file = await inspectFile(base, table);
  const change = {
    ...assess({ kind: 'drop-table', table }, () => false),
    evidence: file && `drops ${count(file.rows, 'row')}`,
    hint: tableRenameHint(table, added, head.tables),
  };
  return { changes: [change], rows: wholeFile(file, 'removed') };
}

async function compareKept(
  before: Table,
  table: Table,
  own: SchemaChange[],
  sides: Sides,
  maxRows: number,
): Promise<TableComparison> {
  // The base is checked, and then both sides are read for their rows.
  const size = { total: 3 * (await bytesOf(sides.head, [table])), unit: 'bytes' } as const;
  const { evidence, rows, note } = await tracked(`Comparing ${table.name}`, size, () =>
    compareData(before, table, own, sides, maxRows),
  );
  const newColumns = new Set(own.flatMap((change) => (change.kind === 'add-column' ? [change.column.name] : [])));
  const changes = own.map((change) => ({
    ...assess(change, (name) => newColumns.has(name)),
    evidence: evidence?.get(change)?.summary,
    hint: change.kind === 'drop-column' ? columnRenameHint(change.column, before, table, own) : undefined,
    weakens: weakensChecks(change) || undefined,
  }));
  // Both count, or a pull request could raise the limit that it is held to.
  const limits = [sides.head, sides.base].flatMap(({ settings }) => settings.maxRemovedRows ?? []);
  return {
    changes: [
      ...changes,
      ...(rows
        ? removalOverLimit(rows, table.dataFiles.length === 1 ? startOf(rows.files.head) : table.at, limits)
        : []),
    ],
    rows,
    blindSpot: note === undefined ? undefined : { note, hidesRisk: limits.length > 0 && !rows },
  };
}

function removalOverLimit({ table, removed, before }: RowChanges, at: Position, limits: RowLimit[]): AssessedChange[] {
  const limit = limits.find((candidate) => exceedsLimit(candidate, removed, before));
  if (limit === undefined) return [];
  const assessment = assessed(
    'destructive',
    `remove ${grouped(removed)} of ${count(before, 'row')}`,
    `That is more than maxRemovedRows, which is ${limit}.`,
  );
  return [{ table, kind: 'remove-rows', side: 'head', at, ...assessment }];
}
