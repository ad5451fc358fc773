import { describe, expect, test } from 'vitest';
import { onEachEngine, sandbox } from '../support/databases.ts';
import { copyOf, leaf, project } from '../support/project.ts';
import { pullRequest, runAction } from '../support/runner.ts';

onEachEngine((engine) => {
  test('every database command runs from the bundle, and the summary lists what ran', async () => {
    const box = await sandbox(engine, {}, copyOf('shop'));
    const run = (command, inputs = {}) =>
      runAction(box.root, { event: 'release', inputs: { command, 'database-url': box.url, ...inputs } });
    expect(await run('status')).toMatchObject({ code: 1, outputs: { changed: 'true', applied: '0' } });
    const migrated = await run('migrate', { seed: 'true' });
    expect(migrated).toMatchObject({ code: 0, stderr: '', outputs: { applied: '10' } });
    expect(migrated.summary).toMatch(/`Product` \| load 4 rows[\s\S]*`orders` \| seed 25 rows[\s\S]*CREATE TABLE/);
    expect(await run('reset', { tables: 'orders' })).toMatchObject({
      code: 1,
      outputs: { batch: 'none' },
      summary: expect.stringContaining('orders: drop table'),
    });
    for (const command of ['reset', 'seed', 'drop', 'rollback', 'prune', 'status']) {
      expect((await run(command, { tables: 'orders', 'allow-destructive': 'true' })).code, command).toBe(0);
    }
    expect(await box.rows('orders')).toHaveLength(25);
  });

  test('a failure step that is given the output batch never undoes the release before', async () => {
    const box = await sandbox(engine, leaf({ users: '' }));
    const run = (command, inputs = {}) =>
      runAction(box.root, { event: 'release', inputs: { command, 'database-url': box.url, ...inputs } });
    const [first, retried] = [await run('migrate', { online: 'true' }), await run('migrate')];
    const undo = async ({ outputs }) => [
      (await run('rollback', { batch: outputs.batch })).code,
      (await box.tables()).includes('users'),
    ];
    expect([await undo(retried), await undo(first), await undo(first)]).toEqual([
      [0, true],
      [0, false],
      [0, false],
    ]);
    expect([(await run('redo')).code, await box.tables()]).toEqual([0, ['_schemagate_history', 'users']]);
  });

  test('the SQL in the comment is the SQL that migrate runs', async () => {
    const base = leaf({ users: { columns: { name: 'string', bio: 'text' } } });
    const head = leaf({
      users: {
        columns: {
          title: { type: 'string', length: 40, renamedFrom: 'name', unique: true },
          slug: { type: 'string', backfill: { sql: 'lower(title)' } },
        },
      },
      posts: { columns: { user_id: { type: 'integer', foreign: 'users' } } },
    });
    const box = await sandbox(engine);
    const { engine: configured } = await box.migrate(base);
    box.write(head);
    const { statements } = await box.ok('migrate', '--dry-run', '--allow-destructive');

    const { start, github } = await pullRequest({ ...base, 'schemagate.yml': `engine: ${configured}` }, head);
    await start();
    const withoutNumbers = (sql) => sql.replace(/backup_\d+/g, 'backup').replace(/'?\bUSING.*/g, '');
    expect(withoutNumbers(/```sql\n([\s\S]*?)\n```/.exec(github.comments[0].body)[1])).toBe(
      withoutNumbers(statements.map((sql) => (sql.startsWith('--') ? sql : `${sql};`)).join('\n')),
    );
    expect(github.comments[0].body).toMatch(/-- Hazard: .*blocks writes[\s\S]*SET .*slug. = \(lower\(title\)\)/);
  });
});

describe.each(['pull_request', 'pull_request_target', 'merge_group'])('on %s', (event) => {
  test('a database is changed only when an input allows it', async () => {
    const box = await sandbox('sqlite', leaf({ users: '' }));
    const run = (inputs) =>
      runAction(box.root, { event, inputs: { command: 'migrate', 'database-url': box.url, ...inputs } });
    expect(await run({})).toMatchObject({ code: 1, commands: [expect.stringContaining('allow-pull-request')] });
    expect([(await run({ 'dry-run': 'true' })).code, await box.tables()]).toEqual([0, []]);
    expect([(await run({ 'allow-pull-request': 'true' })).code, await box.tables()]).toEqual([
      0,
      ['_schemagate_history', 'users'],
    ]);
  });
});

test('passwords are masked before anything else is written', async () => {
  const inputs = {
    command: 'migrate',
    'database-url': 'oracle://u:s%40fe1@h/d',
    connections: 'a=mysql://u:second2@127.0.0.1/d',
  };
  const { stdout, summary } = await runAction(copyOf('shop'), { inputs, env: { DB_PASSWORD: 'third3' } });
  const lines = stdout.trimEnd().split('\n');
  expect(lines.slice(0, 4)).toEqual(
    ['s%2540fe1', 's@fe1', 'second2', 'third3'].map((secret) => `::add-mask::${secret}`),
  );
  expect(lines.slice(4).join() + summary).not.toMatch(/fe1|second2|third3/);
});

test('.env is read only when an input names it', async () => {
  const root = project({ ...leaf({ users: '' }), '.env': 'DB_CONNECTION=sqlite\n' });
  const run = (inputs = {}) => runAction(root, { event: 'release', inputs: { command: 'migrate', ...inputs } });
  expect(await run()).toMatchObject({ code: 2, stdout: expect.stringContaining('No database is given') });
  expect(await run({ dotenv: '.env' })).toMatchObject({ code: 0, outputs: { applied: '1' } });
});
