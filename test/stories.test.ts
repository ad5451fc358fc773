import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onEachEngine, sandbox } from './support/databases.ts';
import { run } from './support/runner.ts';
import { NODES } from './support/runtimes.ts';

/** The built CLI, in the project's folder, with the database in the environment. */
const shell = (box, node) => async (line) => {
  const result = await run(NODES[node], [join(process.cwd(), 'dist/cli.js'), ...line.split(' ')], {
    cwd: box.root,
    env: { DATABASE_URL: box.url },
  });
  expect(result, line).toMatchObject({ code: 0, stderr: '' });
  return result.stdout;
};

onEachEngine((engine) => {
  test.each([20, 24])("the story of Leaf's manual, on Node %i", async (node) => {
    const box = await sandbox(engine);
    const schemagate = shell(box, node);
    const file = join(box.root, 'app/database/posts.yml');
    const hasColumn = async (name) => (await box.catalog()).some((fact) => fact.startsWith(`posts column ${name} `));

    await schemagate('g:schema posts');
    const starter = readFileSync(file, 'utf8');
    await schemagate('db:migrate');
    expect([await hasColumn('slug'), await box.rows('posts')]).toEqual([true, []]);

    writeFileSync(file, starter.replace('\ncolumns:', '\ncolumns:\n  pinned: { type: boolean, default: false }'));
    await schemagate('db:migrate posts');
    expect(await hasColumn('pinned')).toBe(true);
    await schemagate('db:rollback --steps=1');
    expect(await hasColumn('pinned')).toBe(false);

    writeFileSync(file, starter);
    await schemagate('db:seed');
    expect(await box.rows('posts', 'status')).toEqual(Array(5).fill('draft'));
    await schemagate('db:reset --allow-destructive');
    expect(await box.rows('posts')).toEqual([]);
    await schemagate('db:drop posts --allow-destructive');
    expect(await box.catalog()).toEqual([]);
  });

  test("the story of AssetsAPI's manual", async () => {
    const box = await sandbox(engine, {
      'assets/Countries.csv': 'code,name,dial\nGH,Ghana,0233\nNA,Namibia,264\n',
      'assets/Towns.csv': 'id,country_code\n1,NA\n',
    });
    const schemagate = shell(box, 24);
    expect(await schemagate('init')).toContain('on: pull_request');
    expect([await schemagate('check'), await box.tables()]).toEqual([expect.stringContaining('no findings'), []]);
    await schemagate('migrate');
    expect([await box.rows('Countries'), await box.rows('Towns')]).toEqual([
      ['GH|Ghana|0233', 'NA|Namibia|264'],
      ['1|NA'],
    ]);
    appendFileSync(join(box.root, 'assets/Towns.csv'), '2,GH\n');
    expect(await schemagate('migrate')).toContain('1 added');

    const loaded = await box.snapshot();
    expect(await schemagate('docs')).toContain('`country_code` refers to [`Countries.code`](#countries)');
    expect(JSON.parse(await schemagate('openapi')).paths).toHaveProperty(['/Countries/{code}/Towns']);
    expect([await box.snapshot(), await box.rows('Towns')]).toEqual([loaded, ['1|NA', '2|GH']]);
  });
});
