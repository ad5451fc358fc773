// Measures the built bundle beside its peers, and prints docs/benchmarks.md's tables.
// Usage: npm run bench [-- NAME...]
// LEAF_APP names a real Leaf app, and POKEAPI a copy of PokeAPI's data/v2/csv, to use in place of generated ones.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { reportBlocking } from './blocking.js';
import { reportIdle } from './idle.js';
import { measure, WITH_MEMORY } from './measure.js';
import { makeArticles, makeManyFiles, makePlaces, makeSeeds, makeTables } from './projects.js';
import { reportServe } from './serve.js';
import { HEADER, report } from './table.js';
import { FAULTS, VARIANTS } from './variants.js';

const NODE = 'test/runtimes/node_modules/node24/bin/node';
const POSTGRES = process.env.TEST_POSTGRES_URL ?? 'postgres://postgres@127.0.0.1:5432/postgres';
const MILLION = 1_000_000;

const scratch = mkdtempSync(join(tmpdir(), 'schemagate-bench-'));
function made(name, make, ...args) {
  if (!existsSync(join(scratch, name))) make(join(scratch, name), ...args);
  return join(scratch, name);
}

const ours = (root, ...args) => ({ command: [NODE, ...WITH_MEMORY, 'dist/cli.js', ...args, '--root', root] });
const duckdb = (project, root) => ({ command: [NODE, ...WITH_MEMORY, 'bench/duckdb.js', project, root] });
const places = (rows = MILLION) => made(`places${rows}`, makePlaces, rows);

const SMALL = { megabytes: 150 };

/** Measures `check` on each of these changes to the places, beside the file as it is. */
function checkVariants(variants, rows, peerName, code) {
  for (const [name, variant] of variants) {
    const { what, ratio = 3 } = variant;
    const root = made(name, makePlaces, rows, variant.edit, variant);
    const samples = measure(rows < MILLION ? 5 : 3, { ...ours(root), code }, ours(places(rows)));
    report(`\`check\`, ${rows.toLocaleString('en')} places, ${what}`, samples, peerName, { ratio, ...SMALL });
    rmSync(root, { recursive: true });
  }
}

/** A repository whose last commit has the places. `edit` may change each row's cells. */
function committedPlaces(name, edit) {
  return made(name, (root) => {
    makePlaces(root, MILLION, edit);
    execSync('git init -q && git add . && git -c user.name=Bench -c user.email=bench@example.com commit -qm Base', {
      cwd: root,
    });
  });
}

const diffOf = (root) => ours(root, 'diff', '--base', 'HEAD');
const gitDiffOf = (root) => ({ command: ['git', '-C', root, 'diff', '--stat'] });
const inTwoRows = (cells) => (cells[0] === 1000 || cells[0] === 900_000 ? cells.with(4, '1.00') : cells);

const BENCHMARKS = {
  places() {
    const samples = measure(9, ours(places()), duckdb('places', places()));
    report('`check`, 1,000,000 places', samples, 'DuckDB', { ratio: 0.5, ...SMALL });
  },
  articles() {
    const root = made('articles', makeArticles, 400_000);
    report('`check`, 400,000 articles', measure(5, ours(root), duckdb('articles', root)), 'DuckDB', SMALL);
  },
  scale() {
    const samples = measure(3, ours(places(10 * MILLION)), ours(places()));
    report('`check`, 10,000,000 places', samples, 'a tenth of the rows', { ratio: 11, ...SMALL });
    rmSync(places(10 * MILLION), { recursive: true });
  },
  variants: () => checkVariants(Object.entries(VARIANTS), 300_000, 'the plain file', 0),
  faults: () => checkVariants(Object.entries(FAULTS), MILLION, 'the clean file', 1),
  files() {
    const { POKEAPI } = process.env;
    const root = made('files', (folder) => {
      if (!POKEAPI) return makeManyFiles(folder);
      cpSync(POKEAPI, folder, { recursive: true });
      return spawnSync(NODE, ['dist/cli.js', 'init', '--root', folder], { stdio: 'ignore' });
    });
    // The real files have a few faults. Any other failure exits with 2.
    const code = Math.min(spawnSync(NODE, ['dist/cli.js', 'check', '--root', root], { stdio: 'ignore' }).status, 1);
    const what = `\`check\`, ${POKEAPI ? "PokeAPI's 180 files" : "180 files in the shape of PokeAPI's"}`;
    report(what, measure(5, { ...ours(root), code }, duckdb('files', root)), 'DuckDB, only reading them', SMALL);
  },
  leaf() {
    const app = { command: [NODE, 'dist/cli.js', '--root', process.env.LEAF_APP ?? made('app', makeTables, 28)] };
    const what = `\`check\`, ${process.env.LEAF_APP ? 'a real Leaf app' : '28 Leaf tables'}`;
    report(what, measure(41, app, { command: [NODE, '-e', '0'] }), '`node -e 0`', { ratio: 3.5 });
    const [many, few] = [2000, 200].map((tables) => ours(made(`tables${tables}`, makeTables, tables)));
    report('`check`, 2,000 Leaf tables', measure(3, many, few), '200 tables', { ratio: 10 });
  },
  diff() {
    const root = committedPlaces('diff');
    makePlaces(root, MILLION, inTwoRows);
    const samples = measure(5, diffOf(root), gitDiffOf(root));
    report('`diff`, 1,000,000 places, two rows changed', samples, '`git diff --stat`', { ratio: 1 });

    const besideCheck = (what) =>
      report(`\`diff\`, 1,000,000 places, ${what}`, measure(3, diffOf(root), ours(root)), '`check`', { ratio: 5 });
    makePlaces(root, MILLION, (cells) => cells.with(4, (Number(cells[4]) + 1).toFixed(2)));
    besideCheck('every row changed');
    const [header, ...rows] = readFileSync(join(places(), 'assets/Place.csv'), 'utf8').trimEnd().split('\n');
    const byName = rows.map((row) => [row.slice(row.indexOf(',')), row]).sort(([a], [b]) => (a < b ? -1 : 1));
    writeFileSync(join(root, 'assets/Place.csv'), `${[header, ...byName.map(([, row]) => row)].join('\n')}\n`);
    besideCheck('sorted anew');
  },
  findings() {
    const withFaults = (cells) => (cells[0] % 10_000 === 7 ? cells.with(7, 'hamlet') : cells);
    const root = committedPlaces('findings', withFaults);
    makePlaces(root, MILLION, (cells) => inTwoRows(withFaults(cells)));
    const samples = measure(3, { ...diffOf(root), code: 1 }, gitDiffOf(root));
    report('`diff`, 1,000,000 places, two rows changed, 100 old faults', samples, '`git diff --stat`', { ratio: 1 });
  },
  load() {
    const database = `schemagate_bench_${process.pid}`;
    const url = new URL(database, POSTGRES).href;
    const psql = (address, ...commands) => [
      'psql',
      '-q',
      '-v',
      'ON_ERROR_STOP=1',
      address,
      ...commands.flatMap((sql) => ['-c', sql]),
    ];
    const run = ([file, ...args]) => execFileSync(file, args, { stdio: 'ignore' });
    const fresh = () =>
      run(psql(POSTGRES, `DROP DATABASE IF EXISTS ${database}`, `CREATE DATABASE ${database}`, 'CHECKPOINT'));
    // psql gets the same tables, empty, and a file with the points already in PostgreSQL's spelling.
    const empty = () => {
      fresh();
      run([NODE, 'dist/cli.js', 'migrate', '--root', made('empty', makePlaces, 0), '--database', url]);
      run(psql(url, 'DELETE FROM "Region"'));
    };
    const native = made('native', makePlaces, MILLION, (cells) =>
      cells.with(3, `"(${cells[3].split(' ').reverse()})"`),
    );
    const copies = ['Region', 'Place'].map(
      (table) => `\\copy "${table}" FROM '${native}/assets/${table}.csv' CSV HEADER`,
    );
    try {
      const jobs = [
        { ...ours(places(), 'migrate', '--database', url), before: fresh },
        { command: psql(url, ...copies), before: empty },
      ];
      report(
        '`migrate`, 1,000,000 places into PostgreSQL',
        measure(3, ...jobs),
        '`psql \\copy`',
        { ratio: 2 },
        { hasServer: true },
      );
    } finally {
      run(psql(POSTGRES, `DROP DATABASE IF EXISTS ${database}`));
    }
  },
  seed() {
    const root = made('seeds', makeSeeds, 100_000);
    const file = join(root, 'seeds.sqlite');
    const job = {
      ...ours(root, 'migrate', '--seed', '--database', `sqlite:${file}`),
      before: () => rmSync(file, { force: true }),
    };
    report('`migrate --seed`, 100,000 users into SQLite', measure(3, job), '', { seconds: 10 });
  },
  idle: () => reportIdle(NODE, join(scratch, 'idle')),
  serve: () => reportServe(NODE, join(scratch, 'serve')),
  blocking: () => reportBlocking(NODE, join(scratch, 'blocking')),
};

/** The benchmarks of a run that names none. `blocking` takes minutes. */
const USUAL = Object.keys(BENCHMARKS).filter((name) => name !== 'blocking');

for (const [name, variant] of Object.entries(VARIANTS))
  BENCHMARKS[name] = () => checkVariants([[name, variant]], 300_000, 'the plain file', 0);

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : USUAL;
  const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
  if (unknown) throw new Error(`There is no benchmark ${unknown}. There are: ${Object.keys(BENCHMARKS).join(', ')}.`);
  for (const folder of ['bench', 'test/runtimes'])
    if (!existsSync(join(folder, 'node_modules'))) execSync('npm ci', { cwd: folder, stdio: 'inherit' });
  const version = execFileSync(NODE, ['--version']).toString().trim();
  console.log(`Measured with Node ${version} on ${cpus().length} cores of ${cpus()[0].model}.\n`);
  if (names.some((name) => !['idle', 'serve', 'blocking'].includes(name))) console.log(HEADER);
  for (const name of names) await BENCHMARKS[name]();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
