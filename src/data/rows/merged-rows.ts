import type { Fault } from '../../model/finding.ts';
import { count } from '../../text/words.ts';
import { isFault } from '../../values/reading.ts';
import { NO_QUOTES } from '../csv/quote-fault.ts';
import type { CsvRecord } from '../csv/record.ts';
import { isBlank, linesOf } from '../csv/record.ts';
import type { Field } from './parts.ts';

/** Whether no more than `mostMisfits` of the cells are wrong for their columns. */
function fits(cells: string[], fields: (Field | undefined)[], mostMisfits: number): boolean {
  let misfits = 0;
  return fields.every((field, index) => !isFault(field?.read(cells[index]?.trim() ?? '')) || ++misfits <= mostMisfits);
}

/**
 * Two stray quotes, such as an inch mark some lines below an open quote, make one cell of all that lies between
 * them. This tells such a record by its lines, which read as rows when the quotes are taken for text.
 */
export function mergedRowsFault(record: CsvRecord, fields: (Field | undefined)[]): Fault | undefined {
  if (fields.length < 2 || record.lineBreaks === 0) return undefined;
  const { delimiter, isPadded } = record.chunk.syntax;
  const isRow = (line: string): boolean => {
    const cells = line.replaceAll('"', '').split(delimiter);
    // Text has tabs only where it is indented, but it has commas anywhere, each with a space after it.
    if (delimiter === '\t') return cells.length > 1 && cells[0] !== '' && fits(cells, fields, cells.length / 2);
    const isProse = !isPadded && line.includes(`${delimiter} `);
    const hasWidth = cells.length >= fields.length && isBlank(cells.slice(fields.length));
    return hasWidth && !isProse && fits(cells, fields, fields.length / 3);
  };
  const [first = '', ...rest] = linesOf(record).filter((line) => line.trim() !== '');
  const rows = rest.filter(isRow).length;
  if (rows === 0 || rows * 2 < rest.length || !isRow(first)) return undefined;
  return {
    rule: 'csv/merged-rows',
    message: `a quoted cell takes in ${count(rows, 'line')} below that ${rows === 1 ? 'is' : 'are'} shaped like rows`,
    help: `Close the quote on this line, or remove it.${NO_QUOTES} If the cell is meant, set it to '"'.`,
  };
}
