import { inline } from '../formats/leaf/state.ts';
import type { LeafHazard } from '../model/change.ts';
import { isTextual } from '../model/column-type.ts';
import type { LeafApp } from '../model/leaf-app.ts';
import { type Column, columnOf, type Table } from '../model/table.ts';
import type { Project } from '../project/load.ts';
import { list } from '../text/words.ts';
import { child, type Entry, entriesOf, isNull, type Node, scalarOf } from '../yaml/nodes.ts';

// Leaf compares a file with the last one that it applied, key by key. These are the edits that it then gets wrong.

type Effect = Pick<LeafHazard, 'effect' | 'losesData'>;

type Setting = LeafApp & { mayBeOnPostgres: boolean };

/** The modifiers of a column that are on, in their order, each as it is written. */
type Modifiers = Map<string, string>;

/** Leaf has a default for these, so their order does not count for it. */
const LEAFS_KEYS = [
  ...['type', 'length', 'nullable', 'default', 'unsigned', 'index', 'unique', 'primary', 'values', 'comment'],
  ...['foreign', 'foreignTable', 'foreignColumn', 'onDelete', 'onUpdate'],
  ...['autoIncrement', 'useCurrent', 'useCurrentOnUpdate', 'charset', 'collation'],
];
/** Leaf names only the modifiers that change. From Laravel 11, a column loses those that are not named. */
const LOST_FROM_11 = [
  'nullable',
  'default',
  'unsigned',
  'comment',
  'autoIncrement',
  'useCurrent',
  'charset',
  'collation',
];
const SIZES = ['total', 'places', 'precision'];
/** An edit of these alone asks nothing of the column. */
const OUR_KEYS = ['renamedFrom', 'backfill', 'foreign', 'foreignTable', 'foreignColumn', 'onDelete', 'onUpdate'];

/** What `php leaf db:migrate` does with the edits of one table, where that is not what the file says. */
export function leafHazardsOf([before, table]: [Table, Table], base: Project, head: Project): LeafHazard[] {
  const app = table.leafApp && {
    ...table.leafApp,
    mayBeOnPostgres: (head.settings.engine ?? 'postgres') === 'postgres',
  };
  if (!app || before.name !== table.name) return [];
  const modifiersIn = ({ documents }: Project, { at }: Table, name: string): Modifiers =>
    modifiersOf(child(child(documents.get(at.file), 'columns'), name));

  const names = new Set([...table.columns, ...before.columns].map(({ name }) => name));
  return [...names].flatMap((name) => {
    const [old, column] = [columnOf(before, name), columnOf(table, name)];
    const [was, is] = [modifiersIn(base, before, name), modifiersIn(head, table, name)];
    const effects = [
      old && old.impliedBy !== column?.impliedBy ? effectOfMove(old, column) : undefined,
      old && column && was.size > 0 && is.size > 0 ? effectOfEdit([old, column], was, is, app) : undefined,
      lacksBackfill(old, column) ? { effect: 'ignores backfill, so the rows that exist get no value' } : undefined,
    ];
    return effects.flatMap((effect) =>
      effect ? { table: table.name, column: name, ...effect, at: (column ?? table).at } : [],
    );
  });
}

function modifiersOf(definition: Node | undefined): Modifiers {
  if (!definition) return new Map();
  if (definition.kind !== 'map') return new Map([['type', scalarOf(definition)?.text ?? '']]);
  const isOn = ({ key, value }: Entry): boolean =>
    !isNull(value) && (key === 'default' || scalarOf(value)?.value !== false);
  return new Map(
    entriesOf(definition)
      .filter(isOn)
      .map(({ key, value }) => [key, spellingOf(value)]),
  );
}

/** To PHP, 5 is not '5'. */
function spellingOf(value: Node): string {
  const scalar = scalarOf(value);
  return scalar && !(scalar.quoted && /^[\d.+-]+$|^(true|false)$/.test(scalar.text)) ? scalar.text : inline(value);
}

/** Leaf knows `columns`, `relationships` and each switch on its own, and cannot see a column pass between them. */
function effectOfMove(old: Column, column: Column | undefined): Effect | undefined {
  if (old.impliedBy === 'relationships') return { effect: 'crashes on a relationship that is removed' };
  if (!column) return undefined;
  if (column.impliedBy === 'relationships') return { effect: 'fails, because it adds the column a second time' };
  const [from, to] = [old, column].map(({ impliedBy = 'columns' }) => impliedBy);
  return { effect: `drops the column with its values, as it moves from ${from} to ${to}`, losesData: true };
}

function lacksBackfill(old: Column | undefined, column: Column | undefined): boolean {
  if (!column?.backfill) return false;
  return old ? old.nullable && !column.nullable : !column.renamedFrom;
}

function effectOfEdit(
  [old, column]: [Column, Column],
  was: Modifiers,
  is: Modifiers,
  app: Setting,
): Effect | undefined {
  const edited = [...new Set([...was.keys(), ...is.keys()])].filter((key) => was.get(key) !== is.get(key));
  const [oldOthers, others] = [was, is].map((modifiers) =>
    [...modifiers.keys()].filter((key) => !LEAFS_KEYS.includes(key)),
  ) as [string[], string[]];
  if (edited.length === 0 && oldOthers.join() === others.join()) return undefined;
  if (is.get('type') === 'timestamp')
    return edited.some((key) => !OUR_KEYS.includes(key)) ? { effect: 'skips any change of a timestamp' } : undefined;

  const failure = failureOf(old, column, app);
  if (failure) return { effect: failure };
  const loss = lossOf(was, is, app);
  if (loss) return loss;
  const newKeys = others.filter((key) => !was.has(key));
  return newKeys.length > 0 ? { effect: `can crash on ${list(newKeys)}, which the column lacked` } : undefined;
}

function failureOf(old: Column, { type }: Column, { laravel, hasDbal, mayBeOnPostgres }: Setting): string | undefined {
  if (laravel < 11 && !hasDbal) return 'fails, because changing a column needs doctrine/dbal';
  if (type.kind === 'enum' && laravel < 11) return 'fails to change an enum';
  if (!mayBeOnPostgres) return undefined;
  if (type.kind === 'enum') return 'fails to change an enum on PostgreSQL';
  return isTextual(old.type) && !isTextual(type) ? 'fails to convert text on PostgreSQL' : undefined;
}

function lossOf(was: Modifiers, is: Modifiers, { laravel }: LeafApp): Effect | undefined {
  const atRisk = laravel < 11 ? SIZES : [...LOST_FROM_11, ...SIZES];
  const lost = atRisk.filter((key) => is.has(key) && was.get(key) === is.get(key));
  if (lost.length === 0) return undefined;
  const effect = `rebuilds the column without its ${list(lost)}`;
  const isRounded = lost.includes('places') && Number(is.get('places')) > 2;
  return isRounded ? { effect: `${effect}, which rounds the values to 2 places`, losesData: true } : { effect };
}
