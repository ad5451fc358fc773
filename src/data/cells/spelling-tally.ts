import type { ColumnType } from '../../model/column-type.ts';
import { hasCalendarDay, isNumeric } from '../../model/column-type.ts';
import type { Fault } from '../../model/finding.ts';
import type { Position } from '../../model/position.ts';
import { quote } from '../../text/words.ts';
import { parseDecimal } from '../../values/decimal.ts';
import { readerFor } from '../../values/read.ts';
import type { ValueReader } from '../../values/reading.ts';
import { isFault } from '../../values/reading.ts';
import { GroupingEvidence } from './grouping.ts';
import type { Respeller, Spelling } from './respell.ts';
import { respellerFor, spellingsFor } from './respell.ts';

interface Example {
  text: string;
  value: string;
  at: Position;
}

interface Candidate {
  spelling: Spelling;
  respell: Respeller;
  cellsRead: number;
  /** The first cell that only this spelling makes sense of. */
  needed?: Example;
  /** For numbers: whether its separators group thousands, and the first cell that has one. */
  grouping?: GroupingEvidence;
  grouped?: Example;
}

interface Dispute {
  text: string;
  values: string[];
  at: Position;
}

export interface Verdict {
  spelling: Spelling;
  fault: Fault;
  at: Position;
}

/** Counts, for one column, how many cells each of its two possible spellings can read. */
export class SpellingTally {
  private readonly candidates: Candidate[];
  private readonly read: ValueReader;
  /** The first cell that both spellings read, each as another value. */
  private disputed?: Dispute;
  private disputes = 0;

  constructor(readonly type: ColumnType) {
    this.candidates = (spellingsFor(type) ?? []).map((spelling) => ({
      spelling,
      respell: respellerFor(type, spelling),
      cellsRead: 0,
      grouping: isNumeric(type) ? new GroupingEvidence(spelling) : undefined,
    }));
    this.read = readerFor(
      type.kind === 'datetime' || type.kind === 'timestamp' ? { ...type, precision: 6 } : type,
      'postgres',
    );
  }

  /** Whether the cell is readable in some regional spelling, and not in the standard one. */
  isRegional(text: string): boolean {
    if (this.isSized() && this.isStandard(text)) return false;
    const isRespelt = (candidate: Candidate): boolean =>
      (candidate.respell(text) ?? text) !== text && this.valueIn(candidate, text) !== undefined;
    return this.candidates.some(isRespelt) && !this.isStandard(text);
  }

  add(text: string, locate: () => Position): void {
    const values = this.candidates.map((candidate) => {
      const value = this.valueIn(candidate, text);
      if (value === undefined) return undefined;
      candidate.cellsRead++;
      if (candidate.grouping?.add(text)) candidate.grouped ??= { text, value, at: locate() };
      if (!candidate.needed && !this.isStandard(text)) candidate.needed = { text, value, at: locate() };
      return value;
    });
    const [first, second] = values;
    if (first === undefined || second === undefined || first === second) return;
    this.disputes++;
    this.disputed ??= { text, values: [first, second], at: locate() };
  }

  /**
   * Names the counts that the cell raises, if that is all that it does to the tally. Such cells can be counted
   * elsewhere, and added in any order.
   */
  countsRaisedBy(text: string): string | undefined {
    const values = this.candidates.map((candidate) => this.valueIn(candidate, text));
    const readers = this.candidates.filter((_, nth) => values[nth] !== undefined);
    const isNews = ({ needed, grouping }: Candidate): boolean =>
      (!needed && !this.isStandard(text)) || (grouping?.learnsFrom(text) ?? false);
    if (readers.length === 0 || readers.some(isNews)) return undefined;
    const isDay = hasCalendarDay(this.type);
    // 01/01 has one reading, but the days around it have two. Only for numbers are disputes counted.
    const isDisputed = readers.length > 1 && (isDay ? /^\d\d?\D+\d\d?\D/.test(text) : values[0] !== values[1]);
    if (isDisputed && !this.disputed) return undefined;
    return [...readers.map(({ spelling }) => spelling), isDisputed].join(' ');
  }

  /** For a cell that `countsRaisedBy` has named. */
  addAgain(text: string, times: number): void {
    const [first, second] = this.candidates.map((candidate) => {
      const value = this.valueIn(candidate, text);
      if (value === undefined) return undefined;
      candidate.cellsRead += times;
      candidate.grouping?.add(text, times);
      return value;
    });
    if (first !== undefined && second !== undefined && first !== second) this.disputes += times;
  }

  /**
   * The spelling to read the column in, with the finding that says so. Nothing if it is the standard one.
   * `isCommaFile`: another column has decimal commas, so that a `1.200` in this one is in doubt too.
   * `needsMore`: commas separate the cells, so that a stray `1,5` does not settle what many a `1.200` means.
   */
  verdict(isCommaFile = false, needsMore = false): Verdict | undefined {
    const [first, second] = this.candidates;
    if (!first || !second) return undefined;
    const best = second.cellsRead > first.cellsRead ? second : first;
    const { spelling, needed, grouping, grouped } = best;
    const lead = Math.abs(first.cellsRead - second.cellsRead);
    const isDecisive = lead >= this.leadNeeded(best, needsMore);
    if (!needed && !(isCommaFile && first.spelling === '.')) return undefined;
    if (this.disputed && !isDecisive) return twoReadings(this.disputed, first.spelling);
    if (!needed) return undefined;
    if (grouped && !grouping?.isBorneOut) return doubtfulGrouping(grouped, spelling);

    const example = this.disputed ? { ...this.disputed, value: this.disputed.values[Number(best === second)] } : needed;
    const message = `${styleOf(example.text, spelling, isDecisive)}; ${quote(example.text)} is read as ${example.value}`;
    const orSetting = isDecisive ? `, or set ${settingFor(spelling)} to '${spelling}' in schemagate.yml` : '';
    return {
      spelling,
      at: example.at,
      fault: { rule: 'csv/spelling', message, help: `Write them as ${example.value}${orSetting}.` },
    };
  }

  private leadNeeded({ spelling, grouping }: Candidate, needsMore: boolean): number {
    return needsMore && spelling === ',' && !grouping?.isCertain ? Math.max(this.disputes / 2, 1) : 1;
  }

  private isStandard(text: string): boolean {
    return this.isSized() ? parseDecimal(text) !== undefined : !isFault(this.read(text));
  }

  /** Whether a number fits its column says nothing of how it is spelt: 1,234 has two readings in decimal(8,2) too. */
  private isSized(): boolean {
    return this.candidates[0]?.spelling === '.' && this.type.kind !== 'point';
  }

  private valueIn({ respell }: Candidate, text: string): string | undefined {
    const standard = respell(text);
    if (standard === undefined) return undefined;
    if (this.isSized())
      return this.type.kind === 'integer' && !/^[+-]?\d+(\.00?)?$/.test(standard) ? undefined : standard;
    const reading = this.read(standard);
    return isFault(reading) ? undefined : reading;
  }
}

function settingFor(spelling: Spelling): string {
  return spelling === '.' || spelling === ',' ? 'csv.decimal' : 'csv.dateOrder';
}

function twoReadings({ text, values, at }: Dispute, spelling: Spelling): Verdict {
  const choices = spelling === '.' ? "'.' for the first reading, ','" : 'dmy for the first reading, mdy';
  const message = `${quote(text)} can be ${values[0]} or ${values[1]}, and no other cell settles it`;
  const help = `Set ${settingFor(spelling)} in schemagate.yml: ${choices} for the second.`;
  return { spelling, at, fault: { rule: 'csv/ambiguous', message, help } };
}

function doubtfulGrouping({ text, value, at }: Example, spelling: Spelling): Verdict {
  const message = `${quote(text)} can be ${value} or several numbers, and the other cells do not settle it`;
  const help = `Write one number without separators. If the file groups thousands, set csv.decimal to '${spelling}' in schemagate.yml.`;
  return { spelling, at, fault: { rule: 'csv/ambiguous', message, help } };
}

/** `isDecisive`: the other spelling would not do for the column. */
function styleOf(example: string, spelling: Spelling, isDecisive: boolean): string {
  if (spelling === ',') return 'numbers have a decimal comma';
  if (spelling === '.')
    return /^−[\d.]+$/.test(example) ? 'numbers have a typographic minus sign' : 'numbers have thousands separators';
  if (isDecisive) return `dates are written ${spelling === 'dmy' ? 'day' : 'month'} first`;
  return /^\d{4}-\d\d-\d\d.00:00/.test(example)
    ? 'days are written with their midnight'
    : 'dates or times are not in ISO form';
}
