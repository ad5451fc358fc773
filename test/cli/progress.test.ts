import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterEach, expect, test, vi } from 'vitest';
import { advance, meter, tracked } from '../../src/model/progress.ts';
import { progressBar, progressLines } from '../../src/report/progress.ts';
import { onEachEngine, sandbox } from '../support/databases.ts';
import { repository } from '../support/git.ts';
import { asset, cli, leaf } from '../support/project.ts';
import { untilBlocked } from '../support/waiting.ts';

afterEach(() => {
  meter.display = undefined;
  vi.useRealTimers();
});

const ROWS = { total: 2000, unit: 'rows' } as const;

test('a log gets no line in the first second, and then one every five', async () => {
  vi.useFakeTimers();
  const lines = [];
  meter.display = progressLines((line) => lines.push(line));
  await tracked('Loading a\nb', ROWS, async () => {
    vi.advanceTimersByTime(900);
    advance(500, 'rows');
    expect(lines).toEqual([]);
    vi.advanceTimersByTime(7000);
  });
  vi.advanceTimersByTime(20_000);
  expect(lines).toEqual(
    [1, 6].map((seconds) => expect.stringMatching(`^Loading a.+b: 25% \\(500 of 2,000 rows\\), ${seconds} s$`)),
  );
});

test('a bar stays on one line of the terminal, and is wiped', async () => {
  vi.useFakeTimers();
  const frames = [];
  const bar = progressBar({ write: (text) => frames.push(text.replace('\r\x1b[K', '')), columns: 80 });
  meter.display = bar.display;
  await tracked(`Loading ${'x'.repeat(90)}`, ROWS, async () => {
    advance(1000, 'rows');
    vi.advanceTimersByTime(1000);
  });
  bar.clear();
  expect(frames).toEqual([expect.stringMatching(/^Loading x+… \[={10} {10}\] 50% .* 1 s$/), '']);
  expect(frames[0]).toHaveLength(79);
});

function start(box, ...args) {
  const child = spawn(process.execPath, ['dist/cli.js', ...args, '--root', box.root, '--database', box.url]);
  let stderr = '';
  child.stderr.on('data', (text) => {
    stderr += text;
  });
  return {
    said: (pattern) => expect.poll(() => stderr, { timeout: 60_000 }).toMatch(pattern),
    async interrupt() {
      child.kill('SIGINT');
      const [, signal] = await once(child, 'close');
      return { signal, last: stderr.trimEnd().split('\n').at(-1) };
    },
  };
}

onEachEngine(
  (engine) =>
    test('Ctrl-C while a statement waits says what is committed', async () => {
      const box = await sandbox(engine, leaf({ posts: { columns: { a: 'string' } } }));
      await box.migrate();
      const application = await box.connect();
      for (const sql of ['BEGIN', "INSERT INTO posts (a) VALUES ('x')"]) await application.query(sql);
      box.write(leaf({ posts: { columns: { a: 'text' } } }));
      const run = start(box, 'migrate', '--lock-timeout', '60');
      await untilBlocked(engine, box);
      const state =
        engine === 'postgres'
          ? /^Interrupted. Nothing was changed.$/
          : /^Interrupted. Changes may have been committed.*again to finish/;
      expect(await run.interrupt()).toEqual({ signal: 'SIGINT', last: expect.stringMatching(state) });
      await application.query('COMMIT');
      await box.migrate();
    }),
  ['postgres', 'mysql'],
);

onEachEngine(
  (engine) =>
    test('Ctrl-C gets through to seeds, and keeps the migration and none of the rows', async () => {
      const box = await sandbox(
        engine,
        leaf({ posts: { columns: { a: 'text' }, seeds: { count: 1_000_000, data: { a: '@faker.paragraph' } } } }),
      );
      const run = start(box, 'migrate', '--seed');
      await run.said(/Seeding posts: \d+% \([\d,]+ of 1,000,000 rows\)/);
      expect(await run.interrupt()).toEqual({
        signal: 'SIGINT',
        last: expect.stringMatching(/The migration is committed.*No seed was inserted/),
      });
      expect(await box.rows('posts')).toEqual([]);
    }),
  ['sqlite', 'postgres'],
);

test('check, diff, loads, comparisons, backups and seeds all report their progress', async () => {
  const rows = (name) => `id,name\n${Array.from({ length: 3000 }, (_, id) => `${id},${name}${id}\n`).join('')}`;
  const items = (name) => asset({ id: 'integer', name: 'string' }, rows(name));
  const box = await sandbox('sqlite', {
    ...items('a'),
    ...leaf({ posts: { columns: { a: 'text' }, seeds: { data: { a: 'x' } } } }),
  });
  repository({}, box.root);
  const shares = new Map();
  meter.display = (task) =>
    task && task.size?.total !== 0 && shares.set(task.label, task.size && task.done / task.size.total);
  await box.ok('migrate', '--seed');
  await box.migrate(items('b'));
  await cli(['diff', '--root', box.root]);
  const nearlyAll = expect.closeTo(1, 0.7);
  expect(Object.fromEntries(shares)).toMatchObject({
    'Checking the CSV files': nearlyAll,
    'Comparing Item': nearlyAll,
    'Loading Item': nearlyAll,
    'Seeding posts': nearlyAll,
  });
  expect([...shares.keys()]).toEqual(expect.arrayContaining(['Comparing Item with its file', 'Backing up Item']));
});
