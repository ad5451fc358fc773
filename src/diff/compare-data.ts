import { isDeepStrictEqual } from 'node:util';
import type { CheckedFile } from '../data/rows/check-file.ts';
import { cellIndexOf } from '../data/rows/parts.ts';
import { KEEP_TEXT, readRows } from '../data/rows/read-rows.ts';
import type { RowChanges } from '../model/change.ts';
import { counted } from '../model/progress.ts';
import type { Table } from '../model/table.ts';
import type { BaseProject } from '../project/base.ts';
import { inspectFile } from '../project/check-data.ts';
import { ifOutside } from '../project/files.ts';
import type { Project } from '../project/load.ts';
import { type EqualStretches, equalStretches } from './equal-stretches.ts';
import { type Evidence, evidenceFor } from './evidence.ts';
import { pairByName } from './pairing.ts';
import { diffRows } from './rows.ts';
import type { SchemaChange } from './schema-changes.ts';

export interface Sides {
  base: BaseProject;
  head: Project;
  /** The head's CSV files, which `check` has read. */
  checked: Map<string, CheckedFile>;
  /** For each of the head's tables, the records that the row diff has found on both sides. */
  unchanged: Map<Table, EqualStretches>;
}

interface DataComparison {
  evidence?: Map<SchemaChange, Evidence>;
  rows?: RowChanges;
  note?: string;
}

/** Reads a side's file only if the row diff or the evidence needs it. */
export async function compareData(
  before: Table,
  table: Table,
  changes: SchemaChange[],
  sides: Sides,
  maxRows: number,
): Promise<DataComparison> {
  const headFile = sides.checked.get(table.name);
  if (!table.dataFile)
    return before.dataFile ? { note: `The rows of ${table.name} are not compared: it has no CSV file to read.` } : {};
  if (!before.dataFile) return { rows: wholeFile(headFile, 'added') };

  const evidence = evidenceOf(changes, before, sides);
  const on = (side: Evidence['side']): Evidence[] => [...evidence.values()].filter((counter) => counter.side === side);
  const mayDiffer = await rowsMayDiffer(before, table, sides);
  if (!mayDiffer && evidence.size === 0) return {};

  const unreadable = (file: string): DataComparison => ({
    note: `The rows of ${table.name} are not compared: ${file} cannot be read as CSV.`,
  });
  if (!headFile?.isRead) return unreadable(table.dataFile);
  countEvidence(headFile, on('head'));
  if (!mayDiffer && on('base').length === 0) return { evidence };
  const baseFile = await inspectBase(before, sides);
  if (!baseFile?.isRead) return unreadable(`${before.dataFile} in the base`);
  countEvidence(baseFile, on('base'));
  if (!mayDiffer) return { evidence };
  const equal = equalStretches(baseFile, headFile);
  sides.unchanged.set(table, equal);
  const rows = diffRows(baseFile, headFile, equal, maxRows);
  return { evidence, rows, note: renumbering(headFile, rows) };
}

/** A setting that makes a doubtful file readable says what that file has meant all along. `nulls` never does. */
async function inspectBase(table: Table, { base, head }: Sides): Promise<CheckedFile | undefined> {
  const own = await inspectFile(base, table);
  if (own?.isComplete || base.settings.csv) return own;
  const settings = { ...base.settings, csv: { ...head.settings.csv, nulls: [] } };
  return inspectFile({ files: base.files, settings }, table);
}

/** The rows of a file that only one side has. */
export function wholeFile(file: CheckedFile | undefined, kind: 'added' | 'removed'): RowChanges | undefined {
  if (!file) return undefined;
  const files = { base: file.source, head: file.source };
  const before = kind === 'removed' ? file.rows : 0;
  return {
    table: file.table.name,
    files,
    before,
    added: 0,
    removed: 0,
    changed: 0,
    key: [],
    examples: [],
    [kind]: file.rows,
  };
}

/** Rows are compared by what the file holds, and a file may leave its numbers to us. */
function renumbering({ table, parts }: CheckedFile, { removed, before, examples }: RowChanges): string | undefined {
  const counter = table.columns.find(
    ({ name, autoIncrement }) => autoIncrement && parts.some((part) => cellIndexOf(part, name) < 0),
  );
  const isInserted = examples.some(({ kind, line }) => kind === 'added' && line <= before + 1);
  if (!counter || (removed === 0 && !isInserted)) return undefined;
  return `${table.name}.${counter.name} follows the order of the file, so rows below one that is added or removed get other numbers.`;
}

function evidenceOf(changes: SchemaChange[], before: Table, { checked }: Sides): Map<SchemaChange, Evidence> {
  const evidence = new Map<SchemaChange, Evidence>();
  for (const change of changes) {
    const parent = 'relation' in change ? change.relation.parent : undefined;
    const counter = evidenceFor(change, before, parent && checked.get(parent.table)?.keys.get(parent.columns));
    if (counter) evidence.set(change, counter);
  }
  return evidence;
}

/** Equal on both sides exactly if the bytes are, since equal files have one place on disk. */
export async function contentsOf({ files }: Project, names: string[]): Promise<string> {
  const paths: (string | undefined)[] = [];
  for (const file of names) paths.push(await ifOutside(files.locate(file), undefined));
  return paths.join('\0');
}

/** The same bytes give other rows under other settings, or when a column takes its cells from another header. */
export async function rowsMayDiffer(before: Table, table: Table, { base, head }: Sides): Promise<boolean> {
  const settingsOf = ({ settings }: Project): object => ({ ...settings.csv, nulls: settings.csv?.nulls ?? [] });
  return (
    (await contentsOf(base, before.dataFiles)) !== (await contentsOf(head, table.dataFiles)) ||
    !isDeepStrictEqual(settingsOf(base), settingsOf(head)) ||
    pairByName(before.columns, table.columns).kept.some(([old, column]) => old.header !== column.header)
  );
}

function countEvidence(file: CheckedFile, evidence: Evidence[]): void {
  if (evidence.length === 0) return;
  for (const row of counted(readRows(file, KEEP_TEXT))) for (const counter of evidence) counter.see(row);
}
