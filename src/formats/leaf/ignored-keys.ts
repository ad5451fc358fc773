import { type ColumnType, hasCalendarDay, isNumeric, isTextual } from '../../model/column-type.ts';
import type { Report } from '../../model/finding.ts';
import type { LeafApp } from '../../model/leaf-app.ts';
import type { Column } from '../../model/table.ts';
import { nearest, suggest } from '../../text/suggest.ts';
import { quote } from '../../text/words.ts';
import { type Entry, entriesOf, isNull, type Node, scalarOf } from '../../yaml/nodes.ts';
import type { Method } from './methods.ts';

const DECIMAL_HELP = 'Size a decimal with total and places: { type: decimal, total: 10, places: 4 }';
const TABLE_HELP = "The file's name is the table's name. Remove the key.";

/** Keys that people expect from other tools, and what to write instead. */
const HABITS = new Map(
  Object.entries({
    scale: DECIMAL_HELP,
    table: TABLE_HELP,
    tablename: TABLE_HELP,
    foreignkey: 'Did you mean foreign? Write it as foreign: users.id',
    references: 'Write foreign: users.id',
    primarykey: 'Did you mean primary?',
    required: 'Columns are required unless they say nullable: true. Remove the key.',
    null: 'Did you mean nullable?',
    size: 'Did you mean length?',
    options: 'Did you mean values?',
    indexes: 'Put indexes at the top of the file, beside columns.',
    cascadeondelete: 'Write foreign: true and onDelete: cascade.',
    relations: 'Did you mean relationships?',
  }),
);

export function reportUnknownKey({ key, at, value }: Entry, known: string[], table: string, report: Report): void {
  // The tail of `{ type: decimal(8,2) }`, which YAML cuts at the comma. The type has a finding of its own.
  if (key.endsWith(')')) return;
  if (key === 'defaultId') {
    const help = `Write increments: ${scalarOf(value)?.text ?? true}`;
    report('leaf/old-spelling', at, 'Leaf ignores defaultId, which a draft of its manual had', help);
    return;
  }
  const habit = nearest(key, known) === undefined ? HABITS.get(key.toLowerCase().replace(/[_-]/g, '')) : undefined;
  const isTableKeyOnColumn = habit === TABLE_HELP && known.includes('foreignTable');
  // It says what is so anyway.
  if (habit === TABLE_HELP && !isTableKeyOnColumn && scalarOf(value)?.text === table) return;
  const help = isTableKeyOnColumn ? 'Did you mean foreignTable?' : (habit ?? suggest(key, known));
  report('leaf/ignored-key', at, `Leaf does not know ${quote(key)} and ignores it`, help);
}

/** Modifiers that have an effect on some types only. */
const APPLIES_TO = new Map<string, (type: ColumnType, method: Method, laravel: number) => boolean>([
  ['length', ({ kind }, _, laravel) => kind === 'char' || kind === 'string' || (kind === 'binary' && laravel >= 11)],
  ['values', (type) => type.kind === 'enum' || type.kind === 'set'],
  ['total', (type) => type.kind === 'decimal'],
  ['places', (type) => type.kind === 'decimal'],
  ['precision', (type, _, laravel) => 'zoned' in type || (type.kind === 'float' && laravel >= 11)],
  ['unsigned', isNumeric],
  ['autoIncrement', (type) => type.kind === 'integer'],
  ['useCurrent', hasCalendarDay],
  ['useCurrentOnUpdate', (type) => type.kind === 'datetime' || type.kind === 'timestamp'],
  ['charset', isTextual],
  ['collation', isTextual],
  ['after', () => false],
  ['first', () => false],
  ['constrained', (_, method) => method.isForeignId === true],
]);

/** MySQL's grammar takes these for any column, and the server then refuses them. The other grammars lack them. */
const PASSED_TO_MYSQL = ['unsigned', 'charset', 'after', 'first'];

/** Reports the modifiers that Leaf ignores on this column, and returns those that it ignores on some engines only. */
export function readIdleModifiers(
  column: Node,
  method: Method,
  app: LeafApp,
  report: Report,
): Column['strayModifiers'] {
  const idle = entriesOf(column).filter(({ key, value }) => {
    const isOff = isNull(value) || scalarOf(value)?.value === false || value.kind === 'rejected';
    return !isOff && APPLIES_TO.get(key)?.(method.type, method, app.laravel) === false;
  });
  for (const entry of idle) if (!PASSED_TO_MYSQL.includes(entry.key)) reportIdle(entry, method, report);
  return idle.filter(({ key }) => PASSED_TO_MYSQL.includes(key)).map(({ key, at }) => ({ name: key, at }));
}

function reportIdle({ key, at }: Entry, method: Method, report: Report): void {
  if (method.type.kind === 'decimal' && (key === 'length' || key === 'precision')) {
    report('leaf/ignored-key', at, `Leaf ignores ${key} on a decimal, whose default size is (8,2)`, DECIMAL_HELP);
    return;
  }
  const help =
    key === 'constrained' ? 'Use the type foreignId, or write foreign: true.' : 'Remove it, or change the type.';
  const message =
    key === 'collation'
      ? `the type ${method.name} has no collation, which can make Leaf fail`
      : `Leaf ignores ${key} on the type ${method.name}`;
  report('leaf/ignored-key', at, message, help);
}
