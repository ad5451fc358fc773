import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { asset, copyOf, leaf, project } from '../support/project.ts';
import { ACTION, runAction } from '../support/runner.ts';

describe.each([20, 24])('on Node %i', (node) => {
  test('a clean project passes, and sets every output', async () => {
    const { code, outputs, commands, summary, stderr } = await runAction(copyOf('shop'), { node });
    expect([code, commands, stderr]).toEqual([0, [], '']);
    expect(Object.keys(outputs)).toEqual(Object.keys(ACTION.outputs));
    expect(outputs).toMatchObject({ errors: '0', warnings: '0', changed: 'false', risk: 'none', applied: '0' });
    expect(summary).toContain('Passed');
  });

  test('a fault is annotated from the repository, and written as SARIF and JSON', async () => {
    const workspace = project({ 'api/app/database/users.yml': 'columns:\n  age: intger\n' });
    const { code, commands, outputs } = await runAction(workspace, {
      node,
      inputs: { root: 'api', 'sarif-file': 'out.sarif' },
    });
    expect(code).toBe(1);
    expect(commands).toEqual([
      '::error title=schema/unknown-type,file=api/app/database/users.yml,line=2,endLine=2,col=8,endColumn=13::Leaf has no type "intger" and crashes. Did you mean integer?',
    ]);
    expect(readFileSync(join(workspace, 'out.sarif'), 'utf8')).toContain('"uri": "api/app/database/users.yml"');
    expect(JSON.parse(readFileSync(outputs['report-file'], 'utf8')).errors).toBe(1);
  });
});

test('annotations are the ten most important of each severity, and the summary has the rest', async () => {
  const columns = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`c${index}`, 'int']));
  const { commands, summary, outputs } = await runAction(
    project(leaf({ a: { columns }, z: 'increments: no\nunknown: 1' })),
  );
  expect(commands.map((line) => /title=([^,]+)/.exec(line)[1])).toEqual([
    'schema/unknown-type',
    'leaf/text-flag',
    ...Array(8).fill('schema/unknown-type'),
    'leaf/ignored-key',
  ]);
  expect([outputs.errors, summary.match(/❌ \|/g).length]).toEqual(['31', 31]);
});

test('text from a file cannot become a workflow command', async () => {
  const { stdout, commands } = await runAction(
    project(asset({ n: 'integer' }, 'n\n"\n::add-mask::a\r::stop-commands::b ##[group]c\x1b[0m"\n')),
  );
  expect(commands).toEqual([expect.stringMatching(/^::error title=csv\/integer/)]);
  expect(stdout).not.toContain('##[');
  expect(stdout).not.toContain('\x1b');
});

test.each([
  [{}, 'Nothing to check'],
  [{ 'fail-on': 'eror' }, 'Did you mean error?'],
  [{ command: 'chek' }, 'Did you mean check?'],
  [{ comment: 'maybe' }, 'true or false'],
  [{ root: 'link' }, 'outside the workspace'],
])('%j cannot run, and says why', async (inputs, phrase) => {
  const workspace = project();
  symlinkSync(copyOf('shop'), join(workspace, 'link'));
  const { code, commands, summary, stderr } = await runAction(workspace, { inputs });
  expect([code, commands, stderr]).toEqual([2, [expect.stringContaining(phrase)], '']);
  expect(summary).toContain(phrase);
});

test('empty inputs mean their defaults', async () => {
  const inputs = Object.fromEntries(Object.keys(ACTION.inputs).map((name) => [name, '']));
  expect((await runAction(copyOf('shop'), { inputs })).code).toBe(0);
});
