import { type ColumnType, hasCalendarDay, isTextual, UNTYPED, varchar } from '../../model/column-type.ts';
import type { Report } from '../../model/finding.ts';
import type { LeafApp } from '../../model/leaf-app.ts';
import type { Position } from '../../model/position.ts';
import { type Column, conventionalName, type Default, type Index } from '../../model/table.ts';
import { quote } from '../../text/words.ts';
import type { Scalar } from '../../yaml/nodes.ts';
import {
  child,
  type Entry,
  entriesOf,
  entryOf,
  isNull,
  type Node,
  nameOf,
  scalarOf,
  textOf,
} from '../../yaml/nodes.ts';
import { readBackfill } from '../backfill.ts';
import { sizeType } from './column-type.ts';
import { readIdleModifiers } from './ignored-keys.ts';
import { findMethod, helpForMethod, helpForOtherVersion, isIn, type Method } from './methods.ts';
import { helpForCollection, readFlag, readLiteral } from './scalars.ts';

/** What one entry under `columns` adds to its table. */
export interface ColumnDefinition {
  columns: Column[];
  index?: Index;
  /** Where the entry claims the primary key, if it does. */
  primaryAt?: Position;
}

const UNSUPPORTED = [
  'storedAs',
  'virtualAs',
  'generatedAs',
  'always',
  'invisible',
  'fulltext',
  'fullText',
  'spatialIndex',
  'vectorIndex',
  'from',
  'startingValue',
];

export function readDefinition(table: string, entry: Entry, app: LeafApp, report: Report): ColumnDefinition {
  const { key, at, value } = entry;
  const unknown: ColumnDefinition = {
    columns: [{ name: key, at, type: UNTYPED, nullable: true, autoIncrement: false }],
  };
  if (isNull(value)) {
    report(
      'leaf/empty-column',
      at,
      `${key} has no type, so Leaf leaves the column out`,
      `Give it one, such as ${key}: string`,
    );
    return unknown;
  }
  const written = scalarOf(value.kind === 'map' ? child(value, 'type') : value);
  if (!written) return unknown;
  const method = readMethod(written, app, report);
  if (!method) return unknown;
  if (method.isMorph) return readMorph(table, entry, method, report);

  const column = readColumn(entry, method, sizeType(method, written, value, app, report), app, report);
  const isPrimary = readFlag(value, 'primary', report) === true;
  if (isPrimary && column.autoIncrement) {
    const message = 'an auto-increment column is the primary key already; on SQLite, Leaf fails on saying it twice';
    report('leaf/primary-auto-increment', entryOf(value, 'primary')?.at ?? at, message, 'Remove primary.');
  }
  const index = readIndex(table, column, value, report);
  if (!isPrimary && !column.autoIncrement) return { columns: [column], index };
  // Laravel builds only the first of primary, unique and index.
  return { columns: [{ ...column, nullable: false }], index: isPrimary ? undefined : index, primaryAt: at };
}

function readMethod({ text, at }: Scalar, { laravel }: LeafApp, report: Report): Method | undefined {
  const method = findMethod(text);
  if (method && isIn(laravel, method)) return method;
  const [subject, help] = method
    ? [`Leaf on Laravel ${laravel}`, helpForOtherVersion(method)]
    : ['Leaf', helpForMethod(text, laravel)];
  report('schema/unknown-type', at, `${subject} has no type ${quote(text)} and crashes`, help);
  return undefined;
}

/** The modifier or type that only Leaf can build, if the column has one. */
function readUnsupported({ at, value }: Entry, method: Method, report: Report): string | undefined {
  const modifier = entriesOf(value).find((entry) => UNSUPPORTED.includes(entry.key) && scalarOf(entry.value)?.value);
  const name = method.isUnsupported ? method.name : modifier?.key;
  const help = 'Let Leaf build this column. migrate then leaves it as it is.';
  if (name) report('leaf/unsupported', modifier?.at ?? at, `migrate cannot apply ${name}`, help);
  return name;
}

function readColumn(entry: Entry, method: Method, type: ColumnType, app: LeafApp, report: Report): Column {
  const { key, at, value } = entry;
  const flag = (modifier: string): boolean => readFlag(value, modifier, report) === true;
  const isText = isTextual(type) && type.kind !== 'untyped';
  return {
    name: method.fixedName ?? key,
    at,
    type,
    nullable: flag('nullable') || method.nullable === true,
    autoIncrement: (flag('autoIncrement') && type.kind === 'integer') || method.autoIncrement === true,
    default:
      flag('useCurrent') && hasCalendarDay(type)
        ? { kind: 'now' }
        : readDefault(child(value, 'default'), type, app, report),
    backfill: readBackfill(value),
    touchedOnUpdate: flag('useCurrentOnUpdate') && (type.kind === 'datetime' || type.kind === 'timestamp'),
    charset: isText ? textOf(value, 'charset') : undefined,
    collation: isText ? textOf(value, 'collation') : undefined,
    comment: textOf(value, 'comment'),
    renamedFrom: nameOf(value, 'renamedFrom'),
    unsupported: readUnsupported(entry, method, report),
    strayModifiers: readIdleModifiers(value, method, app, report),
  };
}

function readDefault(node: Node | undefined, type: ColumnType, app: LeafApp, report: Report): Default | undefined {
  if (node?.kind === 'list' || node?.kind === 'map') {
    report('leaf/misread-default', node.at, `Leaf stores a ${node.kind} as the text "Array"`, helpForCollection(node));
    return undefined;
  }
  const swallowed = node && isNull(node) ? /default: +(#\w+)\s*$/.exec(node.at.source)?.[1] : undefined;
  if (node && swallowed) {
    report(
      'leaf/reformatted-value',
      node.at,
      `YAML takes ${swallowed} for a comment, so there is no default`,
      `Put it in quotes: '${swallowed}'`,
    );
  }
  const scalar = scalarOf(node);
  if (!scalar) return undefined;
  if (hasCalendarDay(type) && /^(current_timestamp|current_date|now)(\(\))?$/i.test(scalar.text)) {
    const message = `Leaf puts ${scalar.text} in quotes, so the database takes it for text and not for the current time`;
    report('leaf/misread-default', scalar.at, message, 'Replace the default with useCurrent: true');
    return undefined;
  }
  const value = readLiteral(scalar, type, 'leaf/misread-default', app, report);
  return value === undefined ? undefined : { kind: 'value', value, at: scalar.at };
}

function readIndex(table: string, column: Column, modifiers: Node, report: Report): Index | undefined {
  const [kind] = (['unique', 'index'] as const).filter((key) => readFlag(modifiers, key, report));
  if (!kind) return undefined;
  const written = scalarOf(child(modifiers, kind));
  const ownName = written?.value === true ? undefined : written?.text;
  if (written && ownName && /^(yes|y|on|true|1)$/i.test(ownName)) {
    const message = `Leaf reads ${ownName} as a name, and calls the index ${quote(ownName)}`;
    report('leaf/reformatted-value', written.at, message, `Write ${kind}: true`);
  }
  const name = ownName ?? conventionalName(table, [column.name], kind);
  return { name, at: written?.at ?? column.at, columns: [column.name], unique: kind === 'unique' };
}

function readMorph(table: string, { key, at, value }: Entry, method: Method, report: Report): ColumnDefinition {
  const modifier = entriesOf(value).find((entry) => entry.key !== 'type' && scalarOf(entry.value)?.value !== false);
  if (modifier) {
    const help = modifier.key === 'nullable' ? 'Use a type such as nullableMorphs instead.' : 'Remove it.';
    report(
      'schema/contradiction',
      modifier.at,
      `${method.name} takes no modifier, so Leaf crashes on ${modifier.key}`,
      help,
    );
  }
  const shared = { at, nullable: method.nullable === true, autoIncrement: false };
  const columns = [
    { ...shared, name: `${key}_type`, type: varchar() },
    { ...shared, name: `${key}_id`, type: method.type },
  ];
  const names = columns.map((column) => column.name);
  return { columns, index: { name: conventionalName(table, names, 'index'), at, columns: names, unique: false } };
}
