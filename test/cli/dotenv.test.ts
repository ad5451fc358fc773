// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the syntax of .env files
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseDotenv } from '../../src/project/dotenv.ts';
import { bundled, cli, leaf, project } from '../support/project.ts';

const app = (files = {}) => project({ ...leaf({ posts: '' }), '.env': 'DB_CONNECTION=sqlite\n', ...files });
const OWN = 'storage/app/db/database.sqlite';

// As in vlucas/phpdotenv, except that a byte order mark or a fault in another variable stops nothing.
test.each([
  ['A=plain # a comment', 'plain'],
  ['A=pa#ss', 'pa'],
  ['export A="two words"  # a comment', 'two words'],
  ['A="a\\"b\\\\c\\$d#e"', 'a"b\\c$d#e'],
  ["A='a\\b${B}'", 'a\\b${B}'],
  ['A=pa$$word$B', 'pa$$word$B'],
  ['B=1\nA="${B}-${OUTER}-${NONE}"', '1-2-${NONE}'],
  ['\ufeff# first\r\nA=1\r\nA=2\r\n', '2'],
  ['KEY="line\nA=inside"\nA=', ''],
  ['NAME=My App\nA=1', '1'],
])('%j', (text, value) => {
  expect(parseDotenv('.env', text, { OUTER: '2' }).A).toBe(value);
});

test('a database variable that cannot be read is named, without its value', async () => {
  const { code, stderr } = await cli([
    'migrate',
    '--root',
    app({ '.env': 'DB_CONNECTION=sqlite\nDB_PASSWORD=top secret\n' }),
  ]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/\.env:2: DB_PASSWORD cannot be read/)]);
  expect(stderr).not.toContain('secret');
});

test("with nothing else, migrate takes the database of .env, says so once, and makes Leaf's folder for it", async () => {
  const root = app();
  expect(await cli(['status', '--root', root])).toMatchObject({ code: 1 });
  expect(existsSync(join(root, 'storage'))).toBe(false);
  const { code, stderr } = await bundled(['migrate', '--seed'], { cwd: join(root, 'app'), env: {} });
  expect([code, stderr]).toEqual([
    0,
    `Using the project in ${root}.\nUsing sqlite:${join(root, OWN)}, from ../.env.\n`,
  ]);
  expect(existsSync(join(root, OWN))).toBe(true);
});

test('.env adds no database to one that is named in another way', async () => {
  const root = app({
    ...leaf({ visits: 'connection: stats', bills: 'connection: pay-v2' }),
    '.env': 'DB_CONNECTION=sqlite\nSTATS_DB_DATABASE=s.sqlite\n',
  });
  const { code, stderr } = await cli(['migrate', '--root', root], { env: { DATABASE_URL: 'sqlite::memory:' } });
  expect([code, stderr]).toEqual([2, expect.stringContaining('set PAY_V2_DATABASE_URL and STATS_DATABASE_URL.')]);
  expect(await cli(['migrate', 'visits', '--root', root, '--connection', 'stats=sqlite::memory:'])).toMatchObject({
    code: 0,
    stderr: '',
  });
  expect(existsSync(join(root, 'storage'))).toBe(false);
  expect(await cli(['migrate', '--root', root, '--connection', 'pay-v2=sqlite::memory:'])).toMatchObject({ code: 0 });
  expect(existsSync(join(root, 's.sqlite'))).toBe(true);
});

test('--dotenv names another file, and a forgotten variable does not replace its database in silence', async () => {
  const root = app({ 'deploy/staging.env': 'DATABASE_URL=sqlite:staging.sqlite\n' });
  const args = ['migrate', '--root', root, '--dotenv', join(root, 'deploy/staging.env')];
  const forgotten = await cli(args, { env: { DATABASE_URL: `sqlite:${join(root, 'live.sqlite')}` } });
  expect([forgotten.code, forgotten.stderr]).toEqual([
    2,
    expect.stringMatching(/staging.sqlite, but the environment names .*live/),
  ]);
  expect(await cli(args)).toMatchObject({ code: 0 });
  expect(['deploy/staging.sqlite', 'live.sqlite', OWN].map((file) => existsSync(join(root, file)))).toEqual([
    true,
    false,
    false,
  ]);
  expect((await cli(['status', '--root', root, '--dotenv', 'nowhere'])).stderr).toBe('There is no file nowhere.\n');
});

test.each(['utf16le', 'latin1'])('a file in %s names no database by guesswork', async (encoding) => {
  const root = app({ '.env': Buffer.from('DB_CONNECTION=sqlite\nDB_DATABASE=données.sqlite\n', encoding) });
  expect(await cli(['migrate', '--root', root])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is not UTF-8'),
  });
});
