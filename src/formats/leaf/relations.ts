import type { Report } from '../../model/finding.ts';
import type { Position } from '../../model/position.ts';
import type { Relation } from '../../model/table.ts';
import {
  type Column,
  type Constraint,
  columnNames,
  columnOf,
  conventionalName,
  REFERENTIAL_ACTIONS,
  type ReferentialAction,
  type Table,
} from '../../model/table.ts';
import { nearest, suggest } from '../../text/suggest.ts';
import { quote, snakeCase } from '../../text/words.ts';
import { child, type Entry, entryOf, isNull, type Node, scalarOf, textOf } from '../../yaml/nodes.ts';
import type { RelationContext } from '../draft.ts';
import { attachRelation, describeMismatch } from '../relations.ts';
import { findMethod } from './methods.ts';
import { type Model, modelOf, pluralOf } from './models.ts';
import { readFlag } from './scalars.ts';

/** Adds the relation of the column that an item of `relationships` has added. */
export function addRelationship(
  table: Table,
  column: Column,
  model: Model,
  isEnforced: boolean,
  context: RelationContext,
  report: Report,
): void {
  const target = context.tables.get(model.table);
  if (!target) {
    if (context.isUnreadable(model.table)) return;
    const near = nearest(model.table.replace(/_ids$/, 's'), context.tables.keys());
    const help = near
      ? `Did you mean the model ${modelOf(near)}?`
      : `Add ${model.table}.yml, or set $table in the model.`;
    report(
      'leaf/unknown-relationship',
      column.at,
      `${column.name} points at ${model.table}, which has no schema file`,
      help,
    );
    return;
  }
  const key = keyOf(target, model.key);
  if (!key) return;
  const isUlid = key.type.kind === 'char' && key.type.length === 26;
  const constraint = isEnforced && target.connection === table.connection ? constraintOf(table, column) : undefined;
  if (key.type.kind === 'uuid' || isUlid || constraint) column.type = key.type;
  const mismatch = describeMismatch(column, target, key);
  const help = `Declare ${column.name} under columns, with the type of the key.`;
  if (mismatch) report('leaf/unknown-relationship', column.at, mismatch, help);
  else
    addRelation(table, column, column.at, [target, key], { constraint, beyondLeaf: constraint && 'setting' }, report);
}

/** Adds the relation of a column that has `foreign` or `constrained`, and reports the keys that only work beside `foreign`. */
export function addColumnRelation(table: Table, { key, value }: Entry, context: RelationContext, report: Report): void {
  const column = columnOf(table, key);
  if (!column || value.kind !== 'map') return;
  const foreign = entryOf(value, 'foreign');
  if (foreign && (foreign.value.kind === 'map' || readFlag(value, 'foreign', report))) {
    addForeignKey(table, column, foreign, value, context, report);
    return;
  }
  reportKeysWithoutForeign(value, report);
  const constrained = scalarOf(child(value, 'constrained'));
  if (!constrained?.value || !findMethod(textOf(value, 'type') ?? '')?.isForeignId) return;
  const name = constrained.value === true ? guessTable(key) : constrained.text;
  const parent = findParent(name, 'id', constrained.at, context, report);
  if (parent) addRelation(table, column, constrained.at, parent, { constraint: constraintOf(table, column) }, report);
}

function reportKeysWithoutForeign(column: Node, report: Report): void {
  const idle = ['foreignTable', 'foreignColumn', 'onDelete', 'onUpdate'].flatMap((key) => entryOf(column, key) ?? []);
  for (const { key, at, value } of idle) {
    if (isNull(value)) continue;
    const isStamp = /^current_timestamp/i.test(scalarOf(value)?.text ?? '');
    const help = isStamp
      ? 'Write useCurrentOnUpdate: true'
      : 'Add foreign: true, and Schemagate builds the foreign key with it.';
    report('leaf/ignored-key', at, `Leaf ignores ${key}, and without foreign so does Schemagate`, help);
  }
}

function addForeignKey(
  table: Table,
  column: Column,
  foreign: Entry,
  modifiers: Node,
  context: RelationContext,
  report: Report,
): void {
  const { at, value } = foreign;
  const written = scalarOf(value)?.value;
  const isName = typeof written === 'string' && !/^(yes|true|on)$/i.test(written);
  const [tablePart, columnPart] = isName ? written.split('.') : [];
  const named = tablePart ?? textOf(value, 'table') ?? textOf(value, 'on') ?? textOf(modifiers, 'foreignTable');
  const name = named ?? textOf(modifiers, 'constrained')?.replace(/^(true|false)$/, '') ?? '';
  if (!name && !context.tables.has(guessTable(column.name))) {
    const help = 'Name the parent, as in foreign: users.id';
    report('leaf/ignored-key', at, 'Leaf ignores foreign, and Schemagate cannot tell which table is meant', help);
    return;
  }
  const keyName =
    columnPart ?? textOf(value, 'column') ?? textOf(value, 'references') ?? textOf(modifiers, 'foreignColumn');
  const parent = findParent(name || guessTable(column.name), keyName, value.at, context, report);
  if (!parent) return;

  const [, key] = parent;
  if (column.type.kind === 'integer' && key.type.kind === 'integer') column.type = key.type;
  const action = (event: string): ReferentialAction =>
    readAction(child(value, event) ?? child(modifiers, event), report);
  const actions = { onDelete: action('onDelete'), onUpdate: action('onUpdate') };
  const constraint = { ...constraintOf(table, column), ...actions };
  addRelation(table, column, at, parent, { constraint, beyondLeaf: 'foreign' }, report);
}

function guessTable(column: string): string {
  return pluralOf(column.replace(/_id$/, ''));
}

function keyOf(table: Table, preferred = 'id'): Column | undefined {
  return columnOf(table, preferred) ?? columnOf(table, table.primaryKey.join());
}

function findParent(
  name: string,
  keyName: string | undefined,
  at: Position,
  context: RelationContext,
  report: Report,
): [Table, Column] | undefined {
  const target = context.tables.get(name);
  if (!target) {
    if (context.isUnreadable(name)) return undefined;
    const help = suggest(name, [...context.tables.keys()], `Add ${name}.yml, or name the right table.`);
    report('schema/unknown-table', at, `the foreign key points at ${quote(name)}, which has no schema file`, help);
    return undefined;
  }
  const key = keyName === undefined ? keyOf(target) : columnOf(target, keyName);
  if (key) return [target, key];
  const missing = keyName ?? 'id';
  report('schema/unknown-column', at, `${name} has no column ${quote(missing)}`, suggest(missing, columnNames(target)));
  return undefined;
}

function readAction(node: Node | undefined, report: Report): ReferentialAction {
  const scalar = scalarOf(node);
  if (!scalar) return 'no action';
  const spellings = [scalar.text.toLowerCase(), snakeCase(scalar.text)].map((text) => text.replace(/[_-]/g, ' '));
  const action = REFERENTIAL_ACTIONS.find((candidate) => spellings.includes(candidate));
  if (!action) {
    report(
      'schema/foreign-key',
      scalar.at,
      `${quote(scalar.text)} is not an action`,
      suggest(scalar.text, REFERENTIAL_ACTIONS),
    );
  }
  return action ?? 'no action';
}

function constraintOf(table: Table, column: Column): Constraint {
  return { name: conventionalName(table.name, [column.name], 'foreign'), onDelete: 'no action', onUpdate: 'no action' };
}

function addRelation(
  table: Table,
  column: Column,
  at: Position,
  [target, key]: [Table, Column],
  enforcement: Pick<Relation, 'constraint' | 'beyondLeaf'>,
  report: Report,
): void {
  const parent = { table: target.name, columns: [key.name] };
  attachRelation(table, { at, columns: [column.name], parent, oneToOne: false, ...enforcement }, target, report);
}
