import type { AssessedChange, Risk } from '../model/change.ts';
import {
  columnNames,
  columnOf,
  describeColumns,
  type Index,
  type Relation,
  seedCount,
  type Table,
} from '../model/table.ts';
import { count, list } from '../text/words.ts';
import { assessColumnChange, assessNewColumn, describeColumn } from './assess-column.ts';
import { type Assessment, assessed, describeComment, shifted } from './assessment.ts';
import { assessRule } from './rule-changes.ts';
import type { SchemaChange, TableChangeKind } from './schema-changes.ts';

/** Says what a change is, how risky, and why. `isNew` tells the columns that the same pull request adds. */
export function assess(change: SchemaChange, isNew: (column: string) => boolean): AssessedChange {
  const { table, kind } = change;
  const side = kind.startsWith('drop-') ? 'base' : 'head';
  return { table: table.name, kind, side, ...placeOf(change), ...assessmentOf(change, isNew) };
}

function placeOf(change: SchemaChange): Pick<AssessedChange, 'column' | 'at'> {
  const { table, kind } = change;
  if ('column' in change) return { column: change.column.name, at: change.column.at };
  if ('rule' in change) return { column: change.rule.column?.name, at: change.rule.at };
  if ('index' in change || 'relation' in change) {
    const { columns, at } = 'index' in change ? change.index : change.relation;
    return { column: columns.length === 1 ? columns[0] : undefined, at };
  }
  if (kind === 'change-seeds' && table.seeds) return { at: table.seeds.at };
  if (kind === 'rename-table' && table.renamedFrom) return { at: table.renamedFrom.at };
  return { at: table.at };
}

function assessmentOf(change: SchemaChange, isNew: (column: string) => boolean): Assessment {
  const { table } = change;
  // A new column that starts out NULL everywhere cannot break a constraint.
  const startsEmpty = (name: string): boolean => {
    const column = columnOf(table, name);
    return isNew(name) && !table.dataFile && column?.nullable === true && !column.default && !column.backfill;
  };
  if ('rule' in change) return assessRule(change);
  if ('index' in change) return assessIndex(change, startsEmpty);
  if ('relation' in change) return assessRelation(change, startsEmpty);
  switch (change.kind) {
    case 'add-table':
      return assessed('safe', `add table with ${list(columnNames(table))}`, 'Nothing depends on it yet.');
    case 'drop-table':
      return assessed('destructive', 'drop table', 'The table and all its rows are deleted.');
    case 'add-column':
      return assessNewColumn(change.column, table);
    case 'drop-column':
      return assessed('destructive', `drop column (${describeColumn(change.column)})`, 'Its values are deleted.');
    default:
      return 'column' in change
        ? assessColumnChange(change.kind, change.before, change.column, table)
        : assessTableChange(change.kind, change.before, table);
  }
}

function assessTableChange(kind: TableChangeKind, before: Table, table: Table): Assessment {
  switch (kind) {
    case 'rename-table':
      return shifted(
        'breaking',
        'rename table',
        before.name,
        table.name,
        'The rows stay, but code that uses the old name fails.',
      );
    case 'change-connection': {
      const reason = 'The table starts empty there. Its rows stay behind in the old database.';
      return shifted('breaking', 'connection', before.connection ?? 'default', table.connection ?? 'default', reason);
    }
    case 'change-table-comment':
      return shifted(
        'safe',
        'comment',
        describeComment(before.comment),
        describeComment(table.comment),
        'Only documentation changes.',
      );
    case 'change-primary-key': {
      const [from, to] = [before, table].map(({ primaryKey }) => primaryKey.join(', ') || 'none') as [string, string];
      return before.primaryKey.length === 0
        ? shifted('risky', 'primary key', from, to, 'Fails if rows repeat it or leave it NULL.')
        : shifted('breaking', 'primary key', from, to, 'Code and relations that find rows by the old key can break.');
    }
    case 'change-seeds': {
      const describe = ({ seeds }: Table): string =>
        seeds ? count(seedCount(seeds), 'row') + (seeds.truncate ? ' after truncating' : '') : 'none';
      const reason = 'Seeds run only on request.';
      const [from, to] = [describe(before), describe(table)];
      return from === to ? assessed('safe', 'change seed values', reason) : shifted('safe', 'seeds', from, to, reason);
    }
  }
}

function assessIndex(
  change: Extract<SchemaChange, { index: Index }>,
  startsEmpty: (column: string) => boolean,
): Assessment {
  const { name, columns, unique } = change.index;
  const what = `${unique ? 'unique key' : 'index'} on ${columns.join(', ')}`;
  if (change.kind === 'rename-index')
    return shifted('safe', 'rename index', change.before.name, name, 'It covers the same columns.');
  if (change.kind === 'drop-index') {
    return assessed(
      'safe',
      `drop ${what}`,
      unique ? 'Values may repeat from now on.' : 'Queries that used it may slow down.',
    );
  }
  if (!unique) return assessed('safe', `add ${what}`, 'No row can fail it. Writes may wait while it is built.');
  return columns.some(startsEmpty)
    ? assessed('safe', `add ${what}`, 'The column is new, so no value repeats.')
    : assessed('risky', `add ${what}`, 'Fails if existing rows repeat a value.');
}

function describeRules({ oneToOne, constraint }: Relation): string {
  const actions = [
    ['delete', constraint?.onDelete],
    ['update', constraint?.onUpdate],
  ].filter(([, action]) => action && action !== 'no action');
  const parts = [
    constraint ? 'enforced' : 'not enforced',
    ...actions.map(([event, action]) => `on ${event} ${action}`),
  ];
  return [...parts, ...(oneToOne ? ['one to one'] : [])].join(', ');
}

function assessRelation(
  change: Extract<SchemaChange, { relation: Relation }>,
  startsEmpty: (column: string) => boolean,
): Assessment {
  const { columns, parent, constraint } = change.relation;
  const from = columns.length > 1 ? ` from ${describeColumns(columns)}` : '';
  const what = `relation${from} to ${parent.table}.${describeColumns(parent.columns)}`;
  const orphans = `Fails if a row points at no row of ${parent.table}.`;
  if (change.kind === 'drop-relation') return assessed('safe', `drop ${what}`, 'Rows may point nowhere from now on.');
  if (change.kind !== 'change-relation') {
    const summary = `add ${what} (${describeRules(change.relation)})`;
    // The rows of a CSV asset are held to it, whether or not a database can do the same.
    if (!constraint && !change.table.dataFile) return assessed('safe', summary, 'The database does not enforce it.');
    return columns.some(startsEmpty)
      ? assessed('safe', summary, 'The column is new, so no row points anywhere yet.')
      : assessed('risky', summary, orphans);
  }
  const old = change.before.constraint;
  const shift = (risk: Risk, reason: string): Assessment =>
    shifted(risk, `${what}:`, describeRules(change.before), describeRules(change.relation), reason);
  if (constraint && !old) return shift('risky', orphans);
  if (!constraint || (old?.onDelete === constraint.onDelete && old.onUpdate === constraint.onUpdate)) {
    return shift('safe', 'The database refuses nothing that it took before.');
  }
  return shift('breaking', `Deleting or renumbering a row of ${parent.table} now has another effect here.`);
}
