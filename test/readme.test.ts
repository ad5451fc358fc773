import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { COMMAND_NAMES } from '../src/commands/commands.ts';
import { optionsOf } from '../src/commands/options.ts';
import { STARTER_WORKFLOW } from '../src/report/starters.ts';
import { repository } from './support/git.ts';
import { diagramsIn, entitiesOf } from './support/mermaid.ts';
import { follow } from './support/pages.ts';
import { cli, copyOf } from './support/project.ts';
import { ACTION } from './support/runner.ts';

const README = readFileSync('README.md', 'utf8');

test('the README shows what its example and the fixtures give (rewrite it with: npm test -- readme --update)', async () => {
  const root = repository({}, copyOf('shop'));
  cpSync('fixtures/shop-pull-request', root, { recursive: true });
  const { stdout } = await cli(['diff', '--base', 'HEAD', '--format', 'markdown', '--root', root]);
  const comment = stdout.replace(/\]\(/g, '](fixtures/shop-pull-request/');
  expect(await entitiesOf(diagramsIn(comment)[0])).toHaveLength(5);
  const { text } = await follow('README.md');
  expect(text).toContain('[csv/decimal-scale]');
  await expect(
    text.replace(/(?<=<!-- comment -->\n)[\s\S]*(?=<!-- end of comment -->)/, () => `\n${comment}\n`),
  ).toMatchFileSnapshot('../README.md');
});

test('the README has the workflow that init prints', () => {
  expect(README).toContain(STARTER_WORKFLOW);
});

test('every command, flag, input and output is documented', () => {
  const undocumented = (page, names) =>
    names.filter((name) => !readFileSync(`docs/${page}.md`, 'utf8').includes(`\`${name}`));
  expect(undocumented('cli', [...COMMAND_NAMES, ...optionsOf('flag').map(({ name }) => `--${name}`)])).toEqual([]);
  expect(undocumented('action', Object.keys({ ...ACTION.inputs, ...ACTION.outputs }))).toEqual([]);
});

test('action.yml has the declared inputs (rewrite it with: npm test -- readme --update)', async () => {
  const inputs = optionsOf('input').map(({ name, type, help, default: value, inputDefault }) => {
    const choices = type.placeholder?.includes('|') ? ` One of ${type.placeholder.replaceAll('|', ', ')}.` : '';
    return [name, { description: help + choices, default: inputDefault ?? (String(value ?? '') || undefined) }];
  });
  const text = stringify(Object.fromEntries(inputs), { lineWidth: 116 }).replace(/^(?=.)/gm, '  ');
  await expect(
    readFileSync('action.yml', 'utf8').replace(/(?<=src\/commands\/options.ts.\n)[\s\S]*(?=\noutputs:)/, () => text),
  ).toMatchFileSnapshot('../action.yml');
});

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```[\s\S]*?^```/gm, '');

function brokenAnchorsIn(page) {
  const anchorsOf = (file) =>
    readFileSync(file, 'utf8')
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  return [...proseOf(page).matchAll(/\]\(((?:[\w./-]+\.md)?)#([\w-]+)\)/g)]
    .filter(([, path, anchor]) => !anchorsOf(path ? join(dirname(page), path) : page).includes(anchor))
    .map(([link]) => link);
}

test('links between the pages lead somewhere', () => {
  const manual = readdirSync('docs').filter((name) => name.endsWith('.md'));
  for (const page of ['README.md', 'CONTRIBUTING.md', ...manual.map((name) => `docs/${name}`)]) {
    const targets = [...proseOf(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, path]) => join(dirname(page), path));
    expect(brokenAnchorsIn(page), page).toEqual([]);
    expect(
      targets.filter((path) => !existsSync(path)),
      page,
    ).toEqual([]);
  }
});
