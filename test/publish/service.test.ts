import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { asset, bundled, cli, leaf, project } from '../support/project.ts';
import { BIG_INTEGERS, csv, exactNumbers, LONG_DECIMALS, ODD_NAMES, oddNames } from '../support/published.ts';
import { runAction } from '../support/runner.ts';
import { startService } from '../support/service.ts';

/** A client that knows only the definition. It fails on a status or a body that the definition does not allow. */
async function clientOf(service) {
  const validator = new Validator();
  expect(await validator.validate(await service.json('/openapi.json'))).toEqual({ valid: true });
  const { paths } = validator.resolveRefs();
  const ajv = new Ajv2020({ validateFormats: false, multipleOfPrecision: 6 });
  const operations = Object.entries(paths).map(([path, { get }]) => ({ path, ...get }));
  const uncalled = new Set(operations.map(({ operationId }) => operationId));
  const spelt = (value) =>
    value?.latitude === undefined ? String(value ?? '') : `${value.latitude} ${value.longitude}`;

  async function call(id, keys = [], filters = {}) {
    const { path, parameters, responses } = operations.find(({ operationId }) => operationId === id);
    const names = parameters.filter((parameter) => parameter.in === 'path').map(({ name }) => name);
    const filled = path.replace(/\{(.+?)\}/g, (_, name) => encodeURIComponent(spelt(keys[names.indexOf(name)])));
    const query = new URLSearchParams(Object.entries(filters).map(([name, value]) => [name, spelt(value)]));
    const response = await service.get(`${filled}?${query}`);
    const body = await response.json();
    const { schema } = responses[response.status].content[response.headers.get('Content-Type')];
    expect(ajv.validate(schema, body), ajv.errorsText()).toBe(true);
    uncalled.delete(id);
    return { status: response.status, body };
  }
  return { operations, uncalled, call };
}

/** Calls each list with each filter, and reaches each row by its key and from each of its parents. */
async function crawl({ operations, call }, keyOf) {
  for (const { operationId: list, parameters, tags } of operations.filter(({ path }) => !path.includes('{'))) {
    const { body: rows } = await call(list);
    expect(rows.length).toBeGreaterThan(0);
    const get = operations.find(({ operationId }) => operationId === list.replace('list', 'get'));
    for (const row of rows) {
      expect(await call(get.operationId, [row[keyOf(tags[0])]])).toEqual({ status: 200, body: row });
      for (const { name } of parameters.slice(2)) {
        const alike = rows.filter((other) => JSON.stringify(other[name]) === JSON.stringify(row[name]));
        expect((await call(list, [], { [name]: row[name] })).body).toEqual(alike);
      }
      for (const link of Object.values(get.responses[200].links ?? {})) {
        const column = Object.values(link.parameters)[0].split('#/')[1].replaceAll('~1', '/');
        expect((await call(link.operationId, [row[column]])).status).toBe(200);
        const under = operations.find(
          ({ operationId: id }) => id.startsWith(`${list}.by.`) && id.endsWith(link.operationId.slice(3)),
        );
        const siblings = rows.filter((other) => other[column] === row[column]);
        expect((await call(under.operationId, [row[column]])).body).toEqual(siblings);
      }
    }
  }
}

test.each([20, 24])('on Node %i, every operation of the shop answers as the definition says', async (node) => {
  const service = await startService('fixtures/shop', { node });
  expect(service.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const printed = await cli(['openapi', 'Country', 'Category', 'Product', '--root', 'fixtures/shop']);
  expect(await service.text('/openapi.json')).toBe(printed.stdout);

  const client = await clientOf(service);
  await crawl(client, (table) => (table === 'Country' ? 'code' : 'id'));
  expect([client.operations.length, [...client.uncalled]]).toEqual([8, []]);
  for (const { operationId, path } of client.operations) {
    expect((await client.call(operationId, ['99'], { limit: 0 })).status).toBe(400);
    if (path.includes('{')) expect((await client.call(operationId, ['99'])).status).toBe(404);
  }
  expect(await service.text('/Product/2')).toBe(
    '{"id":2,"name":"Woven basket, large","price":24.5,"status":"live","released":"2023-11-02","category_id":2,"made_in":"GH","note":"Hand wash, \\"gently\\""}',
  );
});

test('odd names work as paths, keys and filters', async () => {
  const client = await clientOf(await startService(project(oddNames())));
  await crawl(client, (table) => table);
  expect([client.operations.length, [...client.uncalled]]).toEqual([3 * ODD_NAMES.length, []]);
});

test('errors name their cause, pages link up, and reads have ETags and CORS', async () => {
  const { get, json, text } = await startService('fixtures/shop');
  for (const [path, status, error, parameter] of [
    ['/Product?limit=1001', 400, 'limit has to be a whole number from 1 to 1,000, not "1001".', 'limit'],
    ['/Product?offset=-1', 400, 'offset has to be a whole number from 0 up, not "-1".', 'offset'],
    ['/Product?staus=live', 400, 'Unknown parameter "staus". Did you mean status?', 'staus'],
    ['/Product?status=gone', 400, 'status: "gone" is not one of draft, live or retired.', 'status'],
    ['/Product?id=1&id=2', 400, 'id is given twice. Keep one.', 'id'],
    ['/Product/1%20OR%201', 400, 'id: "1 OR 1" is not a whole number.', 'id'],
    ['/Product/%E0', 400, '"%E0" is not percent-encoded UTF-8. Write % as %25.'],
    ['/Product/9', 404, 'Product has no row with id "9".'],
    ['/product', 404, 'There is no table "product". Did you mean Product?'],
    ['/Product/1/Country', 404, 'There is no path "/Product/1/Country". /openapi.json lists the paths.'],
  ]) {
    const response = await get(path);
    expect([response.status, await response.json()]).toEqual([status, { error, parameter }]);
    expect(response.headers.get('Access-Control-Allow-Origin')).toBe('*');
  }
  for (const method of ['POST', 'PUT', 'PATCH', 'DELETE'])
    expect((await get('/Product/1', { method })).status).toBe(405);

  const first = await get('/Product?status=live&limit=1');
  expect(first.headers.get('Link')).toBe('<?status=live&limit=1&offset=1>; rel="next"');
  const second = await get('/Product?status=live&limit=1&offset=1');
  expect([second.headers.get('Link'), await second.json()]).toMatchObject([null, [{ id: 2 }]]);
  expect(await json('/Product?offset=1&limit=2')).toMatchObject([{ id: 2 }, { id: 3 }]);
  for (const filter of ['', 'status=live&'])
    expect(await json(`/Product?${filter}offset=${'9'.repeat(30)}`)).toEqual([]);
  expect(await json('/Category/1/Product?price=1249.00')).toMatchObject([{ id: 1 }]);

  const headers = { 'If-None-Match': `"other", W/${(await get('/Product/1')).headers.get('ETag')}` };
  expect([(await get('/Product/1', { headers })).status, (await get('/Product/2', { headers })).status]).toEqual([
    304, 200,
  ]);
  expect((await get('/Product/1', { method: 'HEAD' })).status).toBe(200);
  const preflight = await get('/Product/1', {
    method: 'OPTIONS',
    headers: { Origin: 'https://example.com', 'Access-Control-Request-Headers': 'if-none-match' },
  });
  expect(Object.fromEntries(preflight.headers)).toMatchObject({
    'access-control-allow-origin': '*',
    'access-control-allow-methods': 'GET,HEAD,OPTIONS',
    'access-control-allow-headers': 'if-none-match',
  });

  expect(await text('/')).toContain('<h1>shop</h1>');
  expect(await text('/_site/data/Category.csv')).toBe('id,name\n1,Kitchen\n2,Garden\n');
  expect((await get('/_site/..%2Frows.sqlite')).status).toBe(404);
});

test.each([20, 24])('on Node %i, numbers keep every digit in order, keys, filters and JSON', async (node) => {
  const { text } = await startService(project(exactNumbers()), { node });
  const values = async (path, name) => (await text(path)).match(new RegExp(`(?<="${name}":)[^,}]+`, 'g'));
  expect(await values('/Big', 'id')).toEqual(BIG_INTEGERS);
  expect(await values('/Amount', 'amount')).toEqual(LONG_DECIMALS);
  expect(await values('/Big/9007199254740993', 'id')).toEqual(['9007199254740993']);
  expect(await values('/Big?amount=99999999999999999999.980', 'id')).toEqual(['-5']);
});

test('each type has its JSON and its filter; a composite key orders and finds rows; no key keeps the file order', async () => {
  const columns = {
    ...{ shelf: { type: 'string', primary: true }, slot: { type: 'integer', primary: true }, limit: 'boolean' },
    ...{ at: 'datetime', tags: { type: 'set', values: ['a', 'b'] }, extra: 'json', spot: 'point', size: 'double' },
  };
  const { json, text } = await startService(
    project({
      'schema.yaml': stringify({ Item: { columns }, Note: { columns: { line: 'string' } } }),
      'assets/Item.csv': csv(
        Object.keys(columns),
        ['a/b', 10, 'yes', '2024-01-02 03:04:05+01:00', 'b,a', '{"n": 9007199254740993}', '1.50 -2', '1e21'],
        ['a/b', 9, 'no', '', '', '', '', ''],
        ['B', 11, '', '', '', '', '', ''],
      ),
      'assets/Note.csv': 'line\nz\na\n',
    }),
  );
  expect((await json('/Item')).map(({ slot }) => slot)).toEqual([11, 9, 10]);
  expect(await text('/Item/a%2Fb/10')).toBe(
    '{"shelf":"a/b","slot":10,"limit":true,"at":"2024-01-02T02:04:05Z","tags":["a","b"],"extra":{"n": 9007199254740993},"spot":{"latitude":1.5,"longitude":-2},"size":1e+21}',
  );
  for (const filter of ['limit_=true', 'at=2024-01-02T02:04:05Z', 'tags=b,a', 'spot=1.5+-2', 'size=1e21'])
    expect(await json(`/Item?${filter}`), filter).toMatchObject([{ slot: 10 }]);
  expect(await json('/Note')).toEqual([{ line: 'z' }, { line: 'a' }]);
});

test('a table without a key is listed under its parent', async () => {
  const service = await startService(
    project({
      'schema.yaml': stringify({
        Item: { columns: { id: 'integer' } },
        Note: { columns: { item_id: 'integer' }, relations: { Item: { local: 'item_id' } } },
      }),
      'assets/Item.csv': 'id\n1\n2\n',
      'assets/Note.csv': 'item_id\n2\n1\n2\n',
    }),
  );
  const { call } = await clientOf(service);
  expect((await call('list.Note.by.item_id.Item', [2])).body).toEqual([{ item_id: 2 }, { item_id: 2 }]);
});

test('a cell whose fault is lowered to a warning is served as its text', async () => {
  const files = asset({ id: 'integer', size: 'integer' }, 'id,size\n1,"1},{"\n');
  const service = await startService(project({ ...files, 'schemagate.yml': 'rules: { csv/integer: warning }' }));
  expect(await service.json('/Item')).toEqual([{ id: 1, size: '1},{' }]);
  expect(service.log()).toContain('[csv/integer]');
});

test("a Leaf project gets its schema pages, and the application's database is not opened", async () => {
  const root = project(leaf({ users: { columns: { name: 'string' } } }));
  const file = join(root, 'app.sqlite');
  const { get, json, text } = await startService(root, { env: { DATABASE_URL: `sqlite:${file}` } });
  expect([(await json('/openapi.json')).paths, (await get('/users')).status]).toEqual([{}, 404]);
  expect(await text('/_site/tables/users.html')).toContain('<code>name</code>');
  expect(existsSync(file)).toBe(false);
});

test('only the named tables are served', async () => {
  const { get } = await startService('fixtures/shop', { args: ['Product'] });
  for (const path of ['/Country', '/Country/JP/Product', '/_site/data/Country.csv', '/_site/tables/Country.html'])
    expect((await get(path)).status, path).toBe(404);
  expect((await get('/Product')).status).toBe(200);
});

test('it does not start with errors, on a port in use, on a path of its own, or in the Action', async () => {
  const serve = (root, port = '0') => bundled(['serve', '--root', root, '--port', port]);
  expect(await serve(project(asset({ id: 'integer' }, 'id\nx\n')))).toMatchObject({
    code: 1,
    findings: [{ rule: 'csv/integer' }],
    stopped: 'Nothing is served: fix the errors first.',
  });
  const { port } = new URL((await startService('fixtures/shop')).url);
  const cannot = (text) => ({ code: 2, stderr: expect.stringContaining(text) });
  expect(await serve('fixtures/shop', port)).toMatchObject(cannot(`Port ${port} is in use`));
  expect(await serve(project())).toMatchObject(cannot('no schema file was found'));
  const clash = project({ 'schema.yaml': '_site: { columns: { id: integer } }', 'assets/_site.csv': 'id\n' });
  expect(await serve(clash)).toMatchObject(cannot('its own use for /_site'));
  expect(await runAction(project(), { inputs: { command: 'serve' } })).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('only the CLI has it'),
  });
});
