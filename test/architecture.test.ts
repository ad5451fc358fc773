import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { openProject } from '../src/project/open.ts';
import { lintTables } from '../src/rules/lint.ts';
import { asset, leaf, project } from './support/project.ts';
import { run } from './support/runner.ts';

/** The source files that no longer compile once `text` in `file` is replaced. */
async function brokenBy(file: string, text: string, replacement: string) {
  const root = project();
  for (const path of ['src', 'tsconfig.json', 'package.json']) cpSync(path, join(root, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'));
  writeFileSync(join(root, 'src', file), readFileSync(join('src', file), 'utf8').replace(text, replacement));
  const { stdout } = await run(process.execPath, ['node_modules/typescript/bin/tsc', '--noEmit'], { cwd: root });
  return [...stdout.matchAll(/^src\/(\S+)\(/gm)].map(([, path]) => path);
}

test('a new column type fails to compile wherever it has to be handled', async () => {
  const broken = await brokenBy('model/column-type.ts', "| { kind: 'untyped' };", "| { kind: 'untyped' | 'money' };");
  expect(broken).toEqual(
    expect.arrayContaining([
      'model/column-type.ts',
      'values/read.ts',
      'values/widening.ts',
      'formats/leaf/column-type.ts',
      'data/rows/fast/cell-plan.ts',
      'rules/row-size.ts',
      'rules/seed-values.ts',
      'database/mysql/types.ts',
      'database/postgres/types.ts',
      'database/sqlite/types.ts',
      'seed/guess.ts',
      'report/openapi/schemas.ts',
    ]),
  );
});

test('a new engine fails to compile wherever it has to be handled', async () => {
  expect(await brokenBy('model/engine.ts', "'mariadb']", "'mariadb', 'duckdb']")).toEqual(
    expect.arrayContaining([
      'model/engine.ts',
      'values/read.ts',
      'rules/engine-traits.ts',
      'rules/names.ts',
      'database/migrate/preview.ts',
    ]),
  );
});

function frozen(value) {
  if (typeof value !== 'object' || value === null) return value;
  for (const part of Object.values(value)) frozen(part);
  return Object.freeze(value);
}

test('rules leave the model as it is, also where they find faults', async () => {
  const files = {
    ...asset({ id: 'integer', parent_id: 'string' }, 'id,parent_id\n', { relations: { Item: { local: 'parent_id' } } }),
    ...leaf({ posts: { columns: { item_id: { type: 'integer', foreign: 'Item.id', onDelete: 'set null' } } } }),
  };
  const { tables } = await openProject({ root: project(files) });
  const rules = [];
  lintTables(frozen(tables), undefined, (rule) => rules.push(rule));
  expect(rules).toEqual(['schema/relation-type', 'schema/foreign-key', 'leaf/foreign-key']);
});
