import { KEY_SEPARATOR, KeySet } from '../data/rows/key-set.ts';
import type { Engine } from '../model/engine.ts';
import { Refusal } from '../model/errors.ts';
import type { Column, Value } from '../model/table.ts';
import { count, list, quote } from '../text/words.ts';
import { readerFor } from '../values/read.ts';
import { isFault, type ValueReader } from '../values/reading.ts';
import { rounded } from '../values/rounding.ts';
import { squeeze, type ValueSource, withSuffix } from './values.ts';

/** How often a generator is asked for a value that fits before the value is cut to size. */
const FITTING_TRIES = 5;
/** How often it is asked for a new value before text is numbered, and before anything else is given up on. */
const NUMBERING_TRIES = 4;
const UNIQUE_TRIES = 20_000;

export interface SeedField {
  column: Column;
  source: ValueSource;
}

/** The values of a unique key that are taken, in the table or by earlier seeds. */
export class TakenKeys {
  private readonly keys = new KeySet();

  /** MySQL's usual collations take neither case nor accents for a difference. */
  constructor(
    readonly columns: string[],
    private readonly ignoresCase: boolean,
  ) {}

  has(parts: string[]): boolean {
    return this.keys.findText(this.spell(parts)) >= 0;
  }

  add(parts: string[]): void {
    this.keys.addText(this.spell(parts), 0);
  }

  private spell(parts: string[]): string {
    const key = parts.join(KEY_SEPARATOR);
    return this.ignoresCase
      ? key.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss').trimEnd()
      : key;
  }
}

/** Makes rows whose values fit their columns and repeat no unique key. */
export class RowMaker {
  private readonly readers: ValueReader[];
  private readonly keys: { taken: TakenKeys; positions: number[]; generated: number[] }[];
  private serial = 0;

  constructor(
    private readonly table: string,
    private readonly fields: SeedField[],
    keys: TakenKeys[],
    engine: Engine,
  ) {
    this.readers = fields.map(({ column }) => readerFor(column.type, engine));
    this.keys = keys.flatMap((taken) => {
      const positions = taken.columns.map((name) => fields.findIndex(({ column }) => column.name === name));
      return positions.includes(-1)
        ? []
        : [{ taken, positions, generated: positions.filter((position) => fields[position]?.source.isGenerated) }];
    });
  }

  make(): Value[] {
    const row = this.fields.map((_, position) => this.valueAt(position));
    const partsOf = (positions: number[]): string[] | undefined => {
      const parts = positions.map((position) => row[position] ?? null);
      return parts.includes(null) ? undefined : (parts as string[]);
    };
    for (let tries = 1; ; tries++) {
      const clash = this.keys.find(({ taken, positions }) => {
        const parts = partsOf(positions);
        return parts !== undefined && taken.has(parts);
      });
      if (!clash) break;
      if (clash.generated.length === 0 || tries === UNIQUE_TRIES)
        throw this.repeatFault(clash.taken, clash.generated.length > 0, partsOf(clash.positions));
      for (const position of clash.generated) row[position] = this.valueAt(position, tries >= NUMBERING_TRIES);
    }
    for (const { taken, positions } of this.keys) {
      const parts = partsOf(positions);
      if (parts) taken.add(parts);
    }
    return row;
  }

  private valueAt(position: number, isNumbered = false): Value {
    const { column, source } = this.fields[position] as SeedField;
    const read = this.readers[position] as ValueReader;
    const makeFit = source.isAdjustable ? squeeze : rounded;
    for (let tries = 1; ; tries++) {
      let text = source.next();
      if (text === null) return null;
      const isLastTry = tries === FITTING_TRIES || !source.isGenerated;
      if (isLastTry) text = makeFit(text, column.type);
      if (isNumbered && source.isAdjustable && ['char', 'string', 'text'].includes(column.type.kind))
        text = withSuffix(text, String(++this.serial), column.type);
      const reading = read(text);
      if (!isFault(reading)) return reading;
      if (isLastTry)
        throw new Refusal('A seed value does not fit its column.', [
          `${this.table}.${column.name}: ${reading.message}.`,
        ]);
    }
  }

  private repeatFault({ columns }: TakenKeys, isGenerated: boolean, parts: string[] = []): Refusal {
    const problem = isGenerated
      ? `no unused value came up in ${count(UNIQUE_TRIES, 'try', 'tries')}. Lower count, or allow more values.`
      : `${quote(parts.join(', '))} is in the table already. Remove that row, or seed with truncate: true.`;
    return new Refusal('The seeds would repeat a unique value.', [`${this.table}.${list(columns)}: ${problem}`]);
  }
}
