import { stringify } from 'yaml';
import { EDGE_VALUES } from './edge-values.ts';

/** The same seed always gives the same choices. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = (Math.abs(seed) % 2147483646) + 1;
    for (let turn = 0; turn < 3; turn++) this.below(2);
  }

  below(limit: number) {
    this.state = (this.state * 48271) % 2147483647;
    return Math.floor((this.state / 2147483647) * limit);
  }

  oneIn = (chances: number) => this.below(chances) === 0;
  pick = <T>(items: readonly T[]) => items[this.below(items.length)];
}

// In a spelling, # is any digit, % any but 0, and a letter in braces is a part of a date.
const WHOLE = [
  '#',
  '%##',
  '-%#',
  '000###',
  '+%#',
  '%#.0',
  '%#.000',
  '%,###',
  '%.###',
  '% ###',
  "%'###",
  '%,###,###',
  '%.#e#',
  '−%#',
  ' %# ',
  '21474836##',
];
const FRACTIONS = [
  '%#.##',
  '#.###',
  '-#.#0',
  '%#,##',
  '%.###',
  '%,###',
  '%.###,##',
  '%,###.##',
  '%,##,###.#',
  '.##',
  '%.',
  '%.##E+0#',
  '%\u00a0###,#',
];
const FLOATS = [
  '0.#################',
  '%.###############',
  '%.##e-0#',
  '%.#e-4#',
  '#.#e38',
  '0.00000##',
  '-0.0#',
  '%#################',
];
const DAYS = [
  '{Y}-{M}-{D}',
  '{D}.{M}.{Y}',
  '{M}/{D}/{Y}',
  '{m}/{d}/{Y}',
  '{d}-{m}-{Y}',
  '{Y}/{M}/{D}',
  '{Y}{M}{D}',
  '{d} Feb {Y}',
  'April {d}th, {Y}',
  '{M}/{M}/{Y}',
  '{Y}-02-{D}',
];
const CLOCKS = [
  '{H}:{I}:{I}',
  '{H}:{I}',
  '{H}:{I}:{I}.##',
  '{H}:{I}:{I},#00',
  '{m}:{I} PM',
  '{M}:{I}:{I} a.m.',
  '00:00:00',
  '{H}:{I}:{I}Z',
  '{H}:{I}:{I}+02:00',
  '{H}:{I}-0#30',
  '{H}:{I}:{I}+00:00',
];
const MOMENTS = DAYS.flatMap((day) => CLOCKS.flatMap((clock) => [`${day} ${clock}`, `${day}T${clock}`]));
const POINTS = ['#.## %#.#', '-%#.#0 1##.##', '%#,# -%,##', '90 18#', '0.000000# #', '%.################ #', '%e-# #'];
const TEXTS = [
  'a#',
  'A#',
  'a# ',
  ' a#',
  'é#',
  '😀#',
  'a"#',
  'a,#',
  'a, b;#',
  'a\n#',
  'a\r\n#',
  'a,1,b,2,c\na,1,b,2,#',
  'a\t#',
  'a-#-b',
  '#',
  'a#@b.cd',
  'http://a#.bc',
  '\u00a0#',
  'c0',
];

const NUMBER_BOUNDS = [{}, {}, { min: 5 }, { max: 57 }, { min: -12, max: 1234 }];
const DAY_BOUNDS = [{}, {}, { min: '1999-06-15' }, { min: '1971-02-28', max: '2024-11-03' }];
const TEXT_RULES = [
  {},
  {},
  {},
  { pattern: '[a-z][0-4]' },
  { minLength: 3 },
  { format: 'slug' },
  { format: 'email' },
  { format: 'url' },
  { separator: '-' },
];

/** A type, how its cells may be spelt, and the rules that it may have. */
export const KINDS: [type: string | object, spellings: string[], rules: object[]][] = [
  ['integer', WHOLE, NUMBER_BOUNDS],
  [{ type: 'integer(8)', unsigned: true }, [...WHOLE, '92233720368547758##'], [{}]],
  ['decimal(6,2)', [...WHOLE, ...FRACTIONS], [...NUMBER_BOUNDS, { min: 0.05, max: 45.5 }]],
  ['float', [...FRACTIONS, ...FLOATS], NUMBER_BOUNDS],
  ['double', [...FRACTIONS, ...FLOATS], NUMBER_BOUNDS],
  ['double(18,2)', [...FRACTIONS, ...FLOATS, '999999999999999#.9#'], [{}]],
  ['date', [...DAYS, ...DAYS.map((day) => `${day} 00:0#`), '{Y}-{M}-{D} 00:00:00'], DAY_BOUNDS],
  ['datetime', MOMENTS, DAY_BOUNDS],
  ['datetime(1)', MOMENTS, DAY_BOUNDS],
  ['timestamp', MOMENTS, DAY_BOUNDS],
  ['time', CLOCKS, [{}, { min: '08:30:00', max: '17:15:00' }]],
  ['point', POINTS, [{}]],
  ['string(4)', TEXTS, TEXT_RULES],
  ['char(3)', TEXTS, TEXT_RULES],
  ['text', TEXTS, TEXT_RULES],
  [{ type: 'enum', values: ['a1', 'a2', 'A1', 'é3', 'a,4', 'a"5', '6'] }, TEXTS, [{}]],
  ['set(a,1,2)', ['a,#', '#,a', '#', 'a, #'], [{}]],
  ['boolean', ['#', 'true', 'No', 'T', ' off'], [{}]],
  ['uuid', ['0000000#-aaaa-0000-0000-00000000000#', '0000000#-AAAA-0000-0000-00000000000#'], [{}]],
  ['json', ['#', '[#,#]', '{"a":#}', '0#'], [{}]],
];

const ODD_CELLS = [
  '',
  '',
  ' ',
  'NA',
  '0',
  'x',
  ...EDGE_VALUES.flatMap(([, values]) => values.filter(({ length }) => length < 70)),
];
const NOISE = ['"', '""', ',', ';', '\n', '\r', '\r\n', ' ', '\t', '\0', '\n\n', ',,', '\ufeff'];

/** With a small `oddity`, more of the parts are at or beyond their limits. */
export function spell(spelling: string, dice: Dice, oddity: number) {
  const part = (least, most, width) =>
    String(
      dice.oneIn(oddity) ? dice.pick([0, most, most + 1, most + 2, most + 3]) : least + dice.below(most - least + 1),
    ).padStart(width, '0');
  const parts = {
    '#': () => dice.pick([0, 9, dice.below(10), dice.below(10)]),
    '%': () => 1 + dice.below(9),
    '{Y}': () =>
      dice.oneIn(oddity) ? dice.pick(['0000', '0001', '1900', '1970', '2000', '2038', '9999']) : 1965 + dice.below(80),
    '{M}': () => part(1, 12, 2),
    '{m}': () => part(1, 12, 1),
    '{D}': () => part(1, 29, 2),
    '{d}': () => part(1, 29, 1),
    '{H}': () => part(0, 23, 2),
    '{I}': () => part(0, 59, 2),
  };
  return spelling.replace(/[#%]|\{\w\}/g, (token) => parts[token]());
}

const CHECKS = ['c0 IS NOT NULL OR id % 7 > 0', 'c0 IS DISTINCT FROM again', 'c0 <= again', 'id / 3 + 0.5 < 100'];

/** A table of a few random columns, with an id before them, and after them a column that repeats the first. */
export function randomTable(dice: Dice, kind = dice.pick(KINDS)) {
  const kinds = [kind, ...Array.from({ length: dice.below(3) }, () => dice.pick(KINDS))];
  const declared = kinds.map(([type]) => (typeof type === 'string' ? { type } : type));
  const roles = kinds.map(() => dice.pick([{}, {}, { notnull: true }, { unique: true }]));
  const own = kinds.map(([, , rules], nth) => [`c${nth}`, { ...declared[nth], ...dice.pick(rules), ...roles[nth] }]);
  const id = dice.pick([{ primary: true }, { primary: true }, { primary: true, autoincrement: true }, {}]);
  const columns = { id: { type: 'integer', ...id }, ...Object.fromEntries(own), again: declared[0] };
  const pair = { pair: { fields: ['c0', 'id'], type: 'unique' } };
  const extra = dice.pick([
    {},
    {},
    { checks: { rule: dice.pick(CHECKS) } },
    { sorted: [dice.pick(['c0', 'id', 'c0 DESC'])] },
    { indexes: { pair: { fields: ['c0', 'again'], type: 'unique' } } },
    { indexes: pair, relations: { Item: { local: ['again', 'id'], foreign: ['c0', 'id'] } } },
    { indexes: { one: { fields: ['c0'], type: 'unique' } }, relations: { Item: { local: 'again', foreign: 'c0' } } },
  ]);

  const oddity = dice.pick([4, 30, 1000]);
  const makers = kinds.map(([, spellings]) => {
    const [usual, rare] = [dice.pick(spellings), dice.pick(spellings)];
    const rarity = dice.pick([2, 40, 400, 1e6]);
    return () =>
      dice.oneIn(oddity * 5) ? dice.pick(ODD_CELLS) : spell(dice.oneIn(rarity) ? rare : usual, dice, oddity);
  });
  const row = (number: number) => {
    const cells = makers.map((make) => make());
    return [String(number), ...cells, dice.oneIn(2) ? cells[0] : makers[0]()];
  };
  return { schema: { columns, ...extra }, header: Object.keys(columns), row };
}

/** How a file is saved, and the settings that go with it. */
export function randomForm(dice: Dice) {
  const settings = dice.pick([
    {},
    {},
    {},
    {},
    { decimal: ',' },
    { decimal: '.', dateOrder: 'mdy' },
    { dateOrder: 'dmy' },
    { nulls: ['NA', '0', '100', 'a1'] },
    { nulls: ['a"1'] },
    { quote: 'none' },
    { quote: '"' },
  ]);
  return {
    settings,
    delimiter: dice.pick([',', ',', ';', '\t', '|']),
    lineEnd: dice.pick(['\n', '\n', '\n', '\r\n', '\r\n', '\r', '\r\r\n']),
    quotesAll: dice.oneIn(5),
    padding: dice.oneIn(8) ? ' ' : '',
    emptyColumns: dice.oneIn(8) ? 2 : 0,
    encoding: dice.pick(['utf8', 'utf8', 'utf8', 'utf8', 'mark', 'latin1', 'utf16le']),
    endsLastLine: !dice.oneIn(4),
  };
}

export function lineOf(cells: string[], { delimiter, quotesAll, padding, emptyColumns }) {
  const written = cells.map((cell) =>
    quotesAll || cell.includes(delimiter) || /["\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell,
  );
  return written.join(delimiter + padding) + delimiter.repeat(emptyColumns);
}

/** Now and then a line gets a stray character, is cut short, or is the header or a conflict marker. */
export function damaged(lines: string[], dice: Dice, rarity: number) {
  return lines.map((line, nth) => {
    if (nth === 0 || !dice.oneIn(rarity)) return line;
    const at = dice.below(line.length + 1);
    const noisy = [...line].toSpliced(at, 0, dice.pick(NOISE)).join('');
    return dice.oneIn(200)
      ? '<<<<<<< HEAD'
      : dice.pick([noisy, noisy, noisy, [...line].slice(0, at).join(''), lines[0]]);
  });
}

export function filesOf(schema: object, lines: string[], { settings, lineEnd, encoding, endsLastLine }) {
  const text = lines.join(lineEnd) + (endsLastLine ? lineEnd : '');
  const saved = {
    utf8: () => text,
    mark: () => `\ufeff${text}`,
    latin1: () => Buffer.from(text.replace(/[^\0-\xff]/gu, '?'), 'latin1'),
    utf16le: () => Buffer.from(`\ufeff${text}`, 'utf16le'),
  };
  return {
    'schema.yaml': stringify({ Item: schema }, { aliasDuplicateObjects: false }),
    'schemagate.yml': stringify({ csv: settings }),
    'assets/Item.csv': saved[encoding](),
  };
}
