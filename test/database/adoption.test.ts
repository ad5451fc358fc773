import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { onEachEngine, sandbox } from '../support/databases.ts';
import { asset, copyOf, leaf } from '../support/project.ts';

const posts = (columns) => leaf({ posts: { timestamps: false, columns } });

const TRIGGERS = {
  sqlite: ['CREATE TRIGGER logged AFTER INSERT ON posts BEGIN INSERT INTO log VALUES (NEW.title); END'],
  mysql: ['CREATE TRIGGER logged AFTER INSERT ON posts FOR EACH ROW INSERT INTO log VALUES (NEW.title)'],
  postgres: [
    'CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO log VALUES (NEW.title); RETURN NEW; END $$',
    'CREATE TRIGGER logged AFTER INSERT ON posts FOR EACH ROW EXECUTE FUNCTION note()',
  ],
};

onEachEngine((engine) => {
  test('tables that match are adopted without a statement, and a rollback leaves them', async () => {
    const box = await sandbox(engine, {}, copyOf('leaf-reference'));
    await box.migrate();
    await box.exec('DROP TABLE _schemagate_history');
    const before = await box.snapshot();
    expect((await box.run('status')).code).toBe(0);
    expect(await box.migrate()).toMatchObject({
      actions: [],
      statements: [],
      drift: [],
      notes: [expect.stringContaining('adopted')],
    });
    await box.ok('rollback');
    expect(await box.snapshot()).toEqual(before);
  });

  test('what no schema declared is reported, and survives a change to its table', async () => {
    const box = await sandbox(engine);
    await box.migrate(posts({ title: { type: 'string', length: 20 }, views: 'integer' }));
    await box.exec(
      'CREATE TABLE log (line varchar(99))',
      'ALTER TABLE posts ADD COLUMN extra integer DEFAULT 5 CHECK (extra > 0)',
      'CREATE INDEX by_hand ON posts (views, title)',
      'CREATE VIEW titles AS SELECT id, title FROM posts',
      'CREATE VIEW first_title AS SELECT min(title) AS title FROM titles',
      ...TRIGGERS[engine],
      "INSERT INTO posts (title, views) VALUES ('a', 1), ('b', 1), ('c', 1)",
      'DELETE FROM posts WHERE id = 3',
    );
    const { drift } = await box.migrate(
      posts({ title: { type: 'string', length: 40, nullable: true }, views: 'bigInteger' }),
    );
    expect(drift).toEqual(
      expect.arrayContaining([
        'table log',
        'view titles',
        'column extra on posts',
        'index by_hand on posts',
        'trigger logged on posts',
      ]),
    );

    await box.exec("INSERT INTO posts (title, views) VALUES ('d', 1)");
    expect([await box.rows('titles'), await box.rows('first_title'), await box.rows('log')]).toEqual([
      ['1|a', '2|b', '4|d'],
      ['a'],
      ['a', 'b', 'c', 'd'],
    ]);
    await expect(box.exec('UPDATE posts SET extra = 0')).rejects.toThrow();
    expect((await box.catalog()).join('\n')).toContain('by_hand');
    expect((await box.run('status')).code).toBe(0);
  });

  test('a change that would break a view is not made', async () => {
    const box = await sandbox(engine);
    await box.migrate(posts({ title: 'string' }));
    await box.exec('CREATE VIEW titles AS SELECT p.title FROM posts p');
    box.write(posts({}));
    const before = await box.snapshot();
    const { code, stderr } = await box.run('migrate', '--allow-destructive');
    expect([code > 0, await box.snapshot()]).toEqual([true, before]);
    expect(stderr).toMatch(/Nothing was changed[\s\S]*view titles|view titles[\s\S]*Nothing was changed/);
  });

  test('a dropped table comes back with its triggers, which do not fire for the restored rows', async () => {
    const box = await sandbox(engine);
    await box.migrate(posts({ title: 'string' }));
    await box.exec(
      'CREATE TABLE log (line varchar(99))',
      ...TRIGGERS[engine],
      "INSERT INTO posts (title) VALUES ('a')",
    );
    await box.ok('drop', '--allow-destructive');
    await box.ok('rollback');
    await box.exec("INSERT INTO posts (title) VALUES ('b')");
    expect([await box.rows('posts'), await box.rows('log')]).toEqual([
      ['1|a', '2|b'],
      ['a', 'b'],
    ]);
  });

  test("someone else's table keeps its own index names, cascades and columns", async () => {
    const box = await sandbox(engine, {
      'schema.yaml':
        'detect_relations: true\nP:\n  columns: { id: integer }\nC:\n  columns: { id: integer, p_id: integer, code: { type: string(9), unique: true } }\n',
      'assets/P.csv': 'id\n1\n',
      'assets/C.csv': 'id,p_id,code\n1,1,a\n2,1,b\n',
    });
    await box.exec(
      'CREATE TABLE "P" (id integer PRIMARY KEY)',
      'CREATE TABLE "C" (id integer PRIMARY KEY, p_id integer, code varchar(9), note text, CONSTRAINT theirs UNIQUE (code), CONSTRAINT link FOREIGN KEY (p_id) REFERENCES "P" (id) ON DELETE CASCADE)',
      'INSERT INTO "P" VALUES (1)',
      `INSERT INTO "C" VALUES (1, 1, 'a', 'mine')`,
    );
    const before = await box.catalog();
    expect((await box.migrate()).actions).toEqual([{ table: 'C', description: 'rows from assets/C.csv: 1 added' }]);
    expect([await box.catalog(), await box.rows('C')]).toEqual([before, ['1|1|a|mine', '2|1|b|null']]);
  });

  test('replacing the rows of a table that is being adopted needs consent, and can be undone', async () => {
    const box = await sandbox(engine, asset({ id: 'integer', name: 'string(9)' }, 'id,name\n1,new\n3,c\n'));
    await box.exec(
      'CREATE TABLE "Item" (id integer PRIMARY KEY, name varchar(9), note text)',
      `INSERT INTO "Item" VALUES (1, 'old', 'x'), (2, 'b', 'y')`,
    );
    const before = await box.snapshot();
    expect(await box.refused('migrate')).toContain('1 added, 1 removed, 1 changed');
    await box.migrate({}, '--allow-destructive');
    expect(await box.rows('Item')).toEqual(['1|new|x', '3|c|null']);
    await box.ok('rollback');
    expect(await box.snapshot()).toEqual(before);
  });

  test("Leaf's own history is kept in step, and says what Leaf had declared", async () => {
    const box = await sandbox(engine);
    const history = {
      timestamps: false,
      columns: { table_name: 'string', schema: 'text', created_at: { type: 'timestamp', nullable: true } },
    };
    await box.migrate({ ...posts({ title: 'string', old: 'string' }), ...leaf({ h: history }) });
    await box.exec(
      'DROP TABLE _schemagate_history',
      'ALTER TABLE h RENAME TO leaf_schema_history',
      `INSERT INTO leaf_schema_history (table_name, "schema") VALUES ('posts', 'timestamps: false\ncolumns:\n    title: string\n    old: string\n')`,
    );
    const states = async () =>
      (await box.query('SELECT "schema" FROM leaf_schema_history ORDER BY id')).map(([text]) =>
        Object.keys(parse(text).columns).join(),
      );

    await box.migrate(leaf({ h: null }));
    expect(await states()).toEqual(['title,old']);
    await box.ok('rollback');
    expect((await box.migrate(posts({ title: 'string' }), '--allow-destructive')).actions).toMatchObject([
      { description: 'drop column old' },
    ]);
    expect(await states()).toEqual(['title,old', 'title']);
    await box.ok('drop', '--allow-destructive');
    expect(await states()).toEqual([]);
    await box.ok('rollback', '--steps', '2');
    expect(await states()).toEqual(['title,old']);
  });
});

onEachEngine(
  (engine) =>
    test('a rebuild keeps STRICT, collations, generated columns and partial indexes', async () => {
      const box = await sandbox(engine, posts({ title: 'text', views: { type: 'integer', default: 1 } }));
      await box.exec(
        `CREATE TABLE posts ( -- by hand, with a comma
           id INTEGER PRIMARY KEY, [title] TEXT NOT NULL COLLATE NOCASE UNIQUE, views INT NOT NULL /* a ) too */,
           shout TEXT GENERATED ALWAYS AS (upper(title)) STORED, CONSTRAINT short CHECK (length(title) < 9)) STRICT`,
        'CREATE INDEX popular ON posts (views DESC) WHERE views > 9',
        "INSERT INTO posts (title, views) VALUES ('a', 1)",
      );
      expect((await box.migrate()).actions).toEqual([{ table: 'posts', description: 'change column views: default' }]);
      expect(await box.rows('posts')).toEqual(['1|a|1|A']);
      for (const values of ["'A', 1", "'b', 'many'", "'far too long', 1"])
        await expect(box.exec(`INSERT INTO posts (title, views) VALUES (${values})`)).rejects.toThrow();
      expect(await box.query("SELECT sql FROM sqlite_master WHERE name = 'popular'")).toEqual([
        ['CREATE INDEX popular ON posts (views DESC) WHERE views > 9'],
      ]);
    }),
  ['sqlite'],
);

onEachEngine(
  (engine) =>
    test('a rebuild leaves bare defaults bare, and is refused if it would lose ON CONFLICT', async () => {
      const box = await sandbox(engine, posts({ title: { type: 'text', nullable: true } }));
      await box.exec('CREATE TABLE posts (id INTEGER PRIMARY KEY, title text NOT NULL, n DEFAULT 0)');
      await box.migrate();
      await box.exec('INSERT INTO posts (id) VALUES (1)');
      expect(await box.rows('posts', 'typeof(n)')).toEqual(['integer']);
      await box.exec(
        'DROP TABLE posts',
        'CREATE TABLE posts (id INTEGER PRIMARY KEY, title text NOT NULL, n UNIQUE ON CONFLICT IGNORE)',
      );
      expect(await box.refused('migrate')).toContain('ON CONFLICT');
    }),
  ['sqlite'],
);

onEachEngine(
  (engine) =>
    test('restoring a column sets off no trigger', async () => {
      const box = await sandbox(engine);
      await box.migrate(posts({ title: 'string', old: 'string' }));
      const onUpdate = TRIGGERS[engine].map((sql) => sql.replace('AFTER INSERT', 'AFTER UPDATE'));
      await box.exec(
        'CREATE TABLE log (line varchar(99))',
        ...onUpdate,
        "INSERT INTO posts (title, old) VALUES ('a', 'b')",
      );
      await box.migrate(posts({ title: 'string' }), '--allow-destructive');
      await box.ok('rollback');
      await box.exec("UPDATE posts SET title = 'c'");
      expect(await box.rows('log')).toEqual(['c']);
    }),
  ['sqlite', 'postgres'],
);

onEachEngine(
  (engine) => {
    test('a dropped table comes back with its grants, row security, policies and disabled triggers', async () => {
      const box = await sandbox(engine);
      await box.migrate(posts({ title: 'string' }));
      await box.exec(
        ...TRIGGERS.postgres,
        'ALTER TABLE posts DISABLE TRIGGER logged, ENABLE ROW LEVEL SECURITY',
        "CREATE POLICY own ON posts FOR SELECT USING (title <> 'secret')",
        'GRANT SELECT ON posts TO PUBLIC',
      );
      const access = () =>
        box.query(`SELECT relrowsecurity, has_table_privilege('public', c.oid, 'SELECT'), tgenabled, qual, roles
                     FROM pg_class c JOIN pg_trigger ON tgrelid = c.oid JOIN pg_policies ON tablename = relname`);
      const before = await access();
      await box.ok('drop', '--allow-destructive');
      await box.ok('rollback');
      expect([await access(), before.length]).toEqual([before, 1]);
    });

    test('a column that other tables inherit is not dropped', async () => {
      const box = await sandbox(engine);
      await box.migrate(posts({ title: 'string' }));
      await box.exec('CREATE TABLE drafts () INHERITS (posts)');
      box.write(posts({}));
      expect(await box.refused('migrate', '--allow-destructive')).toContain('inherit');
    });
  },
  ['postgres'],
);

onEachEngine(
  (engine) =>
    test('a float does not become a decimal that shows its error', async () => {
      const box = await sandbox(engine, posts({ n: { type: 'decimal', total: 20, places: 10 } }));
      await box.exec(
        'CREATE TABLE posts (id int unsigned AUTO_INCREMENT PRIMARY KEY, n float NOT NULL)',
        'INSERT INTO posts (n) VALUES (0.1)',
      );
      expect(await box.refused('migrate')).toContain('0.10000000149');
    }),
  ['mysql'],
);
