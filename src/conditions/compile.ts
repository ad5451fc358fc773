import { LIMITS } from '../model/limits.ts';
import type { Position } from '../model/position.ts';
import type { Check, Column, RowView, Sorting, SortKey } from '../model/table.ts';
import { columnNames } from '../model/table.ts';
import { suggest } from '../text/suggest.ts';
import { quote } from '../text/words.ts';
import { tooCostly, withinBudget } from '../values/time-budget.ts';
import { FUNCTIONS, OPERATORS } from './operations.ts';
import { parseExpression } from './parse.ts';
import type { Expression } from './syntax.ts';
import { ConditionError } from './syntax.ts';
import type { Datum, Term } from './terms.ts';
import { asType, compareDatums, constant, datumOf, termTypeOf } from './terms.ts';

// A condition is parsed, checked against its table's columns, and turned into closures. No part of it is run as code.

/** Gathers the columns that it meets. */
class Compiler {
  readonly used = new Set<string>();

  constructor(private readonly columns: Column[]) {}

  compile(expression: Expression): Term {
    if (expression.kind === 'column') return this.column(expression.name);
    if (expression.kind === 'literal') return literalTerm(expression);
    const { name, args } = expression;
    const operation = [OPERATORS, FUNCTIONS].find((table) => Object.hasOwn(table, name))?.[name];
    if (!operation) throw new ConditionError(`there is no function ${name}`, suggest(name, Object.keys(FUNCTIONS)));
    return operation(args.map((arg) => this.compile(arg)));
  }

  private column(name: string): Term {
    const { columns } = this;
    const column =
      columns.find((own) => own.name === name) ?? columns.find((own) => own.name.toLowerCase() === name.toLowerCase());
    if (!column)
      throw new ConditionError(
        `there is no column ${quote(name)}`,
        suggest(name, columnNames({ columns }), 'Name a column, or put text in single quotes.'),
      );
    this.used.add(column.name);
    const type = termTypeOf(column.type);
    const evaluate = (row: RowView): Datum => {
      const value = row(column.name);
      return typeof value === 'string' ? datumOf(value, type) : null;
    };
    return { type, column, evaluate };
  }
}

function literalTerm({ type, text }: Extract<Expression, { kind: 'literal' }>): Term {
  if (type === 'null') return constant(type, null);
  return type === 'boolean' ? constant(type, text === 'true') : constant(type, datumOf(text, type), text);
}

function textIn(values: unknown[]): number {
  return values.reduce<number>((sum, value) => sum + (typeof value === 'string' ? value.length : 0), 0);
}

/** Evaluates within the time budget. A row with a fault in one of the columns cannot be judged, and gives nothing. */
function evaluator<T>(columns: string[], at: Position, evaluate: (row: RowView) => T): (row: RowView) => T | undefined {
  const subject = (): string => `The rule at ${at.file}:${at.line}`;
  return (row) => {
    const values = columns.map(row);
    if (values.includes(undefined)) return undefined;
    return withinBudget(textIn(values), subject, () => evaluate(row));
  };
}

/** Throws a `ConditionError` for a condition that cannot work. */
export function compileCheck(name: string, text: string, at: Position, tableColumns: Column[]): Check {
  const compiler = new Compiler(tableColumns);
  const term = asType(compiler.compile(parseExpression(text)), 'boolean');
  const columns = [...compiler.used];
  if (columns.length === 0)
    throw new ConditionError('it names no column', 'Put names in double quotes or none. Single quotes make text.');
  const evaluate = evaluator(columns, at, term.evaluate);
  return { name, text, at, columns, isBrokenBy: (row) => evaluate(row) === false };
}

class Key implements SortKey {
  constructor(
    private readonly data: Datum[],
    private readonly senses: number[],
  ) {}

  /** NULL is the lowest value. */
  compareTo(other: this): number {
    for (let index = 0; index < this.data.length; index++) {
      const a = this.data[index] as Datum;
      const b = other.data[index] as Datum;
      const order = a === null || b === null ? Number(b === null) - Number(a === null) : compareDatums(a, b);
      if (order !== 0) return order * (this.senses[index] as number);
    }
    return 0;
  }
}

/** Each term is a column or an expression, and may end in ASC or DESC. */
export function compileSorting(written: string[], at: Position, tableColumns: Column[]): Sorting {
  const compiler = new Compiler(tableColumns);
  const isColumn = (name: string): boolean => tableColumns.some((column) => column.name === name);
  const parts = written.map((text) => {
    const direction = isColumn(text) ? '' : (/ (asc|desc)$/i.exec(text)?.[0] ?? '');
    const name = text.slice(0, text.length - direction.length);
    const term = compiler.compile(isColumn(name) ? { kind: 'column', name } : parseExpression(name));
    return { term, sense: /desc/i.test(direction) ? -1 : 1 };
  });
  const [columns, senses] = [[...compiler.used], parts.map(({ sense }) => sense)];
  const keyOf = evaluator(columns, at, (row) => {
    const data = parts.map(({ term }) => term.evaluate(row));
    // `fix` keeps the key of every row.
    if (textIn(data) > 4 * textIn(columns.map(row)) + LIMITS.ruleCharacters)
      throw tooCostly(`The rule at ${at.file}:${at.line}`);
    return new Key(data, senses);
  });
  return { terms: written, at, columns, keyOf };
}

export { ConditionError };
