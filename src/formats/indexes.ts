import type { Report } from '../model/finding.ts';
import { columnNames, columnOf, type Index, type Table } from '../model/table.ts';
import { suggest } from '../text/suggest.ts';
import { quote } from '../text/words.ts';
import { child, type Entry, scalarsOf, textOf } from '../yaml/nodes.ts';

/** One entry under `indexes`, which both formats have. Gives nothing if its `fields` have a fault. */
export function readNamedIndex(table: Table, { key, at, value }: Entry, report: Report): Index | undefined {
  const columns: string[] = [];
  const fields = scalarsOf(child(value, 'fields'));
  for (const field of fields) {
    if (columns.includes(field.text)) {
      report('schema/duplicate-name', field.at, `the index lists ${field.text} twice`, 'Keep one.');
    } else if (columnOf(table, field.text)) {
      columns.push(field.text);
    } else if (!table.isPartial) {
      const message = `${table.name} has no column ${quote(field.text)}`;
      report('schema/unknown-column', field.at, message, suggest(field.text, columnNames(table)));
    }
  }
  if (columns.length === 0 || columns.length < fields.length) return undefined;
  return { name: key, at, columns, unique: textOf(value, 'type') === 'unique' };
}
