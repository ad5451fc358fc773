export const COLUMNS = {
  id: 'integer',
  name: 'string',
  price: 'decimal(8,2)',
  day: 'date',
  seen: 'datetime',
  place: 'point',
};

export const ROWS = [
  ['1', 'Café, “5 €”', '1249.5', '2024-03-04', '2024-03-04 15:05:00', '51.5 -0.12'],
  ['2', 'Seed tray', '0.99', '2023-12-25', '2023-12-25 00:30:00', null],
];

const HEADER = Object.keys(COLUMNS);
const toCsv = (rows, delimiter = ',', end = '\n') =>
  rows
    .map((row) => row.map((cell) => (cell?.includes(delimiter) ? `"${cell}"` : (cell ?? ''))).join(delimiter) + end)
    .join('');
const CLEAN = toCsv([HEADER, ...ROWS]);
const withColumn = (name, cells, delimiter?) =>
  toCsv([HEADER, ...ROWS.map((row, index) => row.with(HEADER.indexOf(name), cells[index]))], delimiter);
const WINDOWS_1252 = { '“': '\x93', '”': '\x94', '€': '\x80' };

/** Ways to save the same rows, each with the warnings that it earns. */
export const SAVED_FILES: [name: string, csv: string | Buffer, rules: string[]][] = [
  ['clean', CLEAN, []],
  ['CRLF', toCsv([HEADER, ...ROWS], ',', '\r\n'), []],
  ['CR', toCsv([HEADER, ...ROWS], ',', '\r'), []],
  ['mixed line ends', CLEAN.replace('\n', '\r\n'), []],
  ['no last line end', CLEAN.trimEnd(), []],
  ['byte order mark', `\ufeff${CLEAN}`, []],
  ['other column order', toCsv([HEADER, ...ROWS].map((row) => row.toReversed())), []],
  [
    'every cell quoted',
    [HEADER, ...ROWS].map((row) => `${row.map((cell) => `"${cell ?? ''}"`).join()}\n`).join(''),
    [],
  ],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le'), ['csv/encoding']],
  ['UTF-16 big-endian, unmarked', Buffer.from(CLEAN, 'utf16le').swap16(), ['csv/encoding']],
  [
    'Windows-1252',
    Buffer.from(
      CLEAN.replace(/[“”€]/g, (char) => WINDOWS_1252[char]),
      'latin1',
    ),
    ['csv/encoding'],
  ],
  ['semicolons', toCsv([HEADER, ...ROWS], ';'), ['csv/separator']],
  ['tabs', toCsv([HEADER, ...ROWS], '\t'), ['csv/separator']],
  ['bars', toCsv([HEADER, ...ROWS], '|'), ['csv/separator']],
  ['a sep= line', `sep=;\n${toCsv([HEADER, ...ROWS], ';')}`, ['csv/separator']],
  ['a space after each separator', CLEAN.replace(/,(?! )/g, ', '), ['csv/spaces']],
  ['blank rows', `${CLEAN.replace('\n2', '\n,,,,,\n2')}\n\n`, ['csv/blank-rows']],
  ['empty last columns', CLEAN.replaceAll('\n', ',,\n'), ['csv/empty-columns']],
  ['title rows', `Price list,,,,,\n\n${CLEAN}`, ['csv/title-rows']],
  ['header case and spaces', CLEAN.replace('id,name', 'ID, Name '), ['csv/header-spelling']],
  ['spaces around numbers', withColumn('price', [' 1249.5', '0.99\u00a0']), ['csv/spaces']],
  ['decimal commas', withColumn('price', ['1.249,50', '0,99'], ';'), ['csv/separator', 'csv/spelling']],
  ['decimal commas in points', withColumn('place', ['51,5 -0,12', '']), ['csv/spelling']],
  ['thousands separators', withColumn('price', ['1,249.50', '0.99']), ['csv/spelling']],
  ['thin spaces', withColumn('price', ['1\u202f249,5', '0,99']), ['csv/spelling']],
  ['day first', withColumn('day', ['4.3.2024', '25.12.2023']), ['csv/spelling']],
  ['month first', withColumn('day', ['03/04/2024', '12/25/2023']), ['csv/spelling']],
  ['month names', withColumn('day', ['4-Mar-2024', 'December 25, 2023']), ['csv/spelling']],
  ['days as midnights', withColumn('day', ['2024-03-04 00:00:00', '2023/12/25 0:00']), ['csv/spelling']],
  ['a twelve-hour clock', withColumn('seen', ['3/4/2024 3:05 PM', '12/25/2023 12:30:00 AM']), ['csv/spelling']],
];
