import { readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { asset, project, write } from '../support/project.ts';
import { eventually, startService } from '../support/service.ts';

const COLUMNS = { id: 'integer', name: 'string' };

test('it follows a save by rename, keeps the last good data through errors, and fails no request', async () => {
  const root = project(asset(COLUMNS, 'id,name\n1,one\n'));
  const service = await startService(root);
  const name = async () => (await service.json('/Item/1')).name;
  const statuses = new Set();
  let isBusy = true;
  const clients = ['/Item/1', '/_site/tables/Item.html'].map(async (path) => {
    while (isBusy) {
      const response = await service.get(path);
      await response.text();
      statuses.add(response.status);
    }
  });

  for (const next of ['two', 'six']) {
    write(root, { 'assets/.draft': `id,name\n1,${next}\n` });
    renameSync(join(root, 'assets/.draft'), join(root, 'assets/Item.csv'));
    await eventually(name).toBe(next);
  }
  await eventually(() => service.text('/_site/data/Item.csv')).toContain('six');

  write(root, { 'assets/Item.csv': 'id,name\n1,bad\nx,bad\n' });
  await eventually(service.log).toMatch(/Item\.csv:3:1: error.*The last good data is still served/s);
  write(root, { 'schema.yaml': null });
  await eventually(service.log).toContain('no schema file was found');
  expect(await name()).toBe('six');

  write(root, asset({ ...COLUMNS, size: 'integer' }, 'id,name,size\n1,ten,10\n'));
  await eventually(name).toBe('ten');
  expect((await service.json('/openapi.json')).components.schemas.Item.properties).toHaveProperty('size');
  isBusy = false;
  await Promise.all(clients);
  expect([...statuses]).toEqual([200]);
  await eventually(() => readdirSync(service.scratch).filter((name) => name.startsWith('schemagate'))).toHaveLength(1);
});

test('it finds a file that is added to a glob, and forgets a table that is removed', async () => {
  const schema = 'Item: { path: "rows/**/*.csv", columns: { id: integer } }\n';
  const root = project({
    'schema.yaml': `${schema}Old: { columns: { id: integer } }`,
    'rows/a.csv': 'id\n2\n',
    'assets/Old.csv': 'id\n',
  });
  const { json, get } = await startService(root);
  write(root, { 'rows/new/b.csv': 'id\n1\n' });
  await eventually(() => json('/Item')).toEqual([{ id: 1 }, { id: 2 }]);
  write(root, { 'schema.yaml': schema });
  for (const path of ['/Old', '/_site/tables/Old.html'])
    await eventually(async () => (await get(path)).status).toBe(404);
});

test('what was read while a file changed is never served', async () => {
  const root = project(asset(COLUMNS, 'id,name\n1,one\n'));
  // Ends the save just before the loader reports what it has read.
  const finishSave = `const fs = require('node:fs');
    const [file, send] = [${JSON.stringify(join(root, 'assets/Item.csv'))}, process.send];
    if (send) process.send = (...args) => {
      const isHalfSaved = args[0].outcome.review?.checked.rows === 2;
      if (isHalfSaved) fs.appendFileSync(file, '3,three\\n');
      return send.apply(process, args);
    };`;
  const env = { NODE_OPTIONS: `--require ${join(project({ 'save.cjs': finishSave }), 'save.cjs')}` };
  const { log } = await startService(root, { env });
  write(root, { 'assets/Item.csv': 'id,name\n1,one\n2,two\n' });
  await eventually(log).toContain('Reloaded 3 rows');
  expect(log()).not.toContain('Reloaded 2 rows');
});

test('Ctrl-C ends it with a connection open, and leaves no files', async () => {
  const { get, stop, scratch } = await startService('fixtures/shop');
  await get('/Product');
  const own = () => readdirSync(scratch).filter((name) => name.startsWith('schemagate'));
  expect(own()).toHaveLength(1);
  expect([await stop('SIGINT'), own()]).toEqual([0, []]);
});
