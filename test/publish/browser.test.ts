import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { stringify } from 'yaml';
import { CHROMIUM } from '../support/chromium.ts';
import { asset, bundled, project } from '../support/project.ts';
import { BIG_INTEGERS, csv, exactNumbers, LONG_DECIMALS, ODD_NAMES, oddNames, oddValue } from '../support/published.ts';
import { eventually, startService } from '../support/service.ts';

let browser: Browser;

async function siteOf(root) {
  const output = project();
  expect(await bundled(['site', '--root', root, '--output', output])).toMatchObject({ code: 0 });
  return `${pathToFileURL(output)}/`;
}

/** Opens a page of a site. The test fails on an error in the page, and on a request that leaves the site. */
async function open(base, path, options = {}) {
  const page = await browser.newPage(options);
  const [problems, requests] = [[], []];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => requests.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect([...problems, ...requests.filter((url) => !url.startsWith(base))]).toEqual([]);
  });
  await page.goto(base + path);
  const texts = (selector) => page.locator(selector).allTextContents();
  return {
    page,
    problems,
    texts,
    pieces: (table) => requests.filter((url) => url.includes(`/data/${table}/`)).length,
    column: (place) => eventually(() => texts(`.rows td:nth-child(${place})`)),
    record: () => eventually(() => texts('.record dd')),
    press: (name) => page.getByRole('button', { name }).first().click(),
  };
}

describe.skipIf(!CHROMIUM)('in Chromium', () => {
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(() => browser.close());

  test.each([
    ['file://', () => siteOf('fixtures/shop')],
    ['a subpath', async () => `${(await startService('fixtures/shop')).url}/_site/`],
  ])('from %s: search, sort, filter, and follow a reference and its way back', async (_, baseOf) => {
    const { page, texts, column, record, press } = await open(await baseOf(), 'index.html');
    await page.keyboard.press('/');
    await page.keyboard.type('categ');
    expect(await texts('[role=option] code')).toEqual([
      'Category',
      'Product.category_id',
      'Category.id',
      'Category.name',
    ]);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await eventually(() => texts(':target th').catch(() => [])).toEqual(['category_id']);

    await column(3).toEqual(['1249.00', '24.50', '32.99', '4.25']);
    await page.getByRole('button', { name: 'price' }).press('Enter');
    await column(3).toEqual(['4.25', '24.50', '32.99', '1249.00']);
    await page.keyboard.press('Enter');
    await column(3).toEqual(['1249.00', '32.99', '24.50', '4.25']);
    await page.getByLabel('Filter rows').fill('garden');
    await column(3).toEqual(['24.50', '4.25']);

    await page.getByRole('link', { name: 'GH Ghana' }).click();
    await record().toEqual(['GH', 'Ghana', '5.6037 -0.187', 'Product.made_in']);
    await page.goBack();
    await column(3).toEqual(['24.50', '4.25']);
    await page.goForward();
    await page.locator('.record a').click();
    await column(2).toEqual(['Woven basket, large']);
    await press('Remove the condition: made_in is GH');
    await press('+ Condition');
    await page.getByLabel('Column', { exact: true }).selectOption('released');
    await page.getByLabel('Comparison').selectOption('is at most');
    await page.getByLabel('Value', { exact: true }).fill('2023');
    await page.keyboard.press('Enter');
    await column(1).toEqual(['2', '4']);
  });

  test('a value that holds HTML stays text in rows, profiles, labels, maps and the search', async () => {
    const markup = `</script><b id="x">&amp;'\\</b><!--`;
    const columns = {
      id: 'integer',
      name: { type: 'string', comment: markup, default: markup },
      spot: 'point',
      up: 'integer',
    };
    const rows = csv(Object.keys(columns), [1, markup, '1 2', 1], [2, markup, '3 4', 1]);
    const extra = { comment: markup, relations: { Item: { local: 'up', foreign: 'id' } } };
    const { page, texts, column } = await open(await siteOf(project(asset(columns, rows, extra))), 'tables/Item.html');
    await column(2).toEqual([markup, markup]);
    await column(4).toEqual([`1 ${markup}`, `1 ${markup}`]);
    await page.getByRole('combobox', { name: 'Search' }).fill('script');
    for (const selector of ['.comment', '.map .name', '[role=option] small'])
      expect(await texts(selector), selector).toEqual([markup, markup]);
    expect(await texts('.commonest a')).toEqual([markup, `1 ${markup}`]);
    expect(await page.locator('#x').count()).toBe(0);
  });

  test('references lead through tables with odd names', async () => {
    const { page, texts, record } = await open(await siteOf(project(oddNames())), 'tables/index.html');
    for (const [index, name] of [...ODD_NAMES.entries()].reverse()) {
      await page.locator('#browser .parent').click();
      await record().toEqual([oddValue(name), oddValue(ODD_NAMES.at(index - 1)), expect.any(String)]);
      expect(await texts('h1')).toEqual([name]);
    }
  });

  test('sorting and conditions tell apart numbers that a double cannot', async () => {
    const base = await siteOf(project(exactNumbers()));
    const { page, column } = await open(base, 'tables/Big.html?sort=amount');
    await column(2).toEqual(LONG_DECIMALS);
    await page.goto(`${base}tables/Amount.html?sort=big`);
    await column(2).toEqual(BIG_INTEGERS);
    await page.goto(`${base}tables/Amount.html?is.big=9007199254740993`);
    await column(2).toEqual(['9007199254740993']);
  });

  test('a condition takes a time as the JSON spells it', async () => {
    const base = await siteOf(project(asset({ at: 'datetime' }, 'at\n2024-01-02 03:00:00\n2024-01-02 09:00:00\n')));
    for (const [query, time] of [
      ['is.at=2024-01-02T03:00:00Z', '03:00:00'],
      ['min.at=2024-01-02T08:00', '09:00:00'],
      ['max.at=2024-01-02T08:00', '03:00:00'],
    ])
      await (await open(base, `tables/Item.html?${query}`)).column(1).toEqual([`2024-01-02 ${time}`]);
  });

  test('a right-to-left key stands before its label', async () => {
    const columns = { id: 'string', name: 'string', up: 'string' };
    const extra = { relations: { Item: { local: 'up' } } };
    const { page } = await open(
      await siteOf(project(asset(columns, 'id,name,up\nאב,גד,אב\n', extra))),
      'tables/Item.html',
    );
    const [link, label] = await Promise.all(
      ['.rows .parent', '.rows .parent span'].map((selector) => page.locator(selector).boundingBox()),
    );
    expect(label.x).toBeGreaterThan(link.x + 5);
  });

  test('a large table loads in pieces, says what a sort covers, and is reached by composite and list references', async () => {
    const key = { shelf: { type: 'string', primary: true }, slot: { type: 'integer', primary: true } };
    const Pick = {
      columns: { shelf: 'string', slot: 'integer', codes: { type: 'integer', separator: ';' } },
      relations: {
        place: { asset: 'Item', local: ['shelf', 'slot'], foreign: ['shelf', 'slot'] },
        codes: { asset: 'Item', local: 'codes', foreign: 'code' },
      },
    };
    const items = Array.from({ length: 52_000 }, (_, slot) => `a,${slot},${slot + 1}\n`);
    const base = await siteOf(
      project({
        'schema.yaml': stringify({ Item: { columns: { ...key, code: { type: 'integer', unique: true } } }, Pick }),
        'assets/Item.csv': `shelf,slot,code\n${items.join('')}`,
        'assets/Pick.csv': 'shelf,slot,codes\na,51999,7; 51000\n',
      }),
    );
    const { page, problems, texts, pieces, column, record, press } = await open(base, 'tables/Pick.html');
    await page.locator('.rows').getByRole('link', { name: '51999' }).click();
    await record().toContain('52000');
    await page.goBack();
    await page.locator('.rows').getByRole('link', { name: '51000' }).click();
    await record().toContain('50999');
    expect(pieces('Item')).toBe(2);
    await page.getByRole('link', { name: 'Pick.codes' }).first().click();
    await column(3).toEqual(['7, 51000']);

    await page.goto(`${base}tables/Item.html?page=200`);
    await press('Next page');
    await eventually(() => texts('.pager [role=status]')).toEqual(['5,001–5,025 of 52,000 rows']);
    await column(2).toContain('5000');
    await press('code');
    await press('code');
    await column(3).toContain('50000');
    expect(await texts('.note')).toEqual(['The sort covers only the first 50,000 of 52,000 rows. Load all rows']);
    await press('Load all rows');
    await column(3).toContain('52000');
    expect(await texts('.note')).toEqual(['']);

    rmSync(join(new URL(base).pathname, 'data/Item/3.js'));
    await page.goto(`${base}tables/Item.html?q=1`);
    await eventually(() => texts('.note')).toEqual(['../data/Item/3.js could not be loaded. Try again']);
    expect(problems.splice(0)).toEqual([expect.stringContaining('ERR_FILE_NOT_FOUND')]);
  });

  test('on a phone no page is wider than the screen, and the theme follows the system until it is switched', async () => {
    const base = await siteOf('fixtures/shop');
    const { page, press } = await open(base, 'index.html', {
      viewport: { width: 360, height: 700 },
      colorScheme: 'dark',
    });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe('rgb(17, 20, 22)');
    await press('Switch between light and dark');
    for (const path of ['index', 'diagram', 'tables/Product', 'tables/Country', 'tables/orders']) {
      await page.goto(`${base}${path}.html`);
      await page.locator('[aria-busy=true]').waitFor({ state: 'detached' });
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360);
      expect(await background()).toBe('rgb(247, 247, 245)');
    }
  });
});
