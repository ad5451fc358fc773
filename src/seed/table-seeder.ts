import type { Session } from '../database/session/session.ts';
import { columnIn, columnsIn } from '../database/shape/shape.ts';
import { Refusal } from '../model/errors.ts';
import { advance } from '../model/progress.ts';
import type { Value } from '../model/table.ts';
import {
  type Column,
  columnOf,
  needsValue,
  type Relation,
  type SeedRow,
  type Seeds,
  type Table,
  uniqueKeys,
} from '../model/table.ts';
import { count } from '../text/words.ts';
import { SQL_DATETIME } from '../tokens/dates.ts';
import { normaliserFor } from '../values/read.ts';
import { guessToken } from './guess.ts';
import { RowMaker, type SeedField, TakenKeys } from './row-maker.ts';
import type { ValueSource, ValueSources } from './values.ts';

/** The values of some columns in the rows that a table has now, in a fixed order. */
export async function valuesIn(session: Session, table: Table, names: string[]): Promise<string[][]> {
  const { quote, types } = session.dialect;
  const columns = columnsIn(session.shapeOf(table.name), names);
  const normalisers = names.map((name) => normaliserFor((columnOf(table, name) as Column).type));
  const selected = columns.map((column) => types.asText(quote(column.name), column));
  const isSet = names.map((name) => `${quote(name)} IS NOT NULL`).join(' AND ');
  const order = names.map((name) => `t.${quote(name)}`).join(', ');
  const values: string[][] = [];
  for await (const rows of session.reader.stream(
    `SELECT ${selected.join(', ')} FROM ${quote(table.name)} t WHERE ${isSet} ORDER BY ${order}`,
  )) {
    for (const row of rows) values.push(normalisers.map((normalise, index) => normalise(row[index] as string)));
  }
  return values;
}

/** Inserts one table's seeds. */
export class TableSeeder {
  private readonly seeds: Seeds;
  private readonly keys: TakenKeys[] = [];
  private readonly parents = new Map<string, string[]>();
  /** The last number given to a row, if we number them and not the database. */
  private lastNumber?: number;

  constructor(
    private readonly table: Table,
    private readonly session: Session,
    private readonly sources: ValueSources,
    private readonly parentKeys: (relation: Relation) => Promise<string[]>,
  ) {
    this.seeds = table.seeds as Seeds;
  }

  async run(): Promise<void> {
    const { table, session, seeds } = this;
    if (seeds.repeat === 0) return;
    await this.learnRows();
    const templates = seeds.rows.length > 0 ? seeds.rows : [undefined];
    // Rows in a list may each give other columns. Those that follow one another with the same go in together.
    let batch: { fields: SeedField[]; maker: RowMaker }[] = [];
    const namesOf = (fields: SeedField[] = []): string[] => fields.map(({ column }) => column.name);
    const flush = async (): Promise<void> => {
      const columns = columnsIn(session.shapeOf(table.name), namesOf(batch[0]?.fields));
      await session.insert(
        table.name,
        columns,
        this.rowsOf(
          batch.map(({ maker }) => maker),
          batch[0]?.fields.findIndex(({ column }) => column.autoIncrement) ?? -1,
        ),
        count(batch.length * seeds.repeat, 'seed row'),
      );
      await session.run(...session.dialect.advanceCounter(session.shapeOf(table.name)));
      batch = [];
    };
    for (const template of templates) {
      const fields = this.fieldsFor(template);
      if (batch.length > 0 && namesOf(batch[0]?.fields).join('\0') !== namesOf(fields).join('\0')) await flush();
      batch.push({ fields, maker: new RowMaker(table.name, fields, this.keysFor(fields), session.dialect.engine) });
    }
    await flush();
  }

  /** `counter` is the position of the auto-increment column, or -1. */
  private *rowsOf(makers: RowMaker[], counter: number): Generator<Value[]> {
    for (const maker of makers) {
      for (let made = 0; made < this.seeds.repeat; made++) {
        const row = maker.make();
        this.passNumberIn(row, counter);
        yield row;
        advance(1, 'rows');
      }
    }
  }

  /** After a row with a number of its own, the next ones count on from there, as SQLite and MySQL do. */
  private passNumberIn(row: Value[], counter: number): void {
    if (this.lastNumber !== undefined && counter >= 0)
      this.lastNumber = Math.max(this.lastNumber, Number(row[counter]));
  }

  private async learnRows(): Promise<void> {
    const { table, session, seeds } = this;
    const counter = table.columns.find((column) => column.autoIncrement);
    const givesNumbers = seeds.rows.some((row) => row.values.some(({ column }) => column === counter?.name));
    // After a truncate, Leaf counts from 1 again. A table that refers to itself has to know its own numbers.
    const numbersRows =
      counter &&
      (seeds.truncate ||
        givesNumbers ||
        table.columns.length === 1 ||
        table.relations.some(({ parent }) => parent.table === table.name));
    for (const key of uniqueKeys(table)) {
      if (key.join() === counter?.name && !numbersRows) continue;
      const taken = this.takenKeys(key);
      const values = await valuesIn(session, table, key);
      for (const parts of values) taken.add(parts);
      if (key.join() === counter?.name) this.lastNumber = Number(values.at(-1)?.[0] ?? 0);
    }
    for (const relation of table.relations) this.parents.set(relation.columns.join(), await this.parentKeys(relation));
  }

  private takenKeys(columns: string[]): TakenKeys {
    const known = this.keys.find((key) => key.columns.join('\0') === columns.join('\0'));
    if (known) return known;
    const taken = new TakenKeys(columns, this.session.dialect.ignoresCaseByDefault);
    this.keys.push(taken);
    return taken;
  }

  private keysFor(fields: SeedField[]): TakenKeys[] {
    for (const { column, source } of fields) if (source.isUnique) this.takenKeys([column.name]);
    return this.keys;
  }

  /** Without a template, the rows were to come from a PHP class, and every column is guessed. */
  private fieldsFor(template: SeedRow | undefined): SeedField[] {
    const shape = this.session.shapeOf(this.table.name);
    return this.table.columns.flatMap((column) => {
      const given = template?.values.find((value) => value.column === column.name);
      const source =
        given && !(given.text === null && column.autoIncrement)
          ? this.sourceOf(given.text, column)
          : this.fillFor(column, template === undefined);
      return source && !columnIn(shape, column.name)?.generated ? [{ column, source }] : [];
    });
  }

  private sourceOf(text: string | null, column: Column): ValueSource {
    return text === null ? this.sources.constant(null) : this.sources.of(text, column.type, this.seeds.locale?.name);
  }

  /** The source for a column that the seed leaves out. Nothing if the database can fill it. */
  private fillFor(column: Column, guesses: boolean): ValueSource | undefined {
    const { sources } = this;
    if (column.autoIncrement)
      return this.lastNumber === undefined
        ? undefined
        : { next: () => String(++(this.lastNumber as number)), isGenerated: true };
    if (column.impliedBy === 'timestamps') return sources.constant(sources.now.format(SQL_DATETIME));
    if (column.impliedBy === 'remember_token') return this.sourceOf('@randomString', column);
    const relation = this.table.relations.find((candidate) => candidate.columns.join() === column.name);
    if (relation || column.impliedBy === 'relationships') return this.parentSource(column, relation);
    const token = guesses && !column.impliedBy && !column.default ? guessToken(column) : undefined;
    if (token) return this.sourceOf(token, column);
    if (needsValue(column))
      throw new Refusal('The seeds lack a value.', [
        `${this.table.name}.${column.name} is required. Give it a value under seeds.data.`,
      ]);
    return undefined;
  }

  private parentSource(column: Column, relation: Relation | undefined): ValueSource | undefined {
    const keys = this.parents.get(column.name) ?? [];
    const { random } = this.sources;
    if (keys.length > 0) {
      const isUnique = uniqueKeys(this.table).some((key) => key.join() === column.name);
      let turn = 0;
      // Where each parent can be used once, taking them in turn finds a free one at once.
      return {
        next: () => (isUnique ? (keys[turn++ % keys.length] as string) : random.helpers.arrayElement(keys)),
        isGenerated: true,
      };
    }
    if (!needsValue(column)) return undefined;
    if (relation?.parent.table === this.table.name && this.lastNumber !== undefined) {
      const first = this.lastNumber + 1;
      return {
        next: () => String(random.number.int({ min: first, max: Math.max(first, this.lastNumber as number) })),
        isGenerated: true,
      };
    }
    const remedy = relation
      ? `${relation.parent.table} has no rows. Give it seeds, or seed it first`
      : 'its table has no schema file. Add one';
    throw new Refusal('A seed has no parent row to point at.', [
      `${this.table.name}.${column.name} is required, and ${remedy}, or give ${column.name} a value.`,
    ]);
  }
}
