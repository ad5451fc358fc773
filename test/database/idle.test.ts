import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { Session } from '../../src/database/session/session.ts';
import { RowIndex } from '../../src/diff/row-index.ts';
import { ROW_CODE } from '../../src/generated/row-code.ts';
import { onEachEngine, onEachServer, sandbox } from '../support/databases.ts';
import { EDGE_VALUES } from '../support/edge-values.ts';
import { asset, check, cliJson } from '../support/project.ts';
import { CONSENT } from '../support/schemas.ts';

// A run with nothing to do goes by checksums. These tests tell that from a comparison by counting the rows that it reads.

/** The fewest for which checksums are kept. */
const ROWS = 1000;
const lines = (row, rows = ROWS) => Array.from({ length: rows }, (_, index) => `${row(index + 1)}\n`).join('');

const COLUMNS = { id: 'integer', a: 'string(20)', b: 'string(20)', note: 'text', x: 'double', seen: 'datetime' };
const FIRST_ROWS = { 1: 'one,,n', 2: '"p,q",r,n', 3: 'ab,c,', 4: 'NULL,d,n' };
const csv = (first = {}) =>
  `id,a,b,note,x,seen\n${lines((id) => `${id},${first[id] ?? FIRST_ROWS[id] ?? `a${id},b${id},n`},0.1,2024-03-04 05:06:07`)}`;
const items = (first = {}, columns = {}) => asset({ ...COLUMNS, ...columns }, csv(first));
const EDITED = { 9: 'new,b9,n' };

function spyOn(object, method) {
  const spy = vi.spyOn(object, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** Runs `act` just before the next call of the method. */
function before(object, method, act) {
  const spy = spyOn(object, method).mockImplementation(function (...args) {
    spy.mockRestore();
    act();
    return this[method](...args);
  });
}

/** What a command finds to do, and how many of the database's rows it reads for that. */
async function outcome(box, command = 'status', url = box.url, ...args) {
  const spy = spyOn(RowIndex.prototype, 'addOld');
  const { code, stderr, databases } = await cliJson([command, '--root', box.root, '--database', url, ...args]);
  const read = spy.mock.calls.length;
  spy.mockRestore();
  expect(databases, `${code} ${stderr}`).toBeDefined();
  return { read, actions: databases[0].actions.map(({ description }) => description.replace(/^rows from .*?: /, '')) };
}
const BY_CHECKSUMS = { read: 0, actions: [] };
const BY_COMPARING = { read: ROWS, actions: [] };
const actionsOf = async (box) => (await outcome(box)).actions;

async function loaded(engine, files = items()) {
  const box = await sandbox(engine, files);
  await box.ok('migrate');
  expect(await outcome(box)).toEqual(BY_CHECKSUMS);
  return box;
}

const historyOf = (box) => box.query('SELECT * FROM _schemagate_history ORDER BY id');

/** Leaves the history as a release without checksums writes it. */
async function forgetChecksums(box) {
  for (const [id, json] of await box.query('SELECT id, entry FROM _schemagate_history')) {
    const entry = JSON.stringify({ ...JSON.parse(json), checksums: undefined }).replaceAll("'", "''");
    await box.exec(`UPDATE _schemagate_history SET entry = '${entry}' WHERE id = ${id}`);
  }
}

const set = (assignments, id) => `UPDATE "Item" SET ${assignments} WHERE id = ${id}`;
const HAND_EDITS = {
  'a cell': [set("a = 'other'", 500)],
  'letter case': [set("a = 'ONE'", 1)],
  'a trailing space': [set("a = 'one '", 1)],
  'a long text': [set("note = 'm'", 1)],
  'the last digit of a double': [set('x = 0.10000000000000002', 1)],
  'a second': [set("seen = '2024-03-04 05:06:08'", 1)],
  'NULL to empty text': [set("b = ''", 1)],
  'NULL to empty long text': [set("note = ''", 3)],
  'the word NULL to NULL': [set('a = NULL', 4)],
  'a value to the next column': [set("a = NULL, b = 'one'", 1)],
  'a letter to the next column': [set("a = 'a', b = 'bc'", 3)],
  'a comma to the next column': [set("a = 'p', b = 'q,r'", 2)],
  'values between rows': [set("a = 'a6'", 5), set("a = 'a5'", 6)],
  'a key': [set('id = 5000', 7)],
  'an added row': ['INSERT INTO "Item" (id) VALUES (5000)'],
  'a removed row': ['DELETE FROM "Item" WHERE id = 7'],
  'no rows': ['DELETE FROM "Item"'],
};

const ALTERING_TRIGGER = {
  postgres: [
    "CREATE FUNCTION shout() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.a = upper(NEW.a); RETURN NEW; END'",
    'CREATE TRIGGER shout BEFORE UPDATE ON "Item" FOR EACH ROW EXECUTE FUNCTION shout()',
  ],
  mysql: ['CREATE TRIGGER shout BEFORE UPDATE ON "Item" FOR EACH ROW SET NEW.a = upper(NEW.a)'],
  sqlite: ['CREATE TRIGGER shout AFTER UPDATE ON "Item" BEGIN UPDATE "Item" SET a = upper(a) WHERE id = NEW.id; END'],
};

onEachServer((engine) => {
  test('after a load and after a reload, status and migrate read no row and write nothing', async () => {
    const box = await loaded(engine);
    await box.migrate(items(EDITED));
    const history = await historyOf(box);
    expect([await outcome(box), await outcome(box, 'migrate')]).toEqual([BY_CHECKSUMS, BY_CHECKSUMS]);
    expect(await historyOf(box)).toEqual(history);
  });

  test('every edit by hand is seen, and migrate puts it right', async () => {
    const box = await loaded(engine);
    for (const [name, statements] of Object.entries(HAND_EDITS)) {
      await box.exec(...statements);
      expect(await actionsOf(box), name).toHaveLength(1);
      await box.ok('migrate');
      expect(await outcome(box), name).toEqual(BY_CHECKSUMS);
    }
  });

  test('a database without checksums gets them from migrate, in no new batch, and not from a run that only reads', async () => {
    const box = await loaded(engine);
    await forgetChecksums(box);
    const history = await historyOf(box);
    expect([await outcome(box), await outcome(box, 'migrate', box.url, '--dry-run')]).toEqual([
      BY_COMPARING,
      BY_COMPARING,
    ]);
    expect(await historyOf(box)).toEqual(history);

    expect([await outcome(box, 'migrate'), await outcome(box)]).toEqual([BY_COMPARING, BY_CHECKSUMS]);
    const withoutEntry = (rows) => rows.map((row) => row.slice(0, -1));
    expect(withoutEntry(await historyOf(box))).toEqual(withoutEntry(history));
    await box.ok('rollback', CONSENT);
    expect(await box.catalog()).toEqual([]);
  });
});

onEachEngine((engine) => {
  test('every type has the same checksum from a load, from a comparison and from the database', async () => {
    const [columns, cells] = [{ id: 'integer' }, []];
    for (const [index, [type, values]] of EDGE_VALUES.entries()) {
      const quoted = values.map((value) => `"${value.replaceAll('"', '""')}"`);
      const accepted = [];
      for (const cell of quoted)
        if ((await check(asset({ id: 'integer', v: type }, `id,v\n1,${cell}\n`))).findings.length === 0)
          accepted.push(cell);
      columns[`c${index}`] = type;
      cells.push(accepted);
    }
    const files = (shift) =>
      asset(columns, `${Object.keys(columns)}\n${lines((id) => [id, ...cells.map((own) => own[id - shift] ?? '')])}`);
    const box = await loaded(engine, files(1));
    await box.migrate(files(2));
    expect(await outcome(box)).toEqual(BY_CHECKSUMS);
    await forgetChecksums(box);
    expect([await outcome(box, 'migrate'), await outcome(box)]).toEqual([BY_COMPARING, BY_CHECKSUMS]);
  });

  test('without a key, two equal rows in place of two others are seen', async () => {
    const box = await loaded(engine, asset(undefined, `a,b\n${lines((id) => `${Math.ceil(id / 2)},x`)}`));
    for (const _ of ['edit', 'the same edit, which migrate has met before']) {
      await box.exec(`UPDATE "Item" SET a = '2' WHERE a = '1'`);
      expect(await actionsOf(box)).toEqual(['2 added, 2 removed']);
      await box.ok('migrate');
    }
    box.write(asset(undefined, `a,b\n${lines((id) => `${id},x`)}`));
    await box.ok('migrate');
    expect([await outcome(box, 'migrate'), await outcome(box)]).toEqual([BY_COMPARING, BY_CHECKSUMS]);
  });

  test('rows that a trigger alters during the load still differ from the file', async () => {
    const box = await loaded(engine);
    await box.exec(...ALTERING_TRIGGER[engine]);
    box.write(items(EDITED));
    for (const _ of ['load', 'load again']) {
      await box.ok('migrate');
      expect(await actionsOf(box)).toEqual(['1 changed']);
    }
  });

  test('a change to the files, to how they are read, or to the schema is seen', async () => {
    const box = await loaded(engine);
    const changes = {
      cell: [items(EDITED), '1 changed'],
      nulls: [{ 'schemagate.yml': 'csv:\n  nulls: ["NULL"]\n' }, '1 changed'],
      path: [{ ...asset(COLUMNS, csv(), { path: 'new/Item.csv' }), 'new/Item.csv': csv(EDITED) }, '1 changed'],
      headers: [items({}, { a: { type: 'string(20)', header: 'b' }, b: { type: 'string(20)', header: 'a' } }), '1,000'],
    };
    for (const [name, [files, expected]] of Object.entries(changes)) {
      box.write(files);
      expect((await actionsOf(box)).join(), name).toContain(expected);
      box.write({ ...items(), 'schemagate.yml': null, 'new/Item.csv': null });
      expect(await outcome(box), name).toEqual(BY_CHECKSUMS);
    }
    box.write({ ...asset(COLUMNS, csv(), { path: 'new/Item.csv' }), 'new/Item.csv': csv() });
    expect(await outcome(box)).toEqual(BY_COMPARING);
  });

  test('any change to a declared column is a reason to compare, but not its line in the file', async () => {
    const files = (type) => asset({ id: 'integer', v: type }, `id,v\n${lines((id) => `${id}, a`)}`);
    const box = await loaded(engine, files('string(9)'));
    box.write({ 'schema.yaml': `# A comment\n${files('string(9)')['schema.yaml']}` });
    expect(await outcome(box)).toEqual(BY_CHECKSUMS);
    box.write(files({ type: 'string(9)', minLength: 1 }));
    expect((await outcome(box)).read).toBe(ROWS);
  });

  test('another release compares the rows once', async () => {
    const box = await loaded(engine);
    const { hash } = ROW_CODE;
    onTestFinished(() => void Object.assign(ROW_CODE, { hash }));
    ROW_CODE.hash = 'another';
    expect([await outcome(box, 'migrate'), await outcome(box)]).toEqual([BY_COMPARING, BY_CHECKSUMS]);
  });

  test('after rollback and redo, the files of that time match and the others do not', async () => {
    const box = await loaded(engine);
    await box.migrate(items(EDITED));
    for (const [command, matching, other] of [
      ['rollback', items(), items(EDITED)],
      ['redo', items(EDITED), items()],
    ]) {
      await box.ok(command);
      box.write(other);
      expect(await actionsOf(box)).toEqual(['1 changed']);
      box.write(matching);
      expect(await outcome(box)).toEqual(BY_CHECKSUMS);
    }
  });

  test('of several tables, only the one that changed is compared', async () => {
    const schema = stringify({ Item: { columns: COLUMNS }, Other: { columns: COLUMNS } });
    const box = await loaded(engine, { ...items(), 'schema.yaml': schema, 'assets/Other.csv': csv() });
    box.write({ 'assets/Other.csv': csv(EDITED) });
    expect(await outcome(box)).toEqual({ read: ROWS, actions: ['1 changed'] });
    await forgetChecksums(box);
    await box.ok('migrate');
    expect(await outcome(box)).toEqual(BY_CHECKSUMS);
    await box.ok('rollback');
    expect(await outcome(box)).toEqual({ read: ROWS, actions: ['1 changed'] });
  });

  test('a new column is filled, and a column of the application does not count', async () => {
    const box = await loaded(engine, asset({ id: 'integer' }, `id\n${lines(String)}`));
    await box.exec('ALTER TABLE "Item" ADD COLUMN own integer', 'UPDATE "Item" SET own = 1');
    expect(await outcome(box)).toEqual(BY_CHECKSUMS);
    await box.migrate(asset({ id: 'integer', n: 'integer' }, `id,n\n${lines((id) => `${id},7`)}`));
    expect([await outcome(box), await box.query('SELECT sum(n) FROM "Item"')]).toEqual([BY_CHECKSUMS, [['7000']]]);
  });

  test('a run that is refused saves no checksums', async () => {
    const schema = stringify({ Item: { columns: COLUMNS }, Other: { columns: COLUMNS } });
    const box = await loaded(engine, { ...items(), 'schema.yaml': schema, 'assets/Other.csv': csv() });
    await forgetChecksums(box);
    const history = await historyOf(box);
    box.write({ ...items(), 'assets/Other.csv': null });
    await box.refused('migrate');
    expect(await historyOf(box)).toEqual(history);
  });

  test('a file that is saved during a comparison or a load gets no checksum', async () => {
    const box = await loaded(engine);
    for (const [object, method] of [
      [RowIndex.prototype, 'addOld'],
      [Session.prototype, 'insert'],
    ]) {
      box.write(items(EDITED));
      before(object, method, () => box.write(items()));
      await box.ok('migrate');
      box.write(items(EDITED));
      expect(await actionsOf(box), method).toEqual(['1 changed']);
    }
  });

  test('a small table is always compared', async () => {
    const box = await sandbox(engine, asset({ id: 'integer' }, `id\n${lines(String, ROWS - 1)}`));
    await box.migrate();
    expect(await outcome(box)).toEqual({ read: ROWS - 1, actions: [] });
  });
});

onEachEngine(
  (engine) => {
    const reader = async (box) => {
      const { url, grant } = await box.newAccount();
      const database = new URL(box.url).pathname.slice(1);
      await grant(engine === 'postgres' ? 'SELECT ON ALL TABLES IN SCHEMA public' : `SELECT ON ${database}.*`);
      return url;
    };

    test('an account that can only read uses the checksums, and an idle migrate works without saving any', async () => {
      const box = await loaded(engine);
      const url = await reader(box);
      expect(await outcome(box, 'status', url)).toEqual(BY_CHECKSUMS);
      await forgetChecksums(box);
      expect([await outcome(box, 'migrate', url), await outcome(box)]).toEqual([BY_COMPARING, BY_COMPARING]);
    });

    test('an idle migrate does not fail for a history that someone has locked', async () => {
      const box = await loaded(engine);
      await forgetChecksums(box);
      await box.exec('BEGIN', 'SELECT * FROM _schemagate_history FOR UPDATE');
      expect(await outcome(box, 'migrate', box.url, '--lock-timeout', '1')).toEqual(BY_COMPARING);
      await box.exec('ROLLBACK');
    });

    test('a column whose type was changed by hand is compared, although its values read the same', async () => {
      const box = await loaded(engine);
      await box.exec(`ALTER TABLE "Item" ${engine === 'postgres' ? 'ALTER a TYPE' : 'MODIFY a'} varchar(10)`);
      expect((await outcome(box)).read).toBe(ROWS);
    });

    test('a collation that ignores case hides no edit', async () => {
      const box = await sandbox(engine, items());
      await box.ok('migrate');
      if (engine === 'mysql') await box.exec('ALTER TABLE "Item" MODIFY a varchar(20) COLLATE utf8mb4_general_ci');
      else
        await box.exec(
          "CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false)",
          'ALTER TABLE "Item" ALTER a TYPE varchar(20) COLLATE loose',
        );
      await box.ok('migrate');
      expect(await outcome(box)).toEqual(BY_CHECKSUMS);
      await box.exec(...HAND_EDITS['letter case']);
      expect(await actionsOf(box)).toEqual(['1 changed']);
    });
  },
  ['postgres', 'mysql'],
);

onEachEngine(
  (engine) => {
    const databaseOf = (box) => new URL(box.url).pathname.slice(1);

    test('the settings of a session change no checksum, and a read-only one can use it', async () => {
      const box = await loaded(engine);
      const settings = [
        "timezone = 'Asia/Tokyo'",
        "datestyle = 'German'",
        'extra_float_digits = -5',
        "client_encoding = 'LATIN1'",
        'default_transaction_read_only = on',
      ];
      await box.exec(...settings.map((setting) => `ALTER DATABASE ${databaseOf(box)} SET ${setting}`));
      expect([await outcome(box), await outcome(box, 'migrate')]).toEqual([BY_CHECKSUMS, BY_CHECKSUMS]);
      await box.exec(...HAND_EDITS['the last digit of a double']);
      expect(await actionsOf(box)).toEqual(['1 changed']);
    });

    test('a policy that hides an added row stops the run', async () => {
      const box = await loaded(engine);
      const { url, grant } = await box.newAccount();
      await grant('SELECT ON ALL TABLES IN SCHEMA public');
      await box.exec(
        ...HAND_EDITS['an added row'],
        'ALTER TABLE "Item" ENABLE ROW LEVEL SECURITY',
        `CREATE POLICY few ON "Item" USING (id <= ${ROWS})`,
      );
      const result = await cliJson(['status', '--root', box.root, '--database', url]);
      expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('row-level security') });
    });

    test('md5 is not needed, and where the hash is refused the rows are compared', async () => {
      const box = await loaded(engine);
      const { url, grant } = await box.newAccount();
      await grant('SELECT ON ALL TABLES IN SCHEMA public');
      await box.exec('REVOKE EXECUTE ON FUNCTION md5(text), md5(bytea) FROM PUBLIC');
      expect(await outcome(box, 'status', url)).toEqual(BY_CHECKSUMS);
      await box.exec('REVOKE EXECUTE ON FUNCTION record_send FROM PUBLIC');
      expect([await outcome(box, 'status', url), await outcome(box, 'migrate', url)]).toEqual([
        BY_COMPARING,
        BY_COMPARING,
      ]);
    });

    test('an edit just after the rows were read for a comparison is seen by the next run', async () => {
      const box = await loaded(engine);
      await forgetChecksums(box);
      before(RowIndex.prototype, 'matchNew', () => execFileSync('psql', [box.url, '-c', ...HAND_EDITS['a cell']]));
      expect((await box.ok('migrate')).actions).toEqual([]);
      expect(await actionsOf(box)).toEqual(['1 changed']);
    });

    test('a trigger that an event trigger puts on the new table is not trusted', async () => {
      const box = await sandbox(engine, items());
      const [shout, trigger] = ALTERING_TRIGGER.postgres;
      await box.exec(
        shout,
        `CREATE FUNCTION dress() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN
           IF EXISTS (SELECT FROM pg_event_trigger_ddl_commands() WHERE object_identity = 'public."Item"')
           THEN ${trigger.replace('UPDATE', 'INSERT')}; END IF;
         END $$`,
        "CREATE EVENT TRIGGER dress ON ddl_command_end WHEN TAG IN ('CREATE TABLE') EXECUTE FUNCTION dress()",
      );
      await box.ok('migrate');
      expect(await actionsOf(box)).toEqual(['999 changed']);
    });
  },
  ['postgres'],
);

onEachEngine(
  (engine) => {
    test('a row that the application puts into the new table during its load is seen', async () => {
      const box = await sandbox(engine, items());
      const { insert } = Session.prototype;
      spyOn(Session.prototype, 'insert').mockImplementationOnce(async function (...args) {
        await box.exec(...HAND_EDITS['an added row']);
        return insert.apply(this, args);
      });
      await box.ok('migrate');
      expect(await actionsOf(box)).toEqual(['1 removed']);
    });

    test('an edit of a text that is too long for the server to quote is seen', async (context) => {
      const box = await sandbox(engine);
      const [[most]] = await box.query('SELECT @@max_allowed_packet');
      if (most > 2 ** 24) context.skip('A cell cannot be that long.');
      // QUOTE doubles this character, and our INSERT does not.
      const long = '\x1a'.repeat(most / 2 + 9);
      box.write(asset({ id: 'integer', v: 'longText' }, `id,v\n${lines((id) => `${id},${id === 1 ? long : 'x'}`)}`));
      await box.ok('migrate');
      expect(await outcome(box)).toEqual(BY_CHECKSUMS);
      await box.exec(set("v = concat(v, 'y')", 1));
      expect(await actionsOf(box)).toEqual(['1 changed']);
    });
  },
  ['mysql'],
);

onEachEngine(
  (engine) => {
    test('a load into a type that we would not have chosen leaves the checksums to the next run', async () => {
      const box = await sandbox(
        engine,
        asset({ id: 'integer', v: 'decimal(9,2)' }, `id,v\n${lines((id) => `${id},1.5`)}`),
      );
      await box.exec('CREATE TABLE "Item" (id integer NOT NULL PRIMARY KEY, v decimal(9,2))');
      await box.migrate();
      expect([await outcome(box, 'migrate'), await outcome(box)]).toEqual([BY_COMPARING, BY_CHECKSUMS]);
    });

    test('an edit after a NUL character is seen', async () => {
      const box = await loaded(engine);
      await box.exec(set("a = a || char(0) || 'x'", 1));
      expect((await outcome(box)).read).toBe(ROWS);
    });
  },
  ['sqlite'],
);
