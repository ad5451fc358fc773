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

function writeCsv(root, name, header, rows, row) {
  write(root, `assets/${name}.csv`, `${header}\n`);
  const file = openSync(join(root, `assets/${name}.csv`), 'a');
  for (let first = 1; first <= rows; first += 10000) {
    writeSync(
      file,
      Array.from({ length: Math.min(10000, rows - first + 1) }, (_, i) => `${row(first + i)}\n`).join(''),
    );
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

/** Every type that AssetsAPI has much use for, an integer key and a foreign key. `edit` may change each row's cells. */
export function makePlaces(root, rows, edit = (cells) => cells) {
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
    id: { type: integer, primary: true }
    name: string(60)
    country: char(2)
    position: point
    price: decimal(8,2)
    opened: date
    checked_at: datetime
    kind: { type: enum, values: [city, town, village, farm] }
    region_id: integer
`,
  );
  writeCsv(root, 'Region', 'id,name', REGIONS, (id) => `${id},Region ${id}`);
  writeCsv(root, 'Place', 'id,name,country,position,price,opened,checked_at,kind,region_id', rows, (id) =>
    edit(place(id)).join(),
  );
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
