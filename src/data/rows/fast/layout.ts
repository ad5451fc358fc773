// The scanner's memory. This file is compiled twice: into the bundle, and with assembly/ into WebAssembly.

/** The most that is scanned at a time. A longer record is left to the record reader. */
export const BLOCK_BYTES = 128 * 1024;
/** The most cells of a record, and the longest cell that a range can hold. */
export const MOST_CELLS = 16_384;
export const RANGE_WIDTH = 64;
export const MOST_RANGES = 32_768;

// A column, in 32-bit words.
/** One of the flags below, or several. */
export const COLUMN_FLAGS = 0;
/** For free text, in characters. A column with no room for any has only its ranges. */
export const COLUMN_LEAST = 1;
export const COLUMN_MOST = 2;
export const COLUMN_WORDS = 3;

export const IS_IGNORED = 1;
/** Its ranges are wider than one cell, and so are looked up by where a cell has digits. */
export const HAS_DIGITS = 2;
export const WANTS_VALUE = 4;
/** Some of its free text stands for NULL. */
export const HAS_NULLS = 8;
export const DROPS_PADDING = 16;

// A scanned row, in 32-bit words. Its cells follow.
export const ROW_START = 0;
export const ROW_END = 1;
/** How many lines it takes. */
export const ROW_LINES = 2;
export const ROW_FLAGS = 3;
export const ROW_WORDS = 4;

/** It has a cell that is UNKNOWN. */
export const HAS_UNKNOWN = 1;
/** It is too short or too long, or may be blank, a conflict marker or a repeated header. Its cells are not looked at. */
export const IS_ODD = 2;
export const IS_EMPTY_LINE = 4;
export const HAS_EMPTY_COLUMNS = 8;
/** A cell in quotes may have taken in other rows. */
export const MAY_BE_MERGED = 16;

// A cell, in 32-bit words. Its text lies between the quotes.
export const CELL_START = 0;
export const CELL_END = 1;
export const VALUE_START = 2;
/** Or one of the states below. */
export const VALUE_LENGTH = 3;
/** The number of the range that holds it, or 0. */
export const CELL_RANGE = 4;
export const CELL_WORDS = 5;

export const NULL = -1;
export const UNKNOWN = -2;
/** For a range: the value of each cell is its text. */
export const AS_WRITTEN = -3;

/** In a range's template, this is added to the place of a byte in the cell. Anything less is itself a byte. */
export const FROM_CELL = 256;

// The regions, by their first byte. Reading 16 bytes at a time can pass the end of a text, so each has some slack.
const SLACK = 1024;
export const BLOCK = SLACK;
export const COLUMNS = BLOCK + BLOCK_BYTES + SLACK;
export const ROWS = COLUMNS + MOST_CELLS * COLUMN_WORDS * 4;
export const ROWS_BYTES = (ROW_WORDS + MOST_CELLS * CELL_WORDS) * 4;
/** The first name in the header. */
export const FIRST_NAME = ROWS + ROWS_BYTES;
/** The cells that make up a digest, in 32-bit words. */
export const DIGESTED = FIRST_NAME + BLOCK_BYTES;
/** A new range: its lowest cell, its highest, for each byte whether its number goes on, and its template. */
export const DRAFT = DIGESTED + MOST_CELLS * 4;
export const DRAFT_BYTES = RANGE_WIDTH * 5;
export const BUCKETS = DRAFT + DRAFT_BYTES;
export const BUCKET_BITS = 14;
export const RANGES = BUCKETS + (4 << BUCKET_BITS);
export const RANGE_BYTES = 32 + DRAFT_BYTES;
/** The values that differ from their cells: first those that the scanner writes, and then those that it is given. */
export const VALUES = RANGES + (MOST_RANGES + 1) * RANGE_BYTES;
export const GIVEN_VALUES = VALUES + MOST_CELLS * RANGE_WIDTH + BLOCK_BYTES + SLACK;
