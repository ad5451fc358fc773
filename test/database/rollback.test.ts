import { expect, test } from 'vitest';
import { onEachEngine, sandbox } from '../support/databases.ts';
import { asset, leaf } from '../support/project.ts';

const table = (columns, extra = {}) => ({ timestamps: false, columns, ...extra });
const users = (columns, extra?) => leaf({ users: table(columns, extra) });
const OPTIONAL = { type: 'string', nullable: true };
const POSTS = leaf({
  posts: table({ user_id: { type: 'integer', nullable: true, foreign: 'users', onDelete: 'cascade' } }),
});

onEachEngine((engine) => {
  async function withUser(columns = { name: 'string', bio: 'text' }) {
    const box = await sandbox(engine);
    await box.migrate(users(columns));
    await box.exec("INSERT INTO users (name, bio) VALUES ('Ada', 'Maths')");
    return box;
  }

  test('rows written in between are kept, and a required column gives way to them', async () => {
    const box = await withUser();
    await box.migrate(users({ name: 'string' }), '--allow-destructive');
    await box.exec("INSERT INTO users (name) VALUES ('Bob')", "UPDATE users SET name = 'Ada L.' WHERE id = 1");
    expect((await box.ok('rollback')).notes).toContainEqual(expect.stringContaining('users.bio is left nullable'));
    expect(await box.rows('users', 'id, name, bio')).toEqual(['1|Ada L.|Maths', '2|Bob|null']);
  });

  test('rows written while the id was gone get new ids', async () => {
    const box = await withUser();
    await box.migrate(users({ name: 'string', bio: 'text' }, { increments: false }), '--allow-destructive');
    await box.exec("INSERT INTO users (name, bio) VALUES ('Bob', '')");
    await box.ok('rollback');
    await box.exec("INSERT INTO users (name, bio) VALUES ('Cy', '')");
    expect(await box.rows('users', 'id, name')).toEqual(['1|Ada', '2|Bob', '3|Cy']);
  });

  test('restoring values does not stamp the rows as changed', async () => {
    const seen = { type: 'timestamp', useCurrent: true, useCurrentOnUpdate: true };
    const box = await withUser({ name: 'string', bio: 'text', seen });
    await box.exec("UPDATE users SET seen = '2020-01-01 00:00:00'");
    await box.migrate(users({ name: 'string', seen }), '--allow-destructive');
    await box.ok('rollback');
    expect(await box.rows('users', 'bio, seen')).toEqual(['Maths|2020-01-01 00:00:00']);
  });

  test('what a rollback removes is backed up', async () => {
    const box = await withUser();
    await box.migrate(users({ name: 'string', bio: 'text', city: OPTIONAL }));
    await box.exec("UPDATE users SET city = 'London'");
    await box.ok('rollback', '--steps', '5');
    const backups = await box.backups();
    expect(await box.tables()).toEqual([...backups, '_schemagate_history']);
    expect([await box.rows(backups[0]), await box.rows(backups[1])]).toEqual([['1|Ada|Maths'], ['1|London']]);
  });

  test('a value written since that the old schema cannot hold stops the rollback', async () => {
    const kinds = (values) => ({ name: 'string', bio: 'text', kind: { type: 'enum', values, nullable: true } });
    const box = await withUser(kinds(['a']));
    await box.migrate({ ...users(kinds(['a', 'b'])), ...POSTS });
    await box.exec("UPDATE users SET kind = 'b'");
    expect(await box.refused('rollback')).toMatch(/users\.kind: 1 row .*id 1: "b"/);
  });

  test("a rollback of a load keeps the application's rows", async () => {
    const box = await sandbox(engine);
    await box.migrate(asset({ id: 'integer' }, 'id\n1\n'));
    await box.migrate(asset({ id: 'integer' }, 'id\n2\n'));
    await box.exec('INSERT INTO "Item" VALUES (9)');
    await box.ok('rollback');
    expect(await box.rows('Item')).toEqual(['1', '9']);
  });

  test('a named table steps back on its own, through a rename', async () => {
    const box = await withUser();
    await box.migrate(
      leaf({ users: null, people: table({ name: 'string' }, { renamedFrom: 'users' }), tags: '' }),
      '--allow-destructive',
    );
    await box.migrate(leaf({ tags: { softDeletes: true } }));
    await box.ok('rollback', 'people');
    expect([await box.rows('users', 'name, bio'), await box.rows('tags', 'deleted_at')]).toEqual([['Ada|Maths'], []]);
  });

  test('rollback works whatever state the files are in, and its dry run changes nothing', async () => {
    const box = await withUser();
    box.write(leaf({ users: 'columns: [' }));
    expect((await box.ok('rollback', '--dry-run')).statements).toContainEqual(expect.stringContaining('DROP TABLE'));
    expect(await box.rows('users', 'name')).toEqual(['Ada']);
    await box.ok('rollback');
    expect(await box.tables()).not.toContain('users');
  });

  test.each(['reset', 'drop'])(
    '%s needs consent, spares other tables, and is undone with every row',
    async (command) => {
      const box = await withUser();
      await box.migrate({ ...POSTS, ...asset({ id: 'integer' }, 'id\n1\n') });
      await box.exec('INSERT INTO posts (user_id) VALUES (1)', 'CREATE TABLE theirs (n integer)');
      const before = await box.snapshot();
      await box.refused(command);
      expect(await box.refused(command, 'users', '--allow-destructive')).toContain('posts');
      await box.ok(`db:${command}`, '--allow-destructive');
      expect((await box.snapshot()).rows).toEqual(
        command === 'drop'
          ? [['theirs', []]]
          : [
              ['Item', ['1']],
              ['posts', []],
              ['theirs', []],
              ['users', []],
            ],
      );
      await box.ok('rollback');
      expect(await box.snapshot()).toEqual(before);
    },
  );

  test('reset of one table keeps the foreign keys to it', async () => {
    const box = await withUser();
    await box.migrate(POSTS);
    const before = await box.catalog();
    await box.ok('reset', 'users', '--allow-destructive');
    expect([await box.catalog(), await box.rows('users')]).toEqual([before, []]);
  });

  test('migrate of a named table leaves the others', async () => {
    const box = await sandbox(engine, { ...users({}), ...POSTS });
    expect(await box.refused('migrate', 'posts')).toContain('Include users');
    await box.ok('migrate', 'users');
    expect(await box.tables()).toEqual(['_schemagate_history', 'users']);
  });

  test('only prune deletes backups, and a rollback then says what cannot come back', async () => {
    const box = await withUser();
    await box.migrate(users({ name: 'string' }), '--allow-destructive');
    await box.ok('prune');
    await box.ok('prune', '--older-than', '0', '--dry-run');
    expect(await box.backups()).toHaveLength(1);
    expect((await box.ok('status')).history).toMatchObject([
      { state: 'applied', backups: await box.backups() },
      { backups: [] },
    ]);
    await box.ok('prune', '--older-than', '0');
    expect(await box.backups()).toEqual([]);
    expect(await box.refused('rollback')).toContain('was pruned');
    await box.ok('rollback', '--allow-destructive');
    expect(await box.rows('users', 'name, bio')).toEqual(['Ada|null']);
  });

  test('a history of a later format is left alone', async () => {
    const box = await withUser();
    await box.exec('UPDATE _schemagate_history SET format = 99');
    expect(await box.run('migrate')).toMatchObject({ code: 2, stderr: expect.stringContaining('Upgrade Schemagate') });
  });
});
