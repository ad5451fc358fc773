import { posix } from 'node:path';
import { validate } from '../../generated/leaf.ts';
import { type ColumnType, clock, integer, varchar } from '../../model/column-type.ts';
import type { Report } from '../../model/finding.ts';
import type { LeafApp } from '../../model/leaf-app.ts';
import { LIMITS } from '../../model/limits.ts';
import { wholeLine } from '../../model/position.ts';
import { type Column, columnOf, type Table } from '../../model/table.ts';
import { nearest } from '../../text/suggest.ts';
import {
  child,
  entriesOf,
  entryOf,
  isNull,
  type Node,
  nameOf,
  type Scalar,
  scalarOf,
  scalarsOf,
  textOf,
} from '../../yaml/nodes.ts';
import type { Source } from '../../yaml/source.ts';
import { checkStructure, type StructurePolicy } from '../../yaml/structure.ts';
import type { Draft } from '../draft.ts';
import { readDefinition } from './column.ts';
import { reportUnknownKey } from './ignored-keys.ts';
import { correctIndentation } from './indentation.ts';
import { addIndexes } from './indexes.ts';
import { findModel, type Model, type ModelSource } from './models.ts';
import { addColumnRelation, addRelationship } from './relations.ts';
import { readFlag } from './scalars.ts';
import { readSeeds } from './seeds.ts';

export interface LeafOptions {
  app: LeafApp;
  models: ModelSource;
  /** Whether `relationships` get real constraints. */
  foreignKeys: boolean;
}

/** The columns that each switch adds after the declared ones. */
const TRAILING_SWITCHES: { key: string; isOnByDefault: boolean; columns: string[]; type: ColumnType }[] = [
  { key: 'remember_token', isOnByDefault: false, columns: ['remember_token'], type: varchar(100) },
  { key: 'softDeletes', isOnByDefault: false, columns: ['deleted_at'], type: clock('timestamp') },
  { key: 'timestamps', isOnByDefault: true, columns: ['created_at', 'updated_at'], type: clock('timestamp') },
];

export async function readLeafFile(root: Node, source: Source, options: LeafOptions, report: Report): Promise<Draft> {
  // With a key such as `colums`, Leaf builds no columns, and every seed would seem to name an unknown one.
  const lacksColumns = entriesOf(root).some(({ key }) => key !== 'columns' && nearest(key, ['columns']));
  const isMisindented = correctIndentation(root, report);
  const name = posix.basename(source.file, '.yml');
  checkStructure(root, validate, policyFor(name, report), report);
  const table: Table = {
    name,
    at: wholeLine(source.file, 1, source.lines[0] ?? ''),
    lastLine: source.lines.length,
    connection: textOf(root, 'connection') || undefined,
    renamedFrom: nameOf(root, 'renamedFrom'),
    columns: [],
    isPartial:
      isMisindented ||
      (root.kind !== 'map' && !isNull(root)) ||
      entriesOf(root).some(({ key, value }) => key !== 'seeds' && value.kind === 'rejected'),
    primaryKey: [],
    indexes: [],
    relations: [],
    dataFiles: [],
    leafState: source.text,
    leafApp: options.app,
  };
  const switchAt = (key: string): Column['at'] => entryOf(root, key)?.at ?? table.at;

  if (readFlag(root, 'increments', report) ?? true) {
    const id = { name: 'id', at: switchAt('increments'), type: integer(4, true), impliedBy: 'increments' };
    table.columns.push({ ...id, nullable: false, autoIncrement: true });
    table.primaryKey = ['id'];
  }
  const relationships = await addRelationshipColumns(table, child(root, 'relationships'), options.models, report);
  addDeclaredColumns(table, child(root, 'columns'), options.app, report);
  for (const { key, isOnByDefault, columns, type } of TRAILING_SWITCHES) {
    if (!(readFlag(root, key, report) ?? isOnByDefault)) continue;
    const implied = { at: switchAt(key), type, nullable: true, autoIncrement: false, impliedBy: key };
    for (const column of columns) addColumn(table, { name: column, ...implied }, report);
  }
  addIndexes(table, entryOf(root, 'indexes'), report);

  if (table.columns.length === 0 && !table.isPartial) {
    report('schema/column-count', table.at, `${table.name} has no columns`, 'Add some, or remove the file.');
  }

  return {
    tables: [table],
    addRelations(context) {
      for (const [column, model] of relationships)
        addRelationship(table, column, model, options.foreignKeys, context, report);
      for (const entry of entriesOf(child(root, 'columns'))) addColumnRelation(table, entry, context, report);
      const seeds = entryOf(root, 'seeds');
      if (seeds && !table.isPartial && !lacksColumns) table.seeds = readSeeds(table, seeds, options.app, report);
    },
  };
}

function policyFor(table: string, report: Report): StructurePolicy {
  return {
    ruleAt: (path) => (path[0] === 'seeds' ? 'seed/structure' : 'schema/structure'),
    unknownKey(entry, known) {
      reportUnknownKey(entry, known, table, report);
      return undefined;
    },
  };
}

async function addRelationshipColumns(
  table: Table,
  node: Node | undefined,
  models: ModelSource,
  report: Report,
): Promise<[Column, Model][]> {
  // PHP loops over a map's values as it does over a list's.
  const names: Scalar[] =
    node?.kind === 'map' ? entriesOf(node).flatMap((entry) => scalarOf(entry.value) ?? []) : scalarsOf(node);
  const added: [Column, Model][] = [];
  for (const { text, at } of names) {
    const model = await findModel(text, models);
    const column = {
      name: model.foreignKey,
      at,
      type: integer(8, true),
      nullable: false,
      autoIncrement: false,
      impliedBy: 'relationships',
    };
    if (addColumn(table, column, report)) added.push([column, model]);
  }
  return added;
}

function addDeclaredColumns(table: Table, node: Node | undefined, app: LeafApp, report: Report): void {
  // One past the limit is enough for the lint to report it.
  for (const entry of entriesOf(node).slice(0, LIMITS.columns + 1)) {
    const { columns, index, primaryAt } = readDefinition(table.name, entry, app, report);
    if (!columns.map((column) => addColumn(table, column, report)).every(Boolean)) continue;
    if (index) table.indexes.push(index);
    if (!primaryAt) continue;
    const rival = columnOf(table, table.primaryKey.join());
    if (rival) {
      const help = rival.impliedBy
        ? 'Add increments: false, or use unique here.'
        : 'Keep one. For a key of several columns, add one with type: primary under indexes.';
      report('leaf/multiple-primary', primaryAt, `${entry.key} and ${rival.name} both claim the primary key`, help);
    } else {
      table.primaryKey = [entry.key];
    }
  }
}

/** Adds the column unless its name is taken, which Leaf would crash on. */
function addColumn(table: Table, column: Column, report: Report): boolean {
  const first = columnOf(table, column.name);
  if (!first) {
    table.columns.push(column);
    return true;
  }
  const [implied, other] = first.impliedBy ? [first, column] : [column, first];
  if (!implied.impliedBy || other.impliedBy) {
    report('schema/duplicate-name', column.at, `${column.name} is already added on line ${first.at.line}`, 'Keep one.');
  } else {
    const remedy = implied.impliedBy === 'relationships' ? 'the relationship' : `set ${implied.impliedBy}: false`;
    const message = `${implied.impliedBy} already adds ${column.name}, so Leaf crashes on a second one`;
    report('leaf/implied-column', other.at, message, `Remove this column, or ${remedy}.`);
  }
  return false;
}
