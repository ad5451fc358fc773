import { statSync } from 'node:fs';
import type { CsvFile } from '../data/csv/csv-file.ts';
import { openCsv } from '../data/csv/csv-file.ts';
import { type CheckedFile, checkFiles, type TableCheck } from '../data/rows/check-file.ts';
import { headerName } from '../data/rows/header.ts';
import type { TableKeys } from '../data/rows/key-checks.ts';
import type { KeySet } from '../data/rows/key-set.ts';
import type { Part } from '../data/rows/parts.ts';
import type { Report } from '../model/finding.ts';
import { groupBy } from '../model/groups.ts';
import { LIMITS } from '../model/limits.ts';
import { parentsFirst } from '../model/order.ts';
import { tracked } from '../model/progress.ts';
import type { RuleId } from '../model/rules.ts';
import type { Relation, Table } from '../model/table.ts';
import { byName } from '../model/table.ts';
import type { Files } from './files.ts';
import type { Project } from './load.ts';
import type { Settings } from './settings.ts';
import { csvSettingsFor } from './settings.ts';

type Ledgers = Map<Table, TableCheck['openLedger']>;

const SILENT: Report = () => {};

/** As much of a project as it takes to read a table's files. */
export interface FileSource {
  files: Pick<Files, 'locate'>;
  settings: Settings;
}

/** Reads a table's files on their own: no relations, and no findings. */
export function inspectFile(
  project: FileSource,
  table: Table,
  referenced: string[][] = [],
): Promise<CheckedFile | undefined> {
  return readFiles(project, { table, referenced, parentKeys: new Map() }, SILENT);
}

async function readFiles(
  { files, settings }: FileSource,
  check: Omit<TableCheck, 'csvs'>,
  report: Report,
): Promise<CheckedFile | undefined> {
  const { dataFiles, columns } = check.table;
  const csvs: CsvFile[] = [];
  for (const file of dataFiles) {
    const diskPath = await files.locate(file);
    const csv = diskPath && openCsv(file, diskPath, columns.map(headerName), csvSettingsFor(settings, file), report);
    if (csv) csvs.push(csv);
  }
  if (csvs.length === 0) return undefined;
  return checkFiles({ ...check, csvs, engine: settings.engine }, report);
}

/** Checks the CSV files of the given tables. A parent that is not among them is read for its keys only. */
export async function checkData(
  project: Project,
  tables: Table[],
  ledgers?: Ledgers,
): Promise<Map<string, CheckedFile>> {
  const size = { total: await bytesOf(project, tables), unit: 'bytes' } as const;
  return tracked('Checking the CSV files', size, () => checkInOrder(project, tables, ledgers));
}

export async function bytesOf({ files }: FileSource, tables: Table[]): Promise<number> {
  let bytes = 0;
  for (const file of tables.flatMap(({ dataFiles }) => dataFiles)) {
    const diskPath = await files.locate(file);
    if (diskPath) bytes += statSync(diskPath).size;
  }
  return bytes;
}

async function checkInOrder(
  project: Project,
  tables: Table[],
  ledgers: Ledgers | undefined,
): Promise<Map<string, CheckedFile>> {
  const all = byName(project.tables);
  const parents = groupBy(
    tables.flatMap((table) => table.relations.map(({ parent }) => parent)),
    (parent) => parent.table,
  );
  const referencedIn = (table: string): string[][] => parents.get(table)?.map(({ columns }) => columns) ?? [];

  const checked = new Map<string, CheckedFile>();
  const keys = new Map<string, TableKeys | undefined>();
  const parentKeysOf = async (table: Table): Promise<Map<Relation, KeySet>> => {
    const parentKeys = new Map<Relation, KeySet>();
    for (const relation of table.relations) {
      const { table: name, columns } = relation.parent;
      // Not read yet: it is not selected, or it is this very table, or the two refer to each other.
      if (!keys.has(name))
        keys.set(name, (await inspectFile(project, all.get(name) as Table, referencedIn(name)))?.keys);
      const values = keys.get(name)?.get(columns);
      if (values) parentKeys.set(relation, values);
    }
    return parentKeys;
  };
  const fixable = new Map<string, RuleId[]>();
  const onRead = (parts: Part[]): void => {
    for (const part of parts) fixable.set(part.csv.file, part.fixable);
  };
  for (const table of parentsFirst(tables)) {
    if (!table.dataFile || table.columns.length > LIMITS.columns) continue;
    const check = {
      table,
      referenced: referencedIn(table.name),
      parentKeys: await parentKeysOf(table),
      openLedger: ledgers?.get(table),
      onRead,
    };
    const result = await readFiles(project, check, project.collector.report);
    keys.set(table.name, result?.keys);
    if (result) checked.set(table.name, result);
  }
  project.collector.markFixable(fixable);
  return checked;
}
