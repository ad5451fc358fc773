import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseArguments } from '../../src/cli/arguments.ts';
import { COMMAND_NAMES } from '../../src/commands/commands.ts';
import { RULE_IDS } from '../../src/model/rules.ts';
import { commit, git, repository } from '../support/git.ts';
import { asset, bundled, cli, cliJson, copyOf, leaf, project, write } from '../support/project.ts';

const from = (folder, ...args) => bundled(args, { cwd: folder });

describe('from a subfolder', () => {
  test.each(['assets', '.assetsapi', 'app/database'])('check finds the project above %s', async (folder) => {
    const root = copyOf('shop');
    expect((await from(join(root, folder))).checked).toEqual((await from(root)).checked);
  });

  test('text has paths from there, and JSON from the project', async () => {
    const folder = join(project(asset({ id: 'integer' }, 'id\nx\n')), 'assets');
    expect((await from(folder, '--format', 'text')).stdout).toMatch(/^Item.csv:2:1/);
    expect((await from(folder)).findings).toMatchObject([{ file: 'assets/Item.csv' }]);
  });

  test('new writes beside the other schemas, also in an app that has none yet', async () => {
    for (const files of [leaf({ users: '' }), { leaf: '', 'composer.json': '{}', 'app/database/.gitkeep': '' }]) {
      const root = project(files);
      await from(join(root, 'app/database'), 'new', 'posts');
      expect(existsSync(join(root, 'app/database/posts.yml'))).toBe(true);
    }
  });

  test("the search passes another tool's schema.yml, ends with the repository, and is not made for --root or init", async () => {
    const root = project({
      ...leaf({ users: '' }),
      'api/schema.yml': 'openapi: 3.1.0',
      'inner/.git/HEAD': '',
      'data/a.csv': 'id\n1\n',
    });
    expect(await from(join(root, 'api'))).toMatchObject({ code: 0, checked: { tables: 1 } });
    expect(await from(join(root, 'inner'))).toMatchObject({ code: 2 });
    expect(await from(join(root, 'api'), '--root', '.')).toMatchObject({ code: 2 });
    await from(join(root, 'data'), 'init');
    expect(existsSync(join(root, 'data/.assetsapi/schema.yaml'))).toBe(true);
  });
});

describe('operands', () => {
  const files = {
    ...asset({ id: 'integer' }, 'id\nx\n'),
    ...leaf({ users: '', posts: 'colour: red', broken: '[' }),
    'notes.csv': '',
  };

  test.each([
    ['assets/Item.csv', 1, ['csv/integer']],
    ['./schema.yaml', 1, ['csv/integer']],
    ['app/database/posts.yml', 1, ['leaf/ignored-key']],
    ['posts.yml', 1, ['leaf/ignored-key']],
    ['app/', 2, ['leaf/ignored-key']],
    ['app/database/broken.yml', 0, []],
    ['.', 3, ['leaf/ignored-key', 'csv/integer']],
  ])('%s selects its tables', async (operand, tables, rules) => {
    const { checked, findings } = await cliJson(
      ['check', '--root', project(files), operand].map((arg, _, args) => (arg === '.' ? args[2] : arg)),
    );
    expect([checked.tables, findings.map(({ rule }) => rule)]).toEqual([tables, ['yaml/syntax', ...rules]]);
  });

  test.each([
    ['notes.csv', 'belongs to no table'],
    ['assets/Itme.csv', 'There is no table or file'],
    ['/', 'outside the project'],
  ])('%s is an error, and not the whole project', async (operand, message) => {
    expect(await cli(['check', '--root', project(files), operand])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test('a bare word is never a folder', async () => {
    expect((await from(project(leaf({ users: '' })), 'check', 'app')).stderr).toContain('There is no table "app"');
  });

  test('a path counts from the working folder, and leads to its project', async () => {
    const root = project(files);
    expect((await from(join(root, 'assets'), 'check', 'Item.csv')).checked.files).toBe(1);
    const outer = project({
      '.git/HEAD': '',
      'data/schema.yaml': files['schema.yaml'],
      'data/assets/Item.csv': 'id\n1\n',
    });
    expect(await from(outer, 'check', 'data/assets/Item.csv')).toMatchObject({ code: 0, checked: { rows: 1 } });
  });
});

describe('diff', () => {
  const users = (...names) => leaf({ users: { columns: Object.fromEntries(names.map((name) => [name, 'text'])) } });
  const diffOf = async (root, ...args) => {
    const result = await cliJson(['diff', '--root', root, ...args]);
    return { ...result, changes: result.changes?.map(({ kind, column }) => `${kind} ${column}`) };
  };

  function branchBehind(main = 'main') {
    const root = repository(users('a'));
    git(root, 'branch', '--move', main);
    git(root, 'branch', 'feature');
    commit(root, users('a', 'theirs'));
    git(root, 'switch', '--quiet', 'feature');
    commit(root, users('a', 'mine'));
    return root;
  }

  test.each([[[]], [['--base', 'main...']], [['--base', 'main...HEAD']]])(
    "%j shows the branch's own changes",
    async (args) => {
      expect(await diffOf(branchBehind(), ...args)).toMatchObject({ changes: ['add-column mine'], notes: [] });
    },
  );

  test('--base main still compares with main, and says that it has moved on', async () => {
    const { changes, notes } = await diffOf(branchBehind(), '--base', 'main');
    expect([changes, notes]).toEqual([
      ['drop-column theirs', 'add-column mine'],
      [expect.stringMatching(/moved on by 1 commit.*--base main\.\.\./)],
    ]);
  });

  test('what a merge under way brings in is not its own', async () => {
    const root = branchBehind();
    git(root, 'switch', '--quiet', 'main');
    commit(root, { ...users('a'), ...leaf({ theirs: '' }) });
    git(root, 'switch', '--quiet', 'feature');
    git(root, 'merge', '--no-commit', 'main');
    expect((await diffOf(root)).changes).toEqual(['add-column mine']);
  });

  test.each([[['main']], [['--base', 'main..HEAD']]])("git's %j is answered with our spelling", async (args) => {
    expect(await diffOf(branchBehind(), ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--base main...'),
    });
  });

  test('on the default branch, it shows what is not committed', async () => {
    const root = branchBehind('master');
    git(root, 'switch', '--quiet', 'master');
    expect(await diffOf(write(root, users('a', 'theirs', 'new')))).toMatchObject({
      changes: ['add-column new'],
      stderr: expect.stringContaining('HEAD'),
    });
  });

  test('the remote says which branch is the default, and its copy counts where the local one is behind', async () => {
    const origin = repository(users('a'));
    git(origin, 'branch', '--move', 'develop');
    const root = project();
    git(root, 'clone', '--quiet', origin, '.');
    commit(origin, users('a', 'theirs'));
    git(root, 'fetch', '--quiet');
    git(root, 'switch', '--quiet', '--create', 'feature', 'origin/develop');
    commit(root, users('a', 'theirs', 'mine'));
    expect((await diffOf(root)).changes).toEqual(['add-column mine']);
  });

  test('a clone of one branch is never passed as unchanged', async () => {
    const origin = branchBehind();
    git(origin, 'switch', '--quiet', 'main');
    const root = project();
    git(root, 'clone', '--quiet', '--depth=1', '--branch=feature', `file://${origin}`, '.');
    expect(await diffOf(root)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('which branch is the default'),
    });
    git(root, 'update-ref', '-d', 'refs/remotes/origin/feature');
    expect(await diffOf(root)).toMatchObject({ code: 2 });
    git(root, 'fetch', '--quiet', '--depth=1', 'origin', 'main:main');
    expect(await diffOf(root)).toMatchObject({ code: 2, stderr: expect.stringContaining('--unshallow') });
  });
});

test('explain has the example of every rule', async () => {
  for (const rule of RULE_IDS)
    expect((await cli(['explain', rule])).stdout).toMatch(new RegExp(`^${rule} [\\s\\S]*\\[${rule}\\]`));
  expect((await cli(['explain'])).stdout.match(/^\w+\/\S+/gm)).toEqual(RULE_IDS);
  expect((await cli(['explain', 'too-long'])).stdout).toMatch(/^csv\/too-long/);
  expect(await cli(['explain', 'csv/to-long'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean csv/too-long?'),
  });
});

test('-v, --json and --step', async () => {
  expect((await cli(['-v'])).stdout).toBe((await cli(['--version'])).stdout);
  expect(JSON.parse((await cli(['--json', '--root', 'fixtures/shop'])).stdout)).toMatchObject({ errors: 0 });
  for (const args of [['--step', '2'], ['--step=2'], ['-s', '2']])
    expect(parseArguments(['db:rollback', 'users', ...args])).toMatchObject({
      options: { steps: 2, tables: ['users'] },
    });
});

test.each(COMMAND_NAMES)('the help of %s has examples that the CLI takes', async (command) => {
  const examples = (await cli([command, '--help'])).stdout.match(/(?<=^ {2}schemagate ).*/gm);
  expect(examples.map((line) => parseArguments(line.split(' ')).command)).toContain(command);
});

test('init and new start their files with the line for editors', async () => {
  const root = project({ 'a.csv': 'id;price\n1;2,50\n2;3,75\n' });
  for (const args of [['init'], ['new', 'posts']]) await cli([...args, '--root', root]);
  const schemas = ['.assetsapi/schema.yaml', 'app/database/posts.yml', 'schemagate.yml'].map(
    (file) => /^# yaml-language-server: \$schema=.*\/main\/(.*)/.exec(readFileSync(join(root, file), 'utf8'))[1],
  );
  expect(schemas.filter(existsSync).map((file) => basename(file))).toEqual([
    'assetsapi.json',
    'leaf.json',
    'settings.json',
  ]);
});

test('the pre-commit hooks fail on a fault, and the second repairs what it can', async () => {
  const root = project(leaf({ users: 'timestamps: no\n' }));
  const [check, fix] = parse(readFileSync('.pre-commit-hooks.yaml', 'utf8')).map(({ entry }) =>
    entry.split(' ').slice(1),
  );
  const codes = [];
  for (const args of [check, fix, check]) codes.push((await from(root, ...args)).code);
  expect(codes).toEqual([1, 0, 0]);
});
