// The projects that the benchmark runs on. Each has the same bytes on every run.
import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';

const NAMES = ['Alder', 'Brückenau', 'Cedar Falls', 'Dunmore', 'Élancourt', 'Fairview', 'Glenrock', 'Holm'];
const KINDS = ['city', 'town', 'village', 'farm'];
const WORDS = 'the quiet harbour of a northern town where café owners trade stories über long winter evenings'.split(
  ' ',
);
const REGIONS = 5000;

let state = 1;
const below = (n) => {
  state = (state * 48271) % 2147483647;
  return state % n;
};
const two = (n) => String(n).padStart(2, '0');
const letter = () => String.fromCharCode(65 + below(26));
const day = () => `${1980 + below(45)}-${two(1 + below(12))}-${two(1 + below(28))}`;
const degrees = (limit) => (below(2e6 * limit) / 1e6 - limit).toFixed(6);
const words = (count) => Array.from({ length: count }, () => WORDS[below(WORDS.length)]).join(' ');

function write(root, path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

function writeCsv(root, name, header, rows, row, { lineEnd = '\n', encoding = 'utf8', mark = '' } = {}) {
  write(root, `assets/${name}.csv`, Buffer.from(mark + header + lineEnd, encoding));
  const file = openSync(join(root, `assets/${name}.csv`), 'a');
  for (let first = 1; first <= rows; first += 10000) {
    const lines = Array.from({ length: Math.min(10000, rows - first + 1) }, (_, i) => row(first + i) + lineEnd);
    writeSync(file, Buffer.from(lines.join(''), encoding));
  }
  closeSync(file);
}

function place(id) {
  const name = `${NAMES[below(NAMES.length)]} ${below(10000)}`;
  return [
    id,
    id % 10 === 0 ? `"${name}, ""Old"""` : name,
    letter() + letter(),
    `${degrees(90)} ${degrees(180)}`,
    `${below(100000)}.${two(below(100))}`,
    day(),
    `${day()} ${two(below(24))}:${two(below(60))}:${two(below(60))}`,
    KINDS[below(KINDS.length)],
    1 + below(REGIONS),
  ];
}

const PLACE_COLUMNS = {
  id: '{ type: integer, primary: true }',
  name: 'string(60)',
  country: 'char(2)',
  position: 'point',
  price: 'decimal(8,2)',
  opened: 'date',
  checked_at: 'datetime',
  kind: '{ type: enum, values: [city, town, village, farm] }',
  region_id: 'integer',
};

/**
 * Every type that AssetsAPI has much use for, an integer key and a foreign key. `edit` may change each row's cells.
 * `form` may have other `columns`, more YAML for the `table`, `settings`, and how the file is saved.
 */
export function makePlaces(root, rows, edit = (cells) => cells, form = {}) {
  const { columns = {}, table = '', settings, delimiter = ',' } = form;
  const declared = Object.entries({ ...PLACE_COLUMNS, ...columns }).map(([name, type]) => `    ${name}: ${type}`);
  if (settings) write(root, 'schemagate.yml', settings);
  state = 1;
  write(
    root,
    '.assetsapi/schema.yaml',
    `version: "1.0"
detect_relations: true
Region:
  columns:
    id: { type: integer, primary: true }
    name: string(40)
Place:
  columns:
${declared.join('\n')}
  ${table}
`,
  );
  writeCsv(root, 'Region', 'id,name', REGIONS, (id) => `${id},Region ${id}`);
  const header = Object.keys(PLACE_COLUMNS).join(delimiter);
  writeCsv(root, 'Place', header, rows, (id) => edit(place(id)).join(delimiter), form);
}

/** Mostly text, some of it over several lines, with string keys in no order. */
export function makeArticles(root, rows) {
  state = 1;
  write(
    root,
    '.assetsapi/schema.yaml',
    `Author:
  columns:
    handle: { type: string(40), primary: true }
Article:
  columns:
    slug: { type: string(80), primary: true }
    title: string(120)
    body: text
    author: string(40)
  relations:
    Author: { local: author, foreign: handle }
`,
  );
  writeCsv(root, 'Author', 'handle', REGIONS, (id) => `writer-${id}`);
  writeCsv(root, 'Article', 'slug,title,body,author', rows, (id) => {
    const body = `"${words(12)}, ""${words(2)}""${id % 5 === 0 ? '\n' : ' '}${words(14)}"`;
    return `${words(3).replaceAll(' ', '-')}-${id.toString(36)},${words(6)},${body},writer-${1 + below(REGIONS)}`;
  });
}

/** The rows of the largest files of PokeAPI's data/v2/csv, roughly. The others shrink from there to a handful. */
const LARGEST_FILES = [120_000, 110_000, 48_000, 31_000, 25_000, 20_000, 12_000, 10_000];

/** 180 files in the shape of PokeAPI's: things with an id, links between them, and their names in many languages. */
export function makeManyFiles(root) {
  state = 1;
  const sizeOf = (nth) => LARGEST_FILES[nth] ?? Math.ceil(8000 * 0.93 ** (nth - 8) + (180 - nth) / 2 + 5);
  const reference = (column, parent) => `    ${parent}: { local: ${column}, foreign: id }\n`;
  let schema = '';
  for (let nth = 0; nth < 180; nth++) {
    const [rows, group] = [sizeOf(nth), Math.floor(nth / 3)];
    const [things, parents] = [`things${group}`, sizeOf(group * 3)];
    const key = (column) => `    ${column}: { type: integer, primary: true }\n`;
    if (nth % 3 === 0) {
      schema += `${things}:\n  columns:\n${key('id')}    identifier: string(40)\n    rank: integer\n    is_main: boolean\n`;
      const thing = (id) => `${id},${words(1)}-${id},${id % 9 ? below(500) : ''},${below(2)}`;
      writeCsv(root, things, 'id,identifier,rank,is_main', rows, thing);
      continue;
    }
    const [name, type, cell] =
      nth % 3 === 1 ? ['links', 'integer', () => below(100)] : ['names', 'text', () => words(3)];
    schema += `${name}${group}:\n  columns:\n${key('thing_id')}${key('slot')}    value: ${type}\n`;
    schema += `  relations:\n${reference('thing_id', things)}`;
    const row = (id) => `${1 + (Math.floor(id / 12) % parents)},${id % 12},${cell()}`;
    writeCsv(root, `${name}${group}`, 'thing_id,slot,value', rows, row);
  }
  write(root, '.assetsapi/schema.yaml', schema);
}

/** Leaf tables about the size of a real app's, each with a relationship and some with seeds. */
export function makeTables(root, tables) {
  for (let index = 0; index < tables; index++) {
    const seeds = "seeds:\n  count: 5\n  data:\n    name: '@faker.name'\n    email: '@faker.unique.safeEmail'\n";
    write(
      root,
      `app/database/t${index}s.yml`,
      `columns:
  name: string
  email:
    type: string
    unique: true
  notes:
    type: text
    nullable: true
  verified_at:
    type: timestamp
    nullable: true
  status:
    type: enum
    default: active
    values:
      - active
      - archived
relationships:
  - T${Math.max(index - 1, 0)}
${index % 5 === 0 ? seeds : ''}`,
    );
  }
}

export function makeSeeds(root, rows) {
  const data = "name: '@faker.name', email: '@faker.unique.safeEmail', password: '@hash:secret'";
  write(
    root,
    'app/database/users.yml',
    `columns: { name: string, email: { type: string, unique: true }, password: string }\nseeds: { count: ${rows}, data: { ${data} } }\n`,
  );
}
