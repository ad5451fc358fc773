import { type ColumnType, hasCalendarDay, isNumeric, isTextual } from '../../model/column-type.ts';
import { inPlainDigits } from '../../values/decimal.ts';
import { losesDigitsAsDouble } from '../../values/numbers.ts';
import { normaliserFor, readerFor } from '../../values/read.ts';
import { isFault } from '../../values/reading.ts';
import { holdsAllOf } from '../../values/widening.ts';
import { differences } from '../engine/compare-shapes.ts';
import type { Dialect } from '../engine/dialect.ts';
import { isRedeclared } from '../history/claims.ts';
import type { Claims } from '../history/entry.ts';
import { type ColumnShape, columnIn, sameSet, type TableShape } from '../shape/shape.ts';
import { isText } from './live-table.ts';

/** A change of type that some value may not survive. */
export interface Conversion {
  column: ColumnShape;
  target: ColumnShape;
  from: ColumnType | undefined;
  to: ColumnType;
  /** Whether a value, as the engine spells it, arrives unchanged. */
  survives(text: string): boolean;
}

/** With claims, declared types count too: they say more than SQLite stores. */
export function conversionsOf(
  live: TableShape,
  target: TableShape,
  dialect: Dialect,
  old?: Claims,
  claims?: Claims | null,
): Conversion[] {
  return target.columns.flatMap((wanted): Conversion[] => {
    const column = columnIn(live, wanted.name);
    const [was, declared] = [declaredType(old, wanted.name), declaredType(claims, wanted.name)];
    const hasNewType = was && declared && isRedeclared(was, declared);
    if (!column || !(hasNewType || isRetyped(column, wanted, dialect))) return [];

    const from = currentType(column, old, dialect);
    const limits = limitsOf(wanted, declared, dialect);
    const [to] = limits;
    if (!to || to.kind === 'binary' || (from && limits.every((limit) => holdsAllOf(limit, from)))) return [];

    const tests = [isText, ...limits.map((limit) => survivalTest(from, limit, dialect))];
    const isDouble = to.kind === 'float' || to.kind === 'double' || dialect.types.roundsToDouble(wanted);
    if (isDouble) tests.push((text) => !losesDigitsAsDouble(text));
    return [{ column, target: wanted, from, to, survives: (text) => tests.every((test) => test(text)) }];
  });
}

function declaredType(claims: Claims | null | undefined, column: string): ColumnType | undefined {
  return claims?.columns.find(({ name }) => name === column)?.type;
}

function isRetyped(column: ColumnShape, wanted: ColumnShape, dialect: Dialect): boolean {
  return differences(column, wanted, dialect).some((aspect) => aspect === 'type' || aspect === 'values');
}

/** The type that was declared last, unless someone has changed the column since. */
function currentType(column: ColumnShape, old: Claims | undefined, { types }: Dialect): ColumnType | undefined {
  const declared = declaredType(old, column.name);
  const stored = declared && types.store(declared, old?.followsFile ?? false);
  return stored?.type === column.type && sameSet(stored.allowed, column.allowed) ? declared : types.typeOf(column);
}

/** The types that a value has to fit: the declared one, and the one that the engine enforces. */
function limitsOf(wanted: ColumnShape, declared: ColumnType | undefined, dialect: Dialect): ColumnType[] {
  const enforced = dialect.enforcesTypes || wanted.allowed ? dialect.types.typeOf(wanted) : undefined;
  return [declared, enforced].flatMap((type) => type ?? []);
}

/** Stricter than `check`: here the engine converts the value, and it knows none of our other spellings. */
function survivalTest(from: ColumnType | undefined, to: ColumnType, dialect: Dialect): (text: string) => boolean {
  if ((from?.kind === 'point') !== (to.kind === 'point')) return () => false;
  const read = readerFor(to, dialect.engine);
  const respell = respellerBetween(from, to);
  const takesOffsets = 'zoned' in to && to.zoned && dialect.types.readsOffsets;
  const needsPlainTime = (hasCalendarDay(to) || to.kind === 'time') && !takesOffsets;
  return (stored) => {
    const text = respell(stored);
    const reading = read(text);
    if (isFault(reading)) return false;
    if (isTextual(to) || to.kind === 'boolean') return reading === text;
    return !needsPlainTime || /^[\d-]*( ?\d\d:[\d:.]+)?$/.test(text);
  };
}

/** Between types other than text, the engine converts the value and not its spelling. */
function respellerBetween(from: ColumnType | undefined, to: ColumnType): (stored: string) => string {
  if (!from || isTextual(from) || isTextual(to)) return (stored) => stored;
  const normalise = normaliserFor(from);
  if (isNumeric(from)) return (stored) => inPlainDigits(normalise(stored));
  // A type without a zone gets what the clock shows where the rows are read.
  const losesZone = 'zoned' in from && from.zoned && !('zoned' in to && to.zoned);
  const onTheClock = (stored: string): string =>
    normalise(losesZone ? stored.replace(/(?<=:[\d.]+)[+-][\d:]+$/, '') : stored);
  return to.kind === 'date' && hasCalendarDay(from)
    ? (stored) => onTheClock(stored).replace(/ 00:00:00$/, '')
    : onTheClock;
}

/** `007` is the number 7, but it is also a code that would never read the same again. */
export function losesLeadingZeros({ from, to }: Conversion, text: string): boolean {
  return from !== undefined && isTextual(from) && isNumeric(to) && /^[+-]?0\d/.test(text);
}
