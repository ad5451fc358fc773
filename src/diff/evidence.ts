import { KEY_SEPARATOR, KeySet } from '../data/rows/key-set.ts';
import type { Row } from '../data/rows/read-rows.ts';
import type { ColumnType } from '../model/column-type.ts';
import { describeType } from '../model/column-type.ts';
import type { Relation, Value } from '../model/table.ts';
import { type Column, columnNames, columnsOf, needsValue, type Table } from '../model/table.ts';
import { count, grouped } from '../text/words.ts';
import { judgeFor } from '../values/column-rules.ts';
import { readerFor } from '../values/read.ts';
import { isFault } from '../values/reading.ts';
import { holdsAllOf } from '../values/widening.ts';
import type { RowRule } from './rule-changes.ts';
import { isTightened } from './rule-changes.ts';
import type { SchemaChange } from './schema-changes.ts';

/** Counts the CSV rows that a change bears on, and puts the count into words. */
export class Evidence {
  private hits = 0;
  private rows = 0;

  constructor(
    /** What is dropped is counted in the base; what has to fit, in the head. */
    readonly side: 'base' | 'head',
    private readonly test: (values: Value[], row: Row) => boolean,
    private readonly phrase: (hits: number, rows: number) => string,
  ) {}

  see(row: Row): void {
    this.rows++;
    if (this.test(row.values, row)) this.hits++;
  }

  get summary(): string {
    return this.phrase(this.hits, this.rows);
  }
}

function share(singular: string, plural: string): (hits: number, rows: number) => string {
  return (hits, rows) =>
    `${hits === 0 ? 'none' : grouped(hits)} of ${count(rows, 'row')} ${hits > 1 ? plural : singular}`;
}

/** `base` is the table as the base has it. `parentKeys` gives the values that a new relation may point at. */
export function evidenceFor(change: SchemaChange, base: Table, parentKeys: KeySet | undefined): Evidence | undefined {
  const positionOf = (name: string, table = change.table): number => columnNames(table).indexOf(name);
  switch (change.kind) {
    case 'drop-column': {
      const position = positionOf(change.column.name, base);
      return new Evidence(
        'base',
        (values) => values[position] !== null,
        (hits) => `drops ${count(hits, 'value')}`,
      );
    }
    case 'add-column':
    case 'change-nullable': {
      const position = positionOf(change.column.name);
      const isRequired = change.kind === 'add-column' ? needsValue(change.column) : !change.column.nullable;
      return isRequired
        ? new Evidence('head', (values) => values[position] === null, share('is empty', 'are empty'))
        : undefined;
    }
    case 'change-type':
      return holdsAllOf(change.column.type, change.before.type)
        ? undefined
        : misfitEvidence(change.column, positionOf(change.column.name));
    case 'add-index':
      return change.index.unique ? repeatEvidence(change.index.columns.map((name) => positionOf(name))) : undefined;
    case 'change-primary-key':
      return change.table.primaryKey.length > 0
        ? repeatEvidence(change.table.primaryKey.map((name) => positionOf(name)))
        : undefined;
    case 'add-relation':
      return parentKeys && orphanEvidence(change.table, change.relation, parentKeys);
    case 'add-rule':
      return ruleEvidence(change.rule);
    case 'change-rule':
      return isTightened(change) ? ruleEvidence(change.rule) : undefined;
    default:
      return undefined;
  }
}

function ruleEvidence(rule: RowRule): Evidence {
  const isBrokenBy = rule.open();
  return new Evidence('head', (_, row) => isBrokenBy(row), share('breaks it', 'break it'));
}

function orphanEvidence(table: Table, { columns }: Relation, parentKeys: KeySet): Evidence {
  const positions = columns.map((name) => columnNames(table).indexOf(name));
  const judges = columnsOf(table, columns).map((column) =>
    judgeFor({ ...column, rules: { list: column.rules?.list } }),
  );
  const isOrphan = (values: Value[]): boolean => {
    // One key, or one for each item of a list.
    const keys = positions.reduce<string[][]>(
      (starts, position, index) => {
        const value = values[position];
        const items = typeof value === 'string' ? (judges[index]?.(value).items ?? []) : [];
        return starts.flatMap((start) => items.map((item) => [...start, item]));
      },
      [[]],
    );
    return keys.some((key) => parentKeys.findText(key.join(KEY_SEPARATOR)) < 0);
  };
  return new Evidence('head', isOrphan, share('has no parent', 'have no parent'));
}

function misfitEvidence({ type }: Column, position: number): Evidence {
  const read = readerFor(type, 'postgres');
  return new Evidence(
    'head',
    (values) => values[position] !== null && isFault(read(values[position] as string)),
    misfitPhrase(type),
  );
}

function misfitPhrase(type: ColumnType): ReturnType<typeof share> {
  if ('length' in type) return share(`is longer than ${type.length}`, `are longer than ${type.length}`);
  if ('values' in type) return share('holds a value that is not allowed', 'hold a value that is not allowed');
  return share(`is outside ${describeType(type)}`, `are outside ${describeType(type)}`);
}

function repeatEvidence(positions: number[]): Evidence {
  const seen = new KeySet();
  let row = 0;
  const repeats = (values: Value[]): boolean => {
    const parts = positions.map((position) => values[position]);
    return !parts.includes(null) && seen.addText(parts.join(KEY_SEPARATOR), ++row) !== row;
  };
  return new Evidence('head', repeats, share('repeats a value', 'repeat a value'));
}
