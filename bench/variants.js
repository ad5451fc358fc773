// The places, with one thing changed: a spelling, a type, a rule, or how the file is saved.
const [ID, NAME, POSITION, PRICE, OPENED, CHECKED_AT, KIND, REGION_ID] = [0, 1, 3, 4, 5, 6, 7, 8];

const inColumn = (column, respell) => (cells) => cells.with(column, respell(cells[column], cells));
const dayFirst = (text) => text.replace(/^(\d+)-(\d+)-(\d+)/, '$3.$2.$1');
const monthFirst = (text) => text.replace(/^(\d+)-(\d+)-(\d+)/, '$2/$3/$1');
const quoted = (cell) => (String(cell).startsWith('"') ? cell : `"${cell}"`);
const scrambled = (id) => (Math.imul(id, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0');

function german(cells) {
  return cells
    .with(POSITION, cells[POSITION].replaceAll('.', ','))
    .with(PRICE, cells[PRICE].replace('.', ','))
    .with(OPENED, dayFirst(cells[OPENED]))
    .with(CHECKED_AT, dayFirst(cells[CHECKED_AT]));
}

function twelveHours(text) {
  const [, year, month, day, hour, rest] = /^(\d+)-(\d+)-(\d+) (\d+)(.*)/.exec(text);
  return `${Number(month)}/${Number(day)}/${year} ${hour % 12 || 12}${rest} ${hour < 12 ? 'AM' : 'PM'}`;
}

/** `ratio` is the most that `check` may take, in times of the plain file. It is 3 where none is given. */
export const VARIANTS = {
  zeros: { what: 'ids with leading zeros', ratio: 2, edit: inColumn(ID, (id) => String(id).padStart(8, '0')) },
  floats: {
    what: '17-digit floats',
    ratio: 2,
    columns: { price: 'double' },
    edit: inColumn(PRICE, (price) => price / 7),
  },
  offsets: {
    what: 'times with an offset',
    ratio: 2,
    edit: inColumn(CHECKED_AT, (time) => `${time.replace(' ', 'T')}+02:00`),
  },
  us: { what: 'dates as `12/25/2023`', ratio: 2, edit: inColumn(OPENED, monthFirst) },
  german: { what: 'German Excel', ratio: 2, edit: german, delimiter: ';', encoding: 'latin1', lineEnd: '\r\n' },
  pm: { what: 'times as `1/5/2023 3:04:05 PM`', edit: inColumn(CHECKED_AT, twelveHours) },
  thousands: {
    what: 'thousands separators',
    edit: inColumn(PRICE, (price) => `"${price.replace(/\B(?=\d{3}\.)/, ',')}"`),
  },
  utf16: { what: 'UTF-16 with tabs', delimiter: '\t', encoding: 'utf16le', mark: '\ufeff', lineEnd: '\r\n' },
  quoted: { what: 'every cell in quotes, and CRLF', edit: (cells) => cells.map(quoted), lineEnd: '\r\n' },
  padded: { what: 'a space after each comma', delimiter: ', ' },
  nulls: {
    what: '`csv.nulls`',
    settings: 'csv: { nulls: [NA] }',
    edit: inColumn(PRICE, (price, cells) => (cells[ID] % 3 ? price : 'NA')),
  },
  uuid: {
    what: 'UUIDs as keys',
    columns: { id: '{ type: uuid, primary: true }' },
    edit: inColumn(ID, (id) => `${scrambled(id)}-e89b-42d3-a456-4266${scrambled(id + 1)}`),
  },
  json: {
    what: 'a JSON column',
    columns: { kind: 'json' },
    edit: inColumn(KIND, (kind, cells) => `"{""kind"":""${kind}"",""rank"":${cells[ID]}}"`),
  },
  composite: { what: 'a composite key', columns: { country: '{ type: char(2), primary: true }' } },
  pattern: { what: '`pattern`', columns: { name: "{ type: string(60), pattern: '\\p{Lu}[\\p{L} ]+\\d+.*' }" } },
  format: {
    what: '`format: email`',
    columns: { name: '{ type: string(60), format: email }' },
    edit: inColumn(NAME, (_, cells) => `user${cells[ID]}@example.com`),
  },
  bounds: {
    what: '`min` and `max`',
    columns: { price: "{ type: 'decimal(8,2)', min: 0, max: 100000 }", opened: '{ type: date, min: 1980-01-01 }' },
  },
  checks: { what: '`checks`', table: `checks: { priced: "price + 1 > 0 AND opened >= '1980-01-01'" }` },
  sorted: { what: '`sorted`', table: 'sorted: [id]' },
};

/** Each gives every row a fault. */
export const FAULTS = {
  digits: { what: 'a price with too many places in each', edit: inColumn(PRICE, (price) => `${price}9`) },
  choice: { what: 'a wrong enum value in each', edit: inColumn(KIND, () => 'hamlet') },
  orphan: { what: 'a missing parent in each', edit: inColumn(REGION_ID, (id) => id + 5000) },
};
