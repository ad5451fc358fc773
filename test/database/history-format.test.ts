import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { onEachEngine, sandbox } from '../support/databases.ts';

// fixtures/history holds databases as each format version left them. Never rewrite one: every release has to open them.

onEachEngine((engine) => {
  test('history and backups of format 1 roll back whole', async (context) => {
    const box = await sandbox(engine);
    if (engine === 'mysql' && !(await box.query('SELECT VERSION()'))[0][0].includes('MariaDB'))
      context.skip('The dump is from MariaDB.');
    await box.exec(...readFileSync(`fixtures/history/1/${engine}.sql`, 'utf8').split(/;\n\n/).filter(Boolean));
    expect([await box.rows('people', 'title, age + 0'), await box.rows('Item')]).toEqual([['Ada|7'], ['2|B', '3|c']]);

    await box.ok('rollback');
    expect([await box.rows('users', 'id, name, bio, age'), await box.rows('tags'), await box.rows('Item')]).toEqual([
      ['1|Ada|Maths|007'],
      ['7'],
      ['1|a', '2|b'],
    ]);
    await box.ok('rollback');
    expect(await box.catalog()).toEqual([]);
  });
});
