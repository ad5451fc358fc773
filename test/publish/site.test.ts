import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse as parseCsv } from 'csv-parse/sync';
import { expect, onTestFinished, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { meter } from '../../src/model/progress.ts';
import { asset, bundled, cli, copyOf, leaf, project, write } from '../support/project.ts';
import { BIG_INTEGERS, csv, exactNumbers, ODD_NAMES, oddNames } from '../support/published.ts';
import { runAction } from '../support/runner.ts';
import { NODES } from '../support/runtimes.ts';

const site = (root, output, ...args) => cli(['site', '--root', root, '--output', output, ...args]);

function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => statSync(join(folder, file)).isFile());
  return Object.fromEntries(files.sort().map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}

async function built(root, ...args) {
  const folder = join(project(), 'site');
  expect(await site(root, folder, ...args)).toMatchObject({ code: 0 });
  return { folder, files: contentsOf(folder) };
}

/** Eight families of tables, which all refer to one hub, to their head, and in a ring to each other. */
function manyTables() {
  const tables = Array.from({ length: 80 }, (_, index) => {
    const family = `family${'abcdefgh'[Math.floor(index / 10)]}`;
    const parents = ['hub', `${family}_0`, `${family}_${(index + 1) % 10}`];
    const columns = parents.map((parent, at) => [`ref${at}`, { type: 'integer', foreign: `${parent}.id` }]);
    return [`${family}_${index % 10}`, { columns: Object.fromEntries(columns) }];
  });
  return project(leaf({ hub: '', ...Object.fromEntries(tables) }));
}

test.each([
  ['the shop', () => 'fixtures/shop', 5],
  ['the Leaf reference', () => 'fixtures/leaf-reference', 16],
  ['odd names', () => project(oddNames()), ODD_NAMES.length],
  ['many tables', manyTables, 81],
])(
  '%s: each table has a page and one box in the diagram, and every link stays in the site',
  async (_, rootOf, tables) => {
    const { folder, files } = await built(rootOf());
    const names = Object.keys(files);
    expect(names.filter((name) => name.startsWith('tables/'))).toHaveLength(tables);
    expect(names.filter((name) => !/^[\w~./-]+$/.test(name) || /\bcon\./i.test(name))).toEqual([]);
    expect(files['diagram.html'].match(/data-box=/g)).toHaveLength(tables);
    for (const area of files['diagram.html'].split('<figure').slice(1))
      expect(area.match(/data-box=/g).length).toBeLessThanOrEqual(32);
    for (const page of names.filter((name) => name.endsWith('.html'))) {
      const targets = [...files[page].matchAll(/ (?:href|src)="(?!data:)([^"?#]+)/g)].map(([, path]) => path);
      expect(targets.filter((path) => path.startsWith('/') || !existsSync(join(folder, dirname(page), path)))).toEqual(
        [],
      );
      expect(files[page]).not.toMatch(/NaN|undefined|<img/);
    }
  },
);

test('names that differ only in case get files that differ otherwise too', async () => {
  const schema = { item: { path: 'a.csv' }, Item: { path: 'b.csv' } };
  const settings = 'rules: { schema/duplicate-name: warning }';
  const root = project({
    'schema.yaml': stringify(schema),
    'a.csv': 'a\n',
    'b.csv': 'b\n',
    'schemagate.yml': settings,
  });
  const pages = Object.keys((await built(root)).files).filter((name) => name.startsWith('tables/'));
  expect(new Set(pages.map((name) => name.toLowerCase())).size).toBe(2);
});

test('the downloads hold every value, in key order', async () => {
  const { files } = await built(project(exactNumbers()));
  expect(files['data/Big.json'].match(/(?<="id":)[^,]+/g)).toEqual(BIG_INTEGERS);
  const rows = [['id', 'note'], ...Array.from({ length: 5001 }, (_, id) => [String(id), `a "b",\n${id}`])];
  const large = (await built(project(asset({ id: 'integer', note: 'text' }, csv(...rows))))).files;
  expect(parseCsv(large['data/Item.csv'])).toEqual(rows);
  expect(JSON.parse(large['data/Item.json'])).toEqual(rows.slice(1).map(([id, note]) => ({ id: Number(id), note })));
});

test('a page has the rules, and a profile of each column', async () => {
  const columns = { size: { type: 'integer', min: 1 }, kind: { type: 'string', pattern: '[ab]' }, none: 'date' };
  const rows = [1, 1, 1, 2, 3, 4, 6, 8].map((size) => [size, size < 5 ? 'a' : '', '']);
  const { files } = await built(
    project(asset(columns, csv(Object.keys(columns), ...rows), { checks: { small: 'size < 9' } })),
  );
  const page = files['tables/Item.html'];
  expect(page).toContain('Rows in equal steps of the range: 3, 1, 1, 1, 0, 1, 0, 1"');
  const text = page.replace(/(<[^>]*>|\s)+/g, ' ');
  expect(text).toContain('At least “1”. 1 8 6 distinct · none empty');
  expect(text).toContain('Matches “[ab]”. a 6 1 distinct · 25% empty');
  expect(text).toContain('none date All empty');
  expect(text).toContain('Check size &lt; 9 small');
});

test('nothing of a table that is left out is published', async () => {
  const { files } = await built('fixtures/shop', 'Product');
  expect(Object.values(files).join()).not.toMatch(/Kitchen|Japan|Country\.html/);
});

test('a new site leaves no stale page, keeps what was put beside it, and follows no link', async () => {
  const { folder } = await built('fixtures/shop');
  const elsewhere = project({ 'users.html': 'mine' });
  rmSync(join(folder, 'tables'), { recursive: true });
  symlinkSync(elsewhere, join(folder, 'tables'));
  write(folder, { CNAME: 'example.com' });
  expect((await site('fixtures/shop', folder, 'users')).code).toBe(0);
  expect(contentsOf(folder)).toEqual({ ...(await built('fixtures/shop', 'users')).files, CNAME: 'example.com' });
  expect(contentsOf(elsewhere)).toEqual({ 'users.html': 'mine' });
});

test('it refuses a folder that is not its own, a file and a link, and takes an empty folder', async () => {
  const root = project({ 'docs/index.html': 'mine', file: 'mine' });
  const empty = project();
  symlinkSync(empty, join(root, 'link'));
  for (const [name, reason] of [
    ['docs', 'holds files that "site" did not write'],
    ['file', 'is a file'],
    ['link', 'is a symbolic link'],
    ['link/', 'is a symbolic link'],
  ])
    expect(await site('fixtures/shop', `${root}/${name}`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(reason),
    });
  expect((await site('fixtures/shop', `${root}/file/site`)).stderr).toContain('a part of its path is a file');
  expect(contentsOf(root)).toEqual({ 'docs/index.html': 'mine', file: 'mine' });
  expect((await site('fixtures/shop', empty)).code).toBe(0);
  expect(await cli(['site', '--root', 'fixtures/shop'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--output DIR'),
  });
});

test('errors leave the old site as it is, whatever fail-on says', async () => {
  const { folder, files } = await built('fixtures/shop');
  const result = await site(project(asset({ id: 'integer' }, 'id\nx\n')), folder, '--fail-on', 'never');
  expect(result).toEqual({
    code: 1,
    stdout: expect.stringContaining('[csv/integer]'),
    stderr: 'No site was made: fix the errors first.\n',
  });
  expect(contentsOf(folder)).toEqual(files);
});

test.each([20, 24])('on Node %i, Ctrl-C leaves the old site and no temporary file', async (node) => {
  const { folder, files } = await built('fixtures/shop');
  const interrupt = `const fs = require('node:fs');
    fs.appendFileSync = () => process.kill(process.pid, 'SIGINT');`;
  const preload = join(project({ 'interrupt.cjs': interrupt }), 'interrupt.cjs');
  const scratch = project();
  const args = [
    '-r',
    preload,
    resolve('dist/cli.js'),
    'site',
    'Country',
    '--root',
    'fixtures/shop',
    '--output',
    folder,
  ];
  expect(await once(spawn(NODES[node], args, { env: { TMPDIR: scratch } }), 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(scratch).filter((name) => name !== 'node-compile-cache')).toEqual([]);
  expect(contentsOf(folder)).toMatchObject(files);
  expect((await site('fixtures/shop', folder)).code).toBe(0);
  expect(contentsOf(folder)).toEqual(files);
});

test('it reports how far it has loaded and written the rows', async () => {
  const steps = new Set();
  meter.display = (task) => task && steps.add(`${task.label}: ${task.done} of ${task.size?.total}`);
  onTestFinished(() => void delete meter.display);
  await built(project(asset({ id: 'integer' }, csv(['id'], ...Array.from({ length: 6000 }, (_, id) => [id])))));
  expect([...steps]).toEqual(expect.arrayContaining(['Loading Item: 3000 of 6000', 'Writing the site: 5000 of 6000']));
});

test('neither a glob nor init takes the downloads of a site in the project for data', async () => {
  const root = project({ 'schema.yaml': 'Item: { path: "**/*.csv", columns: { id: integer } }', 'a.csv': 'id\n1\n' });
  expect((await site(root, join(root, 'public'))).code).toBe(0);
  expect((await cli(['check', '--root', root])).stdout).toContain('1 row in 1 CSV file: no findings');
  expect((await cli(['init', '--add', '--root', root])).stdout).toContain('has every file already');
});

test("the step of the manual's workflow writes the same site as the CLI", async () => {
  const [, workflow] = /```yaml\n(.*?)```/s.exec(readFileSync('docs/site.md', 'utf8'));
  const { steps } = parse(workflow).jobs.site;
  const inputsOf = (action) => steps.find(({ uses }) => uses.includes(action)).with;
  const workspace = copyOf('shop');
  const { code, summary } = await runAction(workspace, { inputs: inputsOf('schemagate'), event: 'push' });
  expect([code, summary]).toEqual([0, expect.stringContaining('Wrote a site of 5 tables and 10 rows')]);
  const output = project();
  expect((await bundled(['site', '--root', workspace, '--output', output])).code).toBe(0);
  expect(contentsOf(join(workspace, inputsOf('upload-pages-artifact').path))).toEqual(contentsOf(output));
});

test('check loads none of the site or the service', async () => {
  const probe = "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));";
  const env = { NODE_OPTIONS: `--require ${join(project({ 'probe.cjs': probe }), 'probe.cjs')}` };
  const { stderr } = await bundled(['check', '--root', 'fixtures/shop'], { env });
  expect(stderr).toContain('dist/chunks/core.js');
  expect(stderr.match(/(?<=dist\/)(chunks|vendor)\/.*(site|serve|store-|http|drawing).*/g)).toBeNull();
});
