import { KEY_SEPARATOR, KeySet } from '../data/key-set.ts';
import type { Row, Value } from '../data/rows.ts';
import { describeType } from '../model/column-type.ts';
import { type Column, columnNames, needsValue, type Table } from '../model/table.ts';
import { count, grouped } from '../text/words.ts';
import { readerFor } from '../values/read.ts';
import { isFault } from '../values/reading.ts';
import { holdsAllOf } from '../values/widening.ts';
import type { Edit } from './edits.ts';

/** Counts the CSV rows that an edit bears on, and puts the count into words. */
export class Witness {
  private hits = 0;
  private rows = 0;

  constructor(
    /** What is dropped is counted in the base; what has to fit, in the head. */
    readonly side: 'base' | 'head',
    private readonly test: (values: Value[]) => boolean,
    private readonly phrase: (hits: number, rows: number) => string,
  ) {}

  see({ values }: Row): void {
    this.rows++;
    if (this.test(values)) this.hits++;
  }

  get testimony(): string {
    return this.phrase(this.hits, this.rows);
  }
}

function share(singular: string, plural: string): (hits: number, rows: number) => string {
  return (hits, rows) =>
    `${hits === 0 ? 'none' : grouped(hits)} of ${count(rows, 'row')} ${hits > 1 ? plural : singular}`;
}

/** `base` is the table as the base has it. `parentKeys` gives the values that a new relation may point at. */
export function witnessFor(edit: Edit, base: Table, parentKeys: KeySet | undefined): Witness | undefined {
  const positionOf = (name: string, table = edit.table): number => columnNames(table).indexOf(name);
  switch (edit.kind) {
    case 'drop-column': {
      const position = positionOf(edit.column.name, base);
      return new Witness(
        'base',
        (values) => values[position] !== null,
        (hits) => `drops ${count(hits, 'value')}`,
      );
    }
    case 'add-column':
    case 'change-nullable': {
      const position = positionOf(edit.column.name);
      const isRequired = edit.kind === 'add-column' ? needsValue(edit.column) : !edit.column.nullable;
      return isRequired
        ? new Witness('head', (values) => values[position] === null, share('is empty', 'are empty'))
        : undefined;
    }
    case 'change-type':
      return holdsAllOf(edit.column.type, edit.before.type)
        ? undefined
        : misfitWitness(edit.column, positionOf(edit.column.name));
    case 'add-index':
      return edit.index.unique ? repeatWitness(edit.index.columns.map((name) => positionOf(name))) : undefined;
    case 'change-primary-key':
      return edit.table.primaryKey.length > 0
        ? repeatWitness(edit.table.primaryKey.map((name) => positionOf(name)))
        : undefined;
    case 'add-relation': {
      const position = positionOf(edit.relation.column);
      const isOrphan = (values: Value[]): boolean =>
        values[position] !== null && parentKeys?.findText(values[position] as string) === -1;
      return parentKeys && new Witness('head', isOrphan, share('has no parent', 'have no parent'));
    }
    default:
      return undefined;
  }
}

function misfitWitness({ type }: Column, position: number): Witness {
  const read = readerFor(type, 'postgres');
  const phrase =
    'length' in type
      ? share(`is longer than ${type.length}`, `are longer than ${type.length}`)
      : 'values' in type
        ? share('holds a value that is not allowed', 'hold a value that is not allowed')
        : share(`is outside ${describeType(type)}`, `are outside ${describeType(type)}`);
  return new Witness(
    'head',
    (values) => values[position] !== null && isFault(read(values[position] as string)),
    phrase,
  );
}

function repeatWitness(positions: number[]): Witness {
  const seen = new KeySet();
  let row = 0;
  const repeats = (values: Value[]): boolean => {
    const parts = positions.map((position) => values[position]);
    return !parts.includes(null) && seen.addText(parts.join(KEY_SEPARATOR), ++row) !== row;
  };
  return new Witness('head', repeats, share('repeats a value', 'repeat a value'));
}

/** Shows each row to the witnesses on its way to whoever else reads it. */
export function* witnessed(rows: Iterable<Row>, witnesses: Witness[]): Generator<Row> {
  for (const row of rows) {
    for (const witness of witnesses) witness.see(row);
    yield row;
  }
}
