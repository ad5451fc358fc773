import { describeType, hasCalendarDay, isNumeric } from '../../model/column-type.ts';
import type { Report } from '../../model/finding.ts';
import { type Column, columnOf, conventionalName, type Default, type Table } from '../../model/table.ts';
import { child, type Entry, entriesOf, entryOf, type Node, nameOf, scalarOf, textOf } from '../../yaml/nodes.ts';
import { readBackfill } from '../backfill.ts';
import { readNamedIndex } from '../indexes.ts';
import { readListType } from './type.ts';

function flag(column: Node, key: string): boolean | undefined {
  return scalarOf(child(column, key))?.value as boolean | undefined;
}

function isRequired(column: Node): boolean | undefined {
  return flag(column, 'notnull') ?? flag(column, 'required');
}

/** `header` gives the columns of an asset that declares none. */
export function readTable(asset: Entry, lastLine: number, header: Column[], report: Report): Table {
  const declared = entriesOf(child(asset.value, 'columns'));
  const table: Table = {
    name: asset.key,
    at: asset.at,
    lastLine,
    comment: textOf(asset.value, 'comment')?.trim(),
    renamedFrom: nameOf(asset.value, 'renamedFrom'),
    columns: [...header, ...declared.map((entry) => readColumn(entry, report))],
    isPartial: header.length + declared.length === 0,
    primaryKey: declared.filter((entry) => flag(entry.value, 'primary')).map((entry) => entry.key),
    indexes: [],
    relations: [],
    dataFiles: [],
  };
  choosePrimaryKey(table, declared, report);
  for (const { key, value, at } of declared) {
    const unique = flag(value, 'unique') === true;
    const isWholeKey = table.primaryKey.length === 1 && table.primaryKey[0] === key;
    if (isWholeKey || !(unique || flag(value, 'index'))) continue;
    table.indexes.push({
      name: conventionalName(table.name, [key], unique ? 'unique' : 'index'),
      at,
      columns: [key],
      unique,
    });
  }
  table.indexes.push(
    ...entriesOf(child(asset.value, 'indexes')).flatMap((entry) => readNamedIndex(table, entry, report) ?? []),
  );
  return table;
}

function readColumn({ key, at, value }: Entry, report: Report): Column {
  const { type, rules } = readListType(value, report);
  const contradict = (setting: string, message: string): void =>
    report('schema/contradiction', entryOf(value, setting)?.at ?? at, message, `Remove ${setting}.`);

  const [nullable, notnull] = [flag(value, 'nullable'), isRequired(value)];
  const word = entryOf(value, 'notnull') ? 'notnull' : 'required';
  if (nullable !== undefined && nullable === notnull) contradict(word, `nullable and ${word} say the opposite`);
  if (flag(value, 'required') === !notnull) contradict('required', 'notnull and required say the opposite');
  const isTyped = type.kind !== 'untyped';
  if (flag(value, 'unsigned') && isTyped && !isNumeric(rules?.list?.item ?? type))
    contradict('unsigned', `${describeType(type)} has no sign`);
  const autoIncrement = flag(value, 'autoincrement') === true;
  if (autoIncrement && isTyped && type.kind !== 'integer') {
    contradict('autoincrement', `only an integer can auto-increment, not ${describeType(type)}`);
  }
  return {
    name: key,
    at,
    type,
    nullable: !autoIncrement && (nullable ?? !notnull),
    autoIncrement: autoIncrement && type.kind === 'integer',
    default: readDefault(value, hasCalendarDay(type)),
    rules,
    backfill: readBackfill(value),
    comment: textOf(value, 'comment')?.trim(),
    renamedFrom: nameOf(value, 'renamedFrom'),
    header: textOf(value, 'header'),
  };
}

function readDefault(column: Node, isCalendar: boolean): Default | undefined {
  const written = scalarOf(child(column, 'default'));
  if (!written) return undefined;
  if (isCalendar && /^(current_timestamp|current_date|now)(\(\))?$/i.test(written.text)) return { kind: 'now' };
  return { kind: 'value', value: written.text, at: written.at };
}

/** Without a `primary` column, the key is `id`, or else the auto-increment column. */
function choosePrimaryKey(table: Table, declared: Entry[], report: Report): void {
  const implied = columnOf(table, 'id') ?? table.columns.find((column) => column.autoIncrement);
  const idEntry = declared.find((entry) => entry.key === implied?.name)?.value;
  const isOptedOut = idEntry !== undefined && flag(idEntry, 'primary') === false;
  if (table.primaryKey.length === 0 && implied && !isOptedOut) table.primaryKey = [implied.name];

  const settingsOf = new Map(declared.map(({ key, value }) => [key, value]));
  for (const column of table.columns) {
    const settings = settingsOf.get(column.name);
    if (table.primaryKey.includes(column.name)) {
      if (settings && (flag(settings, 'nullable') === true || isRequired(settings) === false)) {
        const help = 'Remove that setting, or make another column primary.';
        report(
          'schema/contradiction',
          column.at,
          `${column.name} is in the primary key, so it cannot be nullable`,
          help,
        );
      }
      column.nullable = false;
    }
    if (column.autoIncrement && table.primaryKey.join() !== column.name) {
      const help = 'Make it the only primary column, or remove autoincrement.';
      report(
        'schema/contradiction',
        column.at,
        `${column.name} is auto-increment, so it has to be the whole primary key`,
        help,
      );
    }
  }
}
