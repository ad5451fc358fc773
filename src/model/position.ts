/** A place in a user's file. Lines are physical lines; both numbers start at 1. */
export interface Position {
  /** Relative to the project's root, with forward slashes. */
  file: string;
  line: number;
  column: number;
  /** How many characters to underline. */
  length: number;
  /** The text of the line, so that a report can quote it without reading the file again. */
  source: string;
}

/** The position for a fault of a file as a whole, or of a line that cannot be quoted. */
export function startOf(file: string, line = 1): Position {
  return { file, line, column: 1, length: 0, source: '' };
}

export function wholeLine(file: string, line: number, source: string): Position {
  return { file, line, column: 1, length: source.length, source };
}
