import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { inspectToPublish } from '../../src/commands/publishing.ts';
import { fillStore, UNNAMED_FILE } from '../../src/store/fill.ts';
import { project } from '../support/project.ts';
import { startService } from '../support/service.ts';

/** 45,000 items, whose `code` is no key and has an order that refers to it. */
function items() {
  const rows = Array.from({ length: 45_000 }, (_, id) => `${id},${id},${id % 100 || ''}\n`);
  return project({
    'schema.yaml': stringify({
      Item: { columns: { id: 'integer', code: 'integer', size: 'integer' } },
      Order: { columns: { code: 'integer' }, relations: { Item: { local: 'code', foreign: 'code' } } },
    }),
    'assets/Item.csv': `id,code,size\n${rows.join('')}`,
    'assets/Order.csv': 'code\n7\n',
  });
}

async function storeOf(root) {
  const { selected, files } = await inspectToPublish({ root, tables: [], failOn: 'error' }, '');
  return fillStore(UNNAMED_FILE, selected, files);
}

test('keys and both ends of a relation are looked up, and other columns are scanned', async () => {
  const store = await storeOf(items());
  expect(['id', 'code', 'size'].filter((name) => store.needsScan('Item', [[name, '7']]))).toEqual(['size']);
  await store.close();
});

test('a scan gives the rows of a list, lets other work in, and outlasts a call to close', async () => {
  const store = await storeOf(items());
  for (const value of ['7', '', '100'])
    for (const limit of [1, 100, 250])
      for (const offset of [0, 99, 100, 101, 320, 450]) {
        const request = ['Item', [['size', value]], limit, offset];
        expect(await store.scan(...request), `${request}`).toEqual(store.list(...request));
      }
  const scan = store.scan('Item', [['size', '7']], 1000, 0);
  expect(await Promise.race([scan, setImmediate('other work')])).toBe('other work');
  await store.close();
  expect(await scan).toHaveLength(450);
});

test('the service pages through a scan', async () => {
  const response = await (await startService(items())).get('/Item?size=7&limit=2&offset=199');
  expect(await response.json()).toMatchObject([{ id: 19_907 }, { id: 20_007 }]);
  expect(response.headers.get('Link')).toBe('<?size=7&limit=2&offset=201>; rel="next"');
});
