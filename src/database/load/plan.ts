import type { CheckedFile } from '../../data/rows/check-file.ts';
import { describeRowCounts } from '../../model/change.ts';
import type { PlannedChange } from '../../model/database-report.ts';
import { sortByParents } from '../../model/order.ts';
import type { RowLimit } from '../../model/row-limit.ts';
import { exceedsLimit } from '../../model/row-limit.ts';
import { columnNames } from '../../model/table.ts';
import { count } from '../../text/words.ts';
import { normaliserFor } from '../../values/read.ts';
import { holdsAllOf } from '../../values/widening.ts';
import type { Referrer } from '../engine/database.ts';
import type { Plan } from '../plan/plan.ts';
import { NO_RELAXATION, type Relaxation } from '../plan/relax.ts';
import { conversionsOf } from '../preflight/conversions.ts';
import type { LiveTable } from '../preflight/live-table.ts';
import { liveTable } from '../preflight/violations.ts';
import type { Session } from '../session/session.ts';
import { type ColumnShape, columnIn, rowKeysOf, sameSet, type TableShape } from '../shape/shape.ts';
import { type Counts, compare, compareUnlessKnown } from './compare.ts';

/** The work of making a table's rows those of its CSV file. */
export interface Load {
  file: CheckedFile;
  /** The table is new, so the rows go straight in. */
  isFirst: boolean;
  /** What rows are matched by. If empty, all are replaced. */
  key: string[];
  relaxation: Relaxation;
  /** Some row is removed or overwritten. */
  losesRows: boolean;
  addsRows: boolean;
  action: PlannedChange;
  /** For a load that needs no consent so far: compares again, and says why it does now. */
  needsConsentNow?(table: LiveTable): Promise<string | undefined>;
}

export interface LoadOptions {
  maxRemovedRows: RowLimit | undefined;
  /** Writers are waiting. */
  isLocked: boolean;
}

export function firstLoad(file: CheckedFile): Load {
  const action = { table: file.table.name, description: `load ${count(file.rows, 'row')} from ${file.source}` };
  return { file, isFirst: true, key: [], relaxation: NO_RELAXATION, losesRows: false, addsRows: true, action };
}

/** Compares each table with its file. One that equals its file gets no load, and is not written to. */
export async function planLoads(
  session: Session,
  plan: Plan,
  files: Map<string, CheckedFile>,
  options: LoadOptions,
): Promise<Map<string, Load>> {
  const loads = new Map<string, Load>();
  const shapes = [...files.keys()].flatMap((name) => plan.targets.get(name)?.shape ?? []);
  const ordered = sortByParents(shapes, (shape) => shape.foreignKeys.map(({ parent }) => parent));
  for (const target of ordered) {
    const file = files.get(target.name) as CheckedFile;
    const table = liveTable(session, plan, target.name);
    if (!table && file.rows === 0) continue;
    const load = table ? await planReload(table, target, file, plan, session, options) : firstLoad(file);
    if (load) loads.set(target.name, load);
  }
  // Tables that refer to each other cannot both go first.
  const order = [...loads.keys()];
  for (const { name, foreignKeys } of ordered) {
    const load = loads.get(name);
    if (load && foreignKeys.some(({ parent }) => order.indexOf(parent) > order.indexOf(name)))
      load.relaxation = { ...load.relaxation, defersForeignKeys: true };
  }
  return loads;
}

async function planReload(
  table: LiveTable,
  target: TableShape,
  file: CheckedFile,
  plan: Plan,
  session: Session,
  { maxRemovedRows, isLocked }: LoadOptions,
): Promise<Load | undefined> {
  const { name } = target;
  const old = plan.claims.get(name);
  const { interim, replaced } = await dealWithMisfits(table, target, plan);
  const declared = columnNames(file.table);
  const comparable = declared.filter((column) => columnIn(table.shape, column) && !replaced.includes(column));
  const isUsable = (key: string[]): boolean =>
    key.every((column) => comparable.includes(column)) && rowKeysOf(table.shape).some((other) => sameSet(other, key));
  const key = rowKeysOf(target).find(isUsable) ?? [];

  const counts = await compareUnlessKnown(session, table, file, { key, compared: comparable }, isLocked);
  const losesRows = counts.removed + counts.changed > 0 || replaced.length > 0;
  const fillsColumns = comparable.length < declared.length && file.rows > 0;
  if (!losesRows && counts.added === 0 && !fillsColumns) return undefined;

  const movesUniques =
    key.length > 0 &&
    losesRows &&
    (await movesUniqueValues(table, file, key, comparable, session.referrers(plan.live)));
  const stakes: Stakes = {
    file,
    maxRemovedRows,
    isAdopted: !old?.followsFile,
    replacesColumns: replaced.length > 0,
    wipesOthersValues: key.length === 0 && hasUndeclaredColumns(target, declared),
  };
  const { summary, losesData } = judge(counts, stakes);
  const parts = [
    summary,
    fillsColumns && `fill ${declared.filter((column) => !comparable.includes(column)).join(', ')}`,
  ];
  const needsConsentNow = async (locked: LiveTable): Promise<string | undefined> => {
    const now = judge(await compare(locked, file, { key, compared: comparable }), stakes);
    return now.losesData && now.summary;
  };
  const couldNeedConsent = maxRemovedRows !== undefined || stakes.isAdopted || stakes.wipesOthersValues;
  return {
    file,
    isFirst: false,
    key,
    relaxation: {
      interim,
      replaced,
      defersUniqueKeys: movesUniques,
      defersForeignKeys: movesUniques || key.length === 0,
    },
    losesRows: losesRows || key.length === 0,
    addsRows: counts.added > 0 || key.length === 0,
    action: { table: name, description: `rows from ${file.source}: ${parts.filter(Boolean).join('; ')}`, losesData },
    needsConsentNow: couldNeedConsent && !losesData ? needsConsentNow : undefined,
  };
}

/** What decides whether a load needs consent, besides how many rows differ. */
interface Stakes {
  file: CheckedFile;
  maxRemovedRows: RowLimit | undefined;
  isAdopted: boolean;
  replacesColumns: boolean;
  /** Its rows are replaced whole, and have columns that the file lacks. */
  wipesOthersValues: boolean;
}

function judge(counts: Counts, stakes: Stakes): { summary: string; losesData: true | undefined } {
  const rowsBefore = stakes.file.rows - counts.added + counts.removed;
  const removesTooMany = exceedsLimit(stakes.maxRemovedRows, counts.removed, rowsBefore);
  const losesRows = counts.removed + counts.changed > 0 || stakes.replacesColumns;
  return {
    summary: [describeRowCounts(counts), removesTooMany && `maxRemovedRows is ${stakes.maxRemovedRows}`]
      .filter(Boolean)
      .join('; '),
    losesData:
      removesTooMany || (losesRows && stakes.isAdopted) || (stakes.wipesOthersValues && rowsBefore > 0) || undefined,
  };
}

function hasUndeclaredColumns({ columns }: TableShape, declared: string[]): boolean {
  return columns.some((column) => !declared.includes(column.name) && !column.generated);
}

/** A unique value that leaves its row would clash or orphan others for a moment, in whatever order rows are written. */
async function movesUniqueValues(
  table: LiveTable,
  file: CheckedFile,
  key: string[],
  comparable: string[],
  referrers: Referrer[],
): Promise<boolean> {
  for (const { unique, columns } of table.shape.indexes) {
    if (!unique || sameSet(columns, key) || !columns.every((column) => comparable.includes(column))) continue;
    const moves = await compare(table, file, { key: columns, compared: key, skipsNulls: true });
    const isReferenced = referrers.some(
      ({ foreignKey }) => foreignKey.parent === table.shape.name && sameSet(foreignKey.parentColumns, columns),
    );
    if (moves.changed > 0 || (isReferenced && moves.removed > 0)) return true;
  }
  return false;
}

/**
 * A type can narrow in the very commit that fixes the rows. Such a column keeps its old type until they are loaded
 * or, if that cannot hold the new values, is replaced by an empty one.
 */
async function dealWithMisfits(
  table: LiveTable,
  target: TableShape,
  { claims, targets }: Plan,
): Promise<Pick<Relaxation, 'interim' | 'replaced'>> {
  const interim: ColumnShape[] = [];
  const replaced: string[] = [];
  const conversions = conversionsOf(
    table.shape,
    target,
    table.database.dialect,
    claims.get(target.name),
    targets.get(target.name)?.claims,
  );
  for (const { column, target: wanted, from, to, survives } of conversions) {
    const isKey = rowKeysOf(table.shape).flat().includes(column.name);
    // Converting 01 and 1 would make two keys into one.
    const isRespelt = (text: string): boolean => isKey && from?.kind !== to.kind && normaliserFor(to)(text) !== text;
    if ((await table.scan(column, (text) => !survives(text) || isRespelt(text))).count === 0) continue;
    if (from && holdsAllOf(from, to))
      interim.push({ ...column, nullable: wanted.nullable, autoIncrement: wanted.autoIncrement });
    else replaced.push(column.name);
  }
  return { interim, replaced };
}
