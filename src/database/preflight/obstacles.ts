import type { CheckedFile } from '../../data/check-file.ts';
import { KeySet } from '../../data/key-set.ts';
import { KEEP_TEXT, readRows } from '../../data/rows.ts';
import type { Action } from '../../model/database-report.ts';
import { type Column, columnNames } from '../../model/table.ts';
import { count } from '../../text/words.ts';
import { inPlainDigits } from '../../values/decimal.ts';
import { normaliserFor } from '../../values/read.ts';
import { alterationOf } from '../alteration.ts';
import type { Referrer } from '../database.ts';
import type { Load } from '../load/plan.ts';
import { finalShapes, type Plan } from '../plan/plan.ts';
import type { Session } from '../session.ts';
import { type ColumnShape, columnIn, emptyShape, linkSignature, type TableShape } from '../shape.ts';
import { conversionsOf, losesLeadingZeros } from './conversions.ts';
import { LiveTable } from './live-table.ts';
import { describeOrphans, duplicates, misfits, missingValues, orphans } from './rows.ts';

export interface Obstacles {
  reasons: string[];
  /** Losses that show only in the rows. */
  losses: Action[];
}

export function liveTable(
  session: Session,
  { live, renames }: Pick<Plan, 'live' | 'renames'>,
  name: string,
): LiveTable | undefined {
  const shape = live.get(name);
  return (
    shape &&
    new LiveTable(
      session.reader,
      shape,
      renames.find(({ to }) => to === name),
    )
  );
}

/**
 * Asks the real rows whether the plan can hold, before its first statement. `files` are the CSV files that tables
 * will equal afterwards: `check` has judged those rows, so the ones that they replace do not matter.
 */
export async function rowObstacles(
  session: Session,
  plan: Plan,
  files = new Map<string, CheckedFile>(),
  loads = new Map<string, Load>(),
): Promise<Obstacles> {
  const { dialect } = session;
  const obstacles: Obstacles = { reasons: [], losses: [] };
  // The other questions convert values, which works only where all are known to convert.
  const unconvertible = new Set<string>();
  for (const [name, { shape, claims }] of plan.targets) {
    const table = liveTable(session, plan, name);
    if (!table || !shape || files.has(name)) continue;
    const reasons: string[] = [];
    for (const conversion of conversionsOf(table.shape, shape, dialect, plan.claims.get(name), claims)) {
      let codes = 0;
      reasons.push(
        ...(await misfits(table, conversion, (text) => (codes += Number(losesLeadingZeros(conversion, text))))),
      );
      const description = `${count(codes, 'value')} of ${conversion.column.name} would lose leading zeros`;
      if (codes > 0) obstacles.losses.push({ table: name, description, losesData: true });
    }
    const alteration = alterationOf(table.shape, shape, dialect);
    if (reasons.length > 0) unconvertible.add(name);
    else if (alteration) reasons.push(...(await duplicates(table, alteration)));
    if (alteration) reasons.push(...(await missingValues(table, alteration)));
    obstacles.reasons.push(...reasons);
  }
  const end = finalShapes(plan);
  for (const referrer of session.referrers(end)) {
    const isAskable = !unconvertible.has(referrer.table) && !unconvertible.has(referrer.foreignKey.parent);
    if (isAskable && !files.has(referrer.table))
      obstacles.reasons.push(...(await linkObstacles(session, plan, referrer, end, files, loads)));
  }
  return obstacles;
}

async function linkObstacles(
  session: Session,
  plan: Plan,
  { table: name, from, foreignKey }: Referrer,
  end: Map<string, TableShape>,
  files: Map<string, CheckedFile>,
  loads: Map<string, Load>,
): Promise<string[]> {
  const outsider = {
    ...emptyShape(name),
    columns: foreignKey.columns.map((column) => ({ name: column, type: '', nullable: true, autoIncrement: false })),
  };
  const table = end.has(name)
    ? liveTable(session, plan, name)
    : new LiveTable(session.reader, outsider, undefined, from);
  const [target = outsider, parent] = [end.get(name), end.get(foreignKey.parent)];
  if (!table || !parent || foreignKey.parentColumns.some((column) => !columnIn(parent, column))) return [];
  const isNew =
    end.has(name) && !table.shape.foreignKeys.some((key) => linkSignature(key) === linkSignature(foreignKey));

  const file = files.get(parent.name);
  const position =
    file && foreignKey.columns.length === 1 ? columnNames(file.table).indexOf(foreignKey.parentColumns.join()) : -1;
  if (!file || position < 0)
    return isNew ? orphans(table, target, foreignKey, liveTable(session, plan, parent.name), parent) : [];
  if (!isNew && !loads.get(parent.name)?.losesRows) return [];

  // The parent's rows will be those of its file, so that is where each value has to be.
  const keys = new KeySet();
  for (const { values } of readRows(file, KEEP_TEXT))
    if (values[position] !== null) keys.addText(values[position] as string, 0);
  const { type } = file.table.columns[position] as Column;
  const normalise = normaliserFor(type);
  const isMissing = (text: string): boolean =>
    keys.findText(normalise(type.kind === 'integer' ? inPlainDigits(text) : text)) < 0;
  const sample = await table.scan(columnIn(target, foreignKey.columns.join()) as ColumnShape, isMissing);
  return describeOrphans(name, foreignKey, sample, `Keep those rows in ${file.csv.file}, or change these first.`);
}
