import { columnRenameHint, tableRenameHint } from '../../diff/rename-hints.ts';
import type { SchemaChange } from '../../diff/schema-changes.ts';
import type { Column, Table } from '../../model/table.ts';
import { backupsOf, type ColumnClaim, type HistoryEntry, isKept, ofKind } from '../history/entry.ts';
import { columnIn } from '../shape/shape.ts';
import type { Plan } from './plan.ts';

/** For each drop that looks like half of a rename, the advice that `diff` gives. */
export function renameHints({ live, claims, targets }: Plan): string[] {
  const declared = [...targets.values()].flatMap(({ table }) => table ?? []);
  const created = declared.filter(({ name }) => !live.has(name));
  return [...targets].flatMap(([name, { table, shape }]) => {
    const lost = (claims.get(name)?.columns ?? []).filter(
      (claim) => columnIn(live.get(name), claim.name) && !columnIn(shape, claim.name),
    );
    const model = table ?? created[0];
    if (lost.length === 0 || !model) return [];
    const dropped = lost.map((claim) => asColumn(claim, model));
    const hints = table
      ? columnHints(
          table,
          dropped,
          table.columns.filter((column) => !columnIn(live.get(name), column.name)),
        )
      : [
          tableRenameHint(
            { ...model, name, columns: dropped.map((column) => likeIn(model, column)) },
            created,
            declared,
          ),
        ];
    return hints.flatMap((hint) => (hint ? `${name}: ${hint}` : []));
  });
}

function asColumn({ name, type, autoIncrement }: ColumnClaim, { at }: Table): Column {
  return { name, type, autoIncrement, at, nullable: true };
}

/** The history does not say which columns were implied. Those that are in the new table presumably were. */
function likeIn({ columns }: Table, column: Column): Column {
  return { ...column, impliedBy: columns.find(({ name }) => name === column.name)?.impliedBy };
}

/** The history has only the name and type of a column that goes. In all else, it is taken to be like a sole new one. */
function columnHints(table: Table, lost: Column[], added: Column[]): (string | undefined)[] {
  // A column with a backfill is meant to be new.
  const candidates = added.filter(({ backfill }) => !backfill);
  const dropped = lost.map(({ name, type, ...rest }) => ({ ...rest, ...candidates[0], name, type }));
  const before = {
    ...table,
    columns: table.columns.map((column) => (column === candidates[0] && dropped[0]) || column),
  };
  const changes = [
    ...dropped.map((column): SchemaChange => ({ kind: 'drop-column', table, column })),
    ...candidates.map((column): SchemaChange => ({ kind: 'add-column', table, column })),
  ];
  return dropped.map((column) => columnRenameHint(column, before, table, changes));
}

/**
 * For each table or column that was dropped and is declared again: that it comes back empty, and where its values are.
 */
export function backupHints({ live, targets }: Plan, standing: HistoryEntry[]): string[] {
  const hints = new Map<string, string>();
  for (const entry of ofKind(standing, 'reshape')) {
    const { shape, table } = targets.get(entry.table) ?? {};
    const existing = live.get(entry.table);
    if (!shape || table?.dataFile) continue;
    for (const backup of backupsOf(entry).filter((own) => isKept(own) && live.has(own.table))) {
      const columns = backup.dropped.filter((name) => columnIn(shape, name) && !columnIn(existing, name));
      const subjects =
        backup.holds === 'rows' && !existing ? [entry.table] : columns.map((name) => `${entry.table}.${name}`);
      const advice = `To get them back, undo the batch ${entry.batch} with rollback, after this one if it has run.`;
      for (const subject of subjects)
        hints.set(
          subject,
          `${subject} was dropped earlier, and migrate adds it without its old values. They are in ${backup.table}. ${advice}`,
        );
    }
  }
  return [...hints.values()];
}

/** For each table that cannot be renamed, because Leaf has run first and made one of the new name. */
export function overtakenRenames({ live, targets }: Plan): string[] {
  return [...targets].flatMap(([name, { table }]) => {
    const old = table?.leafApp && table.renamedFrom?.name;
    if (!old || !live.has(old) || !live.has(name)) return [];
    return `${old} is not renamed, because ${name} exists too, and its rows are still in ${old}. If Leaf has made ${name}, run "schemagate drop ${name} --allow-destructive" and migrate again.`;
  });
}
