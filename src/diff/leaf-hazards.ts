import { inline } from '../formats/leaf/state.ts';
import type { LeafHazard } from '../model/change.ts';
import type { LeafApp } from '../model/leaf-app.ts';
import { columnOf, type Table } from '../model/table.ts';
import type { Project } from '../project/load.ts';
import { list } from '../text/words.ts';
import { child, type Entry, entriesOf, isNull, type Node, scalarOf } from '../yaml/nodes.ts';

// Leaf compares a file with the last one that it applied, key by key. These are the edits that it then gets wrong.

/** What `php leaf db:migrate` does with the edits of one table, where that is not what the file says. */
export function leafHazardsOf([before, table]: [Table, Table], base: Project, head: Project): LeafHazard[] {
  const app = table.leafApp;
  if (!app || before.name !== table.name) return [];
  const [oldColumns, columns] = [base.documents.get(before.at.file), head.documents.get(table.at.file)].map((root) =>
    child(root, 'columns'),
  );
  const ofColumns = entriesOf(columns).flatMap((entry): LeafHazard[] => {
    const effect = effectOf(child(oldColumns, entry.key), entry, app);
    return effect ? [{ table: table.name, column: entry.key, at: entry.at, effect }] : [];
  });
  const removed = before.columns.filter(
    ({ name, impliedBy }) => impliedBy === 'relationships' && columnOf(table, name)?.impliedBy !== impliedBy,
  );
  const effect = 'crashes on a relationship that is removed';
  return [...ofColumns, ...removed.map(({ name }) => ({ table: table.name, column: name, at: table.at, effect }))];
}

/** The modifiers that are on, each as it is written. */
function modifiersOf(definition: Node): Map<string, string> {
  if (definition.kind !== 'map') return new Map([['type', scalarOf(definition)?.text ?? '']]);
  const isOn = ({ key, value }: Entry): boolean =>
    !isNull(value) && (key === 'default' || scalarOf(value)?.value !== false);
  return new Map(
    entriesOf(definition)
      .filter(isOn)
      .map(({ key, value }) => [key, scalarOf(value)?.text ?? inline(value)]),
  );
}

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
const ALWAYS_LOST = ['total', 'places', 'precision'];
/** An edit of these alone asks nothing of the column. */
const OUR_KEYS = ['renamedFrom', 'backfill', 'foreign', 'foreignTable', 'foreignColumn', 'onDelete', 'onUpdate'];

function effectOf(old: Node | undefined, { value }: Entry, app: LeafApp): string | undefined {
  const [was, is] = [old ? modifiersOf(old) : new Map<string, string>(), modifiersOf(value)];
  const edited = [...new Set([...was.keys(), ...is.keys()])].filter((key) => was.get(key) !== is.get(key));
  const backfill =
    is.has('backfill') &&
    edited.some((key) => ['backfill', 'nullable'].includes(key)) &&
    'ignores backfill, so the rows that exist get no value';
  if (!old || edited.length === 0) return backfill || undefined;
  const isAsked = edited.some((key) => !OUR_KEYS.includes(key));
  return list([changeEffect(was, is, isAsked, app), backfill].flatMap((effect) => effect || [])) || undefined;
}

function changeEffect(
  was: Map<string, string>,
  is: Map<string, string>,
  isAsked: boolean,
  app: LeafApp,
): string | undefined {
  const type = is.get('type');
  if (type === 'timestamp') return isAsked ? 'skips any change of a timestamp' : undefined;
  if (app.laravel < 11 && !app.hasDbal) return 'fails, because changing a column needs doctrine/dbal';
  if (type === 'enum') return `fails to change an enum${app.laravel < 11 ? '' : ' on PostgreSQL'}`;
  const atRisk = app.laravel < 11 ? ALWAYS_LOST : [...LOST_FROM_11, ...ALWAYS_LOST];
  const lost = atRisk.filter((key) => is.has(key) && was.get(key) === is.get(key));
  return lost.length > 0 ? `rebuilds the column without its ${list(lost)}` : undefined;
}
