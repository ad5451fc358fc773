import { type Pairing, pairUp } from '../diff/pairing.ts';
import { inPlainDigits } from '../values/decimal.ts';
import { normaliserFor } from '../values/read.ts';
import type { Dialect } from './dialect.ts';
import {
  type ColumnShape,
  type ForeignKeyShape,
  type IndexShape,
  indexSignature,
  linkSignature,
  sameSet,
  type TableShape,
  type Verbatim,
} from './shape.ts';

export type ColumnAspect =
  'type' | 'values' | 'nullability' | 'default' | 'auto-increment' | 'on update' | 'collation' | 'comment';

export interface ColumnChange {
  from: ColumnShape;
  to: ColumnShape;
  aspects: ColumnAspect[];
}

type Turnover<T> = Pick<Pairing<T>, 'added' | 'removed'>;

/** What has to happen to a table to take it from one shape to another. Renames have happened before. */
export interface Alteration {
  from: TableShape;
  to: TableShape;
  columns: Turnover<ColumnShape> & { changed: ColumnChange[] };
  changesPrimaryKey: boolean;
  indexes: Turnover<IndexShape> & { renamed: [from: IndexShape, to: IndexShape][] };
  foreignKeys: Turnover<ForeignKeyShape>;
  constraints: Turnover<Verbatim>;
  addedTriggers: Verbatim[];
  changesComment: boolean;
}

/** Gives nothing if the two shapes mean the same. */
export function alterationOf(from: TableShape, to: TableShape, dialect: Dialect): Alteration | undefined {
  const columns = pairUp(from.columns, to.columns, ({ name }) => name);
  const changed = columns.kept
    .map(([a, b]) => ({ from: a, to: b, aspects: differences(a, b, dialect) }))
    .filter(({ aspects }) => aspects.length > 0);
  const indexes = pairUp(from.indexes, to.indexes, (index) => index.name + indexSignature(index), indexSignature);
  const renamed = indexes.kept.filter(
    ([a, b]) => a.name !== b.name && !(dialect.hasInlineForeignKeys && a.isConstraint && b.isConstraint),
  );
  const alteration: Alteration = {
    from,
    to,
    columns: { added: columns.added, removed: columns.removed, changed },
    changesPrimaryKey: !sameSet(from.primaryKey, to.primaryKey),
    indexes: { added: indexes.added, removed: indexes.removed, renamed },
    foreignKeys: pairUp(from.foreignKeys, to.foreignKeys, (key) => foreignKeyIdentity(key, dialect)),
    constraints: pairUp(from.constraints, to.constraints, ({ name }) => name),
    addedTriggers: pairUp(from.triggers, to.triggers, ({ name }) => name).added,
    changesComment: dialect.asReported(from.comment ?? '') !== dialect.asReported(to.comment ?? ''),
  };
  const { foreignKeys, constraints, addedTriggers, changesPrimaryKey, changesComment } = alteration;
  const hasTurnover = [columns, indexes, foreignKeys, constraints].some(
    ({ added, removed }) => added.length + removed.length > 0,
  );
  return hasTurnover ||
    changed.length + renamed.length + addedTriggers.length > 0 ||
    changesPrimaryKey ||
    changesComment
    ? alteration
    : undefined;
}

export function foreignKeyIdentity(key: ForeignKeyShape, dialect: Dialect): string {
  return [dialect.hasInlineForeignKeys ? '' : key.name, linkSignature(key), key.onDelete, key.onUpdate].join();
}

export function differences(a: ColumnShape, b: ColumnShape, dialect: Dialect): ColumnAspect[] {
  const same = (x = '', y = ''): boolean => dialect.asReported(x) === dialect.asReported(y);
  const aspects: Record<ColumnAspect, boolean> = {
    type: same(a.type, b.type),
    values: sameSet(a.allowed, b.allowed),
    nullability: a.nullable === b.nullable,
    default: same(meaningOfDefault(a, dialect), meaningOfDefault(b, dialect)),
    'auto-increment': a.autoIncrement === b.autoIncrement,
    'on update': Boolean(a.onUpdate) === Boolean(b.onUpdate),
    collation:
      a.charset === b.charset &&
      (a.collation === b.collation || (b.charset !== undefined && b.collation === undefined)),
    comment: same(a.comment, b.comment),
  };
  return (Object.keys(aspects) as ColumnAspect[]).filter((aspect) => !aspects[aspect]);
}

/** Servers respell defaults: 0 comes back as 0.00, and CURRENT_TIMESTAMP as now(). */
function meaningOfDefault(column: ColumnShape, { types }: Dialect): string {
  const value = column.default;
  if (!value) return '';
  if ('expression' in value) {
    const plain = value.expression.toLowerCase().replace(/[\s()]/g, '');
    return /^(now|current_timestamp|current_date|curdate|datetime'now')\d?$/.test(plain) ? 'now' : `=${plain}`;
  }
  const type = types.typeOf(column);
  const isDigits = type?.kind === 'integer' || type?.kind === 'decimal';
  return `'${type ? normaliserFor(type)(isDigits ? inPlainDigits(value.value) : value.value) : value.value}`;
}

export function changesStorage({ aspects }: ColumnChange): boolean {
  return aspects.includes('type') || aspects.includes('collation');
}

function describeStored({ type, allowed }: ColumnShape): string {
  return allowed ? `enum(${allowed.join(', ')})` : type;
}

/** The alteration in words, one line for each thing that it does. */
export function describeAlteration(alteration: Alteration): { description: string; losesData?: true }[] {
  const { to, columns, indexes, foreignKeys } = alteration;
  const index = ({ name, unique }: IndexShape): string => `${unique ? 'unique ' : ''}index ${name}`;
  const link = (key: ForeignKeyShape): string => `foreign key from ${key.columns.join(', ')} to ${key.parent}`;
  const change = ({ from, to, aspects }: ColumnChange): string => {
    const details = aspects.map((aspect) => {
      if (aspect === 'type' || aspect === 'values') return `${describeStored(from)} → ${describeStored(to)}`;
      return aspect === 'nullability' ? (to.nullable ? 'nullable' : 'required') : aspect;
    });
    return `change column ${to.name}: ${[...new Set(details)].join(', ')}`;
  };
  const descriptions = [
    ...columns.added.map((column) => `add column ${column.name} ${describeStored(column)}`),
    ...columns.changed.map(change),
    ...(alteration.changesPrimaryKey
      ? [to.primaryKey.length > 0 ? `set primary key to ${to.primaryKey.join(', ')}` : 'drop primary key']
      : []),
    ...indexes.removed.map((removed) => `drop ${index(removed)}`),
    ...indexes.renamed.map(([from, renamed]) => `rename ${index(from)} to ${renamed.name}`),
    ...indexes.added.map((added) => `add ${index(added)}`),
    ...foreignKeys.removed.map((key) => `drop ${link(key)}`),
    ...foreignKeys.added.map((key) => `add ${link(key)}`),
    ...alteration.constraints.removed.map(({ name }) => `drop constraint ${name}`),
    ...alteration.constraints.added.map(({ name }) => `add constraint ${name}`),
    ...(alteration.changesComment ? ['change comment'] : []),
  ];
  return [
    ...columns.removed.map(({ name }) => ({ description: `drop column ${name}`, losesData: true as const })),
    ...descriptions.map((description) => ({ description })),
  ];
}
