import type { Report } from '../../model/finding.ts';
import { columnOf, columnsOf, describeColumns, type Index, type Table } from '../../model/table.ts';
import { list } from '../../text/words.ts';
import { type Entry, entriesOf, entryOf, isNull, itemsOf, textOf } from '../../yaml/nodes.ts';
import { readNamedIndex } from '../indexes.ts';

const EXAMPLE = 'Name each index, as in by_pair: { fields: [a, b], type: unique }';

/** Adds the keys over several columns, which Leaf has no way to declare. */
export function addIndexes(table: Table, indexes: Entry | undefined, report: Report): void {
  if (!indexes || isNull(indexes.value) || indexes.value.kind === 'rejected') return;
  // Leaf runs a file whatever stands here, so another form is no error.
  const reportIgnored = ({ at }: Entry): void =>
    report('leaf/ignored-key', at, 'Leaf ignores indexes, and in this form so does Schemagate', EXAMPLE);
  if (indexes.value.kind !== 'map' && itemsOf(indexes.value).length > 0) reportIgnored(indexes);

  const built: string[] = [];
  for (const entry of entriesOf(indexes.value)) {
    if (!entryOf(entry.value, 'fields')) reportIgnored(entry);
    const index = readNamedIndex(table, entry, report);
    if (!index) continue;
    if (textOf(entry.value, 'type') === 'primary') setPrimaryKey(table, index, report);
    else table.indexes.push(index);
    built.push(index.name);
  }
  if (built.length === 0) return;
  const message = `Leaf's own migrator skips indexes, so only schemagate migrate builds ${list(built)}`;
  report('leaf/index', indexes.at, message, 'Run it on every database, then turn this rule off in schemagate.yml.');
}

function setPrimaryKey(table: Table, { name, at, columns }: Index, report: Report): void {
  if (table.primaryKey.length > 0) {
    const help =
      columnOf(table, table.primaryKey.join())?.impliedBy === 'increments'
        ? 'Add increments: false, or use type: unique here.'
        : 'Keep one, and make the other unique.';
    report(
      'leaf/multiple-primary',
      at,
      `${name} and ${describeColumns(table.primaryKey)} both claim the primary key`,
      help,
    );
    return;
  }
  table.primaryKey = columns;
  for (const column of columnsOf(table, columns).filter(({ nullable }) => nullable)) {
    const message = `${column.name} is in the primary key, so it cannot be nullable`;
    report('schema/contradiction', column.at, message, 'Make it required, or use type: unique for the key.');
    column.nullable = false;
  }
}
