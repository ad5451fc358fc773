import { posix } from 'node:path';
import { CannotRun } from '../model/errors.ts';
import { isSchemaError } from '../model/finding.ts';
import type { Result } from '../model/result.ts';
import type { Table } from '../model/table.ts';
import { LEAF_FOLDER } from '../project/discover.ts';
import { selectTables } from '../project/load.ts';
import { openProject } from '../project/open.ts';
import { loadSettings } from '../project/settings.ts';
import { WorkTree } from '../project/work-tree.ts';
import { createFile } from '../project/write.ts';
import { renderDictionary } from '../report/dictionary.ts';
import { renderOpenApi } from '../report/openapi/definition.ts';
import { editorLine, STARTER_TABLE } from '../report/starters.ts';
import { nameProblem, RESERVED_TABLE } from '../rules/names.ts';
import { quote } from '../text/words.ts';
import { inspect } from './check.ts';
import type { Options } from './options.ts';
import { titleOf } from './publishing.ts';

export async function newTable({ root, tables }: Options): Promise<Result> {
  const [name = ''] = tables.map((table) => table.replace(/\.yml$/, ''));
  if (tables.length !== 1 || !/^[\p{L}\d_][\p{L}\d_-]*$/u.test(name))
    throw new CannotRun('new takes one table name, made of letters, digits, _ and -.');
  // The starter's index is named after the table, and has to fit too.
  const problem = RESERVED_TABLE.test(name)
    ? 'is reserved'
    : nameProblem(`${name}_slug_unique`, false) && 'is too long';
  if (problem) throw new CannotRun(`The name ${quote(name)} ${problem}.`);

  const tree = new WorkTree(root);
  const [folder = LEAF_FOLDER] = [(await loadSettings(tree)).paths?.leaf ?? []].flat();
  const twin = (await tree.list(folder))?.find((file) =>
    [`${name}.yml`, `${name}.yaml`].some((own) => own.toLowerCase() === file.toLowerCase()),
  );
  const file = posix.join(folder, twin ?? `${name}.yml`);
  createFile(tree, file, editorLine('leaf') + STARTER_TABLE);
  return {
    kind: 'output',
    findings: [],
    text: `Wrote ${file}. Edit it, then run "schemagate check".`,
    isDocument: false,
  };
}

/** A document needs sound schemas, and no rows. */
async function describe(options: Options, render: (selected: Table[], all: Table[]) => string): Promise<Result> {
  const project = await openProject(options);
  const { review, selected } = await inspect(project, selectTables(project, options.tables), false);
  if (review.findings.some(isSchemaError)) return { ...review, stopped: 'No document was made: fix the errors first.' };
  return { kind: 'output', findings: [], text: render(selected, project.tables), isDocument: true };
}

export function docs(options: Options): Promise<Result> {
  return describe(options, renderDictionary);
}

export function openapi(options: Options): Promise<Result> {
  const format = /\.ya?ml$/.test(options.output ?? '') ? 'yaml' : 'json';
  return describe(options, (tables) => renderOpenApi(tables, titleOf(options.root), format));
}
