import { expect, test } from 'vitest';
import { openClient } from './support/databases.ts';
import { follow } from './support/pages.ts';

// To rewrite what the pages show: npm test -- tutorials --update

test('the CSV tutorial', async () => {
  const { text } = await follow('docs/tutorial-csv.md');
  expect(text).toMatch(/\[key\/foreign\][\s\S]*Product rows: 1 added[\s\S]*### Schemagate/);
  await expect(text).toMatchFileSnapshot('../docs/tutorial-csv.md');
});

test('the Leaf tutorial', async () => {
  const { text, root } = await follow('docs/tutorial-leaf.md');
  const production = await openClient('sqlite', `sqlite:${root}/production.sqlite`);
  expect((await production.query('SELECT bio FROM users ORDER BY id')).flat()).toEqual([
    'Writes about engines',
    'Writes about compilers',
  ]);
  await production.close();
  await expect(text).toMatchFileSnapshot('../docs/tutorial-leaf.md');
});
