import type { Engine } from '../../model/engine.ts';
import type { RuleId } from '../../model/rules.ts';
import type { Column } from '../../model/table.ts';
import type { Judgement } from '../../values/column-rules.ts';
import type { CellReader } from '../cells/cell-reader.ts';
import type { Spelling } from '../cells/respell.ts';
import type { CsvFile } from '../csv/csv-file.ts';
import type { Boundary } from '../csv/line-window.ts';

/** One file of a table. */
export interface Part {
  csv: CsvFile;
  fields: (Field | undefined)[];
  /** The lines of the files before it. Added to a line, it gives a number that is unique in the table. */
  offset: number;
  /** Some places where a record starts, in rising order, and the end of the file. */
  boundaries: Boundary[];
  /** The rules whose findings `fix` can put right in this file. */
  fixable: RuleId[];
}

/** How one cell of each row is read. */
export interface Field {
  column: Column;
  spelling?: Spelling;
  engine?: Engine;
  read: CellReader;
  /** Present for a column with rules. */
  judge?: (value: string) => Judgement;
  /** Present for a column whose spelling is in doubt: whether this cell is one of the reasons. */
  isDoubtful?: (cell: string) => boolean;
  /** Present while the column's spelling is open: whether a cell calls for a look at the whole column. */
  isRegional?: (text: string) => boolean;
}

/** From a number that is unique in the table back to a file and a line in it. */
export function placeIn(parts: Part[], tableLine: number): { part: Part; line: number } {
  const part = parts.findLast(({ offset }) => offset < tableLine) as Part;
  return { part, line: tableLine - part.offset };
}

export function cellIndexOf({ fields }: Part, column: string): number {
  return fields.findIndex((field) => field?.column.name === column);
}
