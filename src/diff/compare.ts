import { inspectFile } from '../data/check-data.ts';
import type { CheckedFile } from '../data/check-file.ts';
import { KEEP_TEXT, readRows } from '../data/rows.ts';
import { type Change, type Comparison, type RowChanges, riskRank } from '../model/change.ts';
import { groupBy } from '../model/groups.ts';
import type { Table } from '../model/table.ts';
import type { Project } from '../project/load.ts';
import { count } from '../text/words.ts';
import { assess } from './assess.ts';
import { diffSchemas, type Edit } from './edits.ts';
import { type Witness, witnessed, witnessFor } from './evidence.ts';
import { pairByName } from './pairing.ts';
import { columnRenameHint, tableRenameHint } from './rename-hints.ts';
import { diffRows, type RowSource } from './rows.ts';

export interface Sides {
  base: Project;
  head: Project;
  /** The head's CSV files, which `check` has read. */
  checked: Map<string, CheckedFile>;
  /** Whether the comparison covers the table of this name. */
  includes(table: string): boolean;
}

export async function compareProjects(sides: Sides): Promise<Omit<Comparison, 'base' | 'sql'>> {
  const { base, head, checked, includes } = sides;
  const notes = [
    ...base.unreadable.map((file) => `${file} cannot be read in the base, so its tables are not compared.`),
    ...head.unreadable.map((file) => `${file} cannot be read, so its tables are not compared.`),
  ];
  // A table in a broken file is unknown. It must not pass for dropped or added.
  const baseTables = base.tables.filter(
    (table) => !head.isUnreadable(table.name) || head.tables.some(({ name }) => name === table.name),
  );
  const headTables = head.tables.filter(
    (table) => !base.isUnreadable(table.name) || base.tables.some(({ name }) => name === table.name),
  );
  const { removed, added, kept } = pairByName(baseTables, headTables);

  const editsOf = groupBy(diffSchemas(baseTables, headTables), (edit) => edit.table);

  const changes: Change[] = [];
  const rows: RowChanges[] = [];
  const wholeFile = (table: Table, file: CheckedFile | undefined, kind: 'added' | 'removed'): void => {
    const files = { base: table.dataFile ?? '', head: table.dataFile ?? '' };
    if (file?.rows)
      rows.push({ table: table.name, files, added: 0, removed: 0, changed: 0, examples: [], [kind]: file.rows });
  };
  for (const table of removed.filter(({ name }) => includes(name))) {
    const file = await inspectFile(base, table);
    const evidence = file && `drops ${count(file.rows, 'row')}`;
    changes.push({
      ...assess({ kind: 'drop-table', table }, () => false),
      evidence,
      hint: tableRenameHint(table, added),
    });
    wholeFile(table, file, 'removed');
  }
  for (const table of added.filter(({ name }) => includes(name))) {
    changes.push(assess({ kind: 'add-table', table }, () => true));
    wholeFile(table, checked.get(table.name), 'added');
  }
  for (const [before, table] of kept.filter(([, { name }]) => includes(name))) {
    const edits = editsOf.get(table) ?? [];
    const data = await compareData(before, table, edits, sides);
    if (data.note) notes.push(data.note);
    if (data.rows && data.rows.added + data.rows.removed + data.rows.changed > 0) rows.push(data.rows);
    const newColumns = new Set(edits.flatMap((edit) => (edit.kind === 'add-column' ? [edit.column.name] : [])));
    for (const edit of edits) {
      const hint = edit.kind === 'drop-column' ? columnRenameHint(edit.column, edits) : undefined;
      changes.push({
        ...assess(edit, (name) => newColumns.has(name)),
        evidence: data.witnesses.get(edit)?.testimony,
        hint,
      });
    }
  }
  changes.sort((a, b) => riskRank(b.risk) - riskRank(a.risk));
  return { changes, rows, notes, tables: [...head.tables, ...removed] };
}

interface DataComparison {
  witnesses: Map<Edit, Witness>;
  rows?: RowChanges;
  note?: string;
}

/** Reads each side's file at most once for both the row diff and the evidence, and not at all if neither needs it. */
async function compareData(
  before: Table,
  table: Table,
  edits: Edit[],
  { base, head, checked }: Sides,
): Promise<DataComparison> {
  const witnesses = new Map<Edit, Witness>();
  if (!before.dataFile || !table.dataFile) return { witnesses };
  for (const edit of edits) {
    const parent = 'relation' in edit ? edit.relation.parent : undefined;
    const witness = witnessFor(edit, before, parent && checked.get(parent.table)?.keys.get(parent.column));
    if (witness) witnesses.set(edit, witness);
  }
  const witnessesOf = (side: Witness['side']): Witness[] =>
    [...witnesses.values()].filter((witness) => witness.side === side);
  const isChanged = (await base.files.locate(before.dataFile)) !== (await head.files.locate(table.dataFile));
  if (!isChanged && witnesses.size === 0) return { witnesses };

  const needsBase = isChanged || witnessesOf('base').length > 0;
  const [baseFile, headFile] = [needsBase ? await inspectFile(base, before) : undefined, checked.get(table.name)];
  if (!headFile || (needsBase && !baseFile)) {
    const note = `The rows of ${table.name} are not compared: ${headFile ? `${before.dataFile} in the base` : table.dataFile} cannot be read as CSV.`;
    return { witnesses: new Map(), note };
  }
  const source = (file: CheckedFile, side: Witness['side']): RowSource => ({
    file,
    rows: witnessed(readRows(file, KEEP_TEXT), witnessesOf(side)),
  });
  if (isChanged && baseFile) return { witnesses, rows: diffRows(source(baseFile, 'base'), source(headFile, 'head')) };
  for (const [file, side] of [
    [baseFile, 'base'],
    [headFile, 'head'],
  ] as const) {
    if (file && witnessesOf(side).length > 0) for (const _ of source(file, side).rows);
  }
  return { witnesses };
}
