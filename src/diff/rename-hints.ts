import { type Column, columnNames, type Table } from '../model/table.ts';
import { nearest } from '../text/suggest.ts';
import { areRelated } from '../values/widening.ts';
import { describeColumn } from './assess-column.ts';
import type { SchemaChange } from './schema-changes.ts';

/** For a drop that looks like half of a rename, the advice to declare it. `changes` are those of one table. */
export function columnRenameHint(
  dropped: Column,
  before: Table,
  table: Table,
  changes: SchemaChange[],
): string | undefined {
  const ignored = ignoredRename(dropped, table.columns);
  if (ignored) return ignored;
  const declared = (kind: string): Column[] =>
    changes.flatMap((change) =>
      change.kind === kind && 'column' in change && !change.column.impliedBy ? [change.column] : [],
    );
  const [drops, additions] = [declared('drop-column'), declared('add-column')];
  const related = additions.filter((column) => areRelated(column.type, dropped.type));

  // An unlike name is a rename only if the edit has changed nothing else about that one line.
  const isOnlyEdit = drops.length === 1 && additions.length === 1;
  const takesItsPlace = (column: Column): boolean =>
    isOnlyEdit &&
    describeColumn(column) === describeColumn(dropped) &&
    table.columns.indexOf(column) === before.columns.indexOf(dropped);
  const successor = related.find(({ name }) => areAlike(name, dropped.name)) ?? related.find(takesItsPlace);
  return (
    successor &&
    `If this is a rename, add "renamedFrom: ${dropped.name}" to the column ${successor.name}, and the values stay.${caveatFor(table, 'drops the old column')}`
  );
}

/** One name is a misspelling of the other, or has all its words: `name` and `full_name`, but not `id` and `video`. */
function areAlike(a: string, b: string): boolean {
  const wordsOf = (name: string): string[] =>
    name
      .replace(/(?<=\p{Ll})\p{Lu}/gu, '_$&')
      .toLowerCase()
      .split(/[\s_-]+/);
  const startsWordOf = (words: string[], word: string): boolean =>
    words.some((other) => other === word || (word.length >= 3 && other.startsWith(word)));
  const isWithin = (part: string, whole: string): boolean =>
    wordsOf(part).every((word) => startsWordOf(wordsOf(whole), word));
  return nearest(a, [b]) !== undefined || isWithin(a, b) || isWithin(b, a);
}

export function tableRenameHint(dropped: Table, added: Table[], all: Table[]): string | undefined {
  const ignored = ignoredRename(dropped, all);
  if (ignored) return ignored;
  const own = (table: Table): string[] =>
    columnNames({ columns: table.columns.filter((column) => column.impliedBy === undefined || table.dataFile) });
  const old = new Set(own(dropped));
  const successor = added.find((table) => {
    const shared = own(table).filter((name) => old.has(name)).length;
    return shared * 2 > Math.max(old.size, own(table).length) || nearest(dropped.name, [table.name]);
  });
  return (
    successor &&
    `If this is a rename, add "renamedFrom: ${dropped.name}" to the table ${successor.name}, and the rows stay.${caveatFor(successor, 'makes an empty table')}`
  );
}

function caveatFor({ leafApp }: Table, effect: string): string {
  return leafApp ? ` That holds for schemagate migrate only: php leaf db:migrate ${effect} all the same.` : '';
}

function ignoredRename<T extends Table | Column>(dropped: T, remaining: T[]): string | undefined {
  const name = remaining.find(({ renamedFrom }) => renamedFrom?.name === dropped.name)?.name;
  return (
    name &&
    `"renamedFrom: ${dropped.name}" has no effect while ${name} exists. Drop ${name} in one release, and rename in the next.`
  );
}
