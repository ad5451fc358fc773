import { appendFileSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseDocument, stringify } from 'yaml';
import type { CsvFile } from '../data/csv/csv-file.ts';
import { openCsv } from '../data/csv/csv-file.ts';
import { inferAssets } from '../infer/assets.ts';
import { assetsText, schemaText } from '../infer/schema-text.ts';
import { inferCsvSettings } from '../infer/spelling.ts';
import { CannotRun, Refusal } from '../model/errors.ts';
import type { Result } from '../model/result.ts';
import { discover } from '../project/discover.ts';
import { SITE_MARKER } from '../project/files.ts';
import { openProject } from '../project/open.ts';
import { csvSettingsFor, loadSettings, SETTINGS_FILES, type Settings } from '../project/settings.ts';
import { WorkTree } from '../project/work-tree.ts';
import { createFile } from '../project/write.ts';
import { editorLine, STARTER_WORKFLOW } from '../report/starters.ts';
import { count, list } from '../text/words.ts';
import { check } from './check.ts';
import type { Options } from './options.ts';

const SCHEMA_FILE = '.assetsapi/schema.yaml';
const SKIPPED_FOLDERS = /^(\.|node_modules$|vendor$)/;

export async function init(options: Options): Promise<Result> {
  const tree = new WorkTree(options.root);
  const settings = await loadSettings(tree);
  const [existing] = (await discover(tree, settings)).assetsapi;
  if (existing && !options.add)
    throw new Refusal(
      `${existing} exists already, and is left as it is. "schemagate init --add" adds the files that it lacks.`,
    );
  const files = await findDataFiles(tree, '.');
  if (files.length === 0)
    throw new CannotRun(
      'There is no CSV file here to infer a schema from. For a Leaf app, start with "schemagate new TABLE".',
    );

  const text = existing ? await extend(existing, tree, files, options) : await create(tree, files, settings);
  return { kind: 'output', findings: (await check(options)).findings, text, isDocument: false };
}

async function findDataFiles(tree: WorkTree, folder: string): Promise<string[]> {
  const found: string[] = [];
  const names = (await tree.list(folder)) ?? [];
  for (const name of names.includes(SITE_MARKER) ? [] : names) {
    const path = posix.join(folder, name);
    if (SKIPPED_FOLDERS.test(name) || tree.isLink(path)) continue;
    found.push(...(/\.[ct]sv$/i.test(name) && (await tree.isFile(path)) ? [path] : await findDataFiles(tree, path)));
  }
  return found;
}

function openAll(tree: WorkTree, files: string[], settings: Settings): Map<string, CsvFile | undefined> {
  const open = (file: string): CsvFile | undefined =>
    openCsv(file, tree.resolve(file) as string, [], csvSettingsFor(settings, file), () => {});
  return new Map(files.map((file) => [file, open(file)]));
}

async function create(tree: WorkTree, files: string[], settings: Settings): Promise<string> {
  const hasSettings = SETTINGS_FILES.some((file) => tree.resolve(file));
  const csv = hasSettings
    ? undefined
    : inferCsvSettings([...openAll(tree, files, settings).values()].filter((file) => file !== undefined));
  const assets = inferAssets(openAll(tree, files, csv ? { csv } : settings), []);
  createFile(tree, SCHEMA_FILE, editorLine('assetsapi') + schemaText(assets));
  if (csv)
    createFile(
      tree,
      'schemagate.yml',
      `${editorLine('settings')}# How the CSV files are written.\n${stringify({ csv })}`,
    );
  return [
    `Wrote ${SCHEMA_FILE} with ${count(assets.length, 'asset')}${csv ? ', and schemagate.yml' : ''}.${settings.paths ? ' Add it to paths.assetsapi in schemagate.yml.' : ''}`,
    'To check every pull request, save this as .github/workflows/schema.yml, with the owner of your Schemagate repository for OWNER:',
    STARTER_WORKFLOW,
  ].join('\n\n');
}

/** Only ever appends, so the rest of the text stays as it is. */
async function extend(schema: string, tree: WorkTree, files: string[], options: Options): Promise<string> {
  const { tables, settings, unreadable, collector } = await openProject(options);
  const lost = collector.unfiltered.find(({ rule }) => rule === 'csv/missing-file');
  if (unreadable.length > 0 || lost)
    throw new Refusal(
      `Nothing was added, because ${lost?.message ?? `${unreadable[0]} cannot be read`}. Run "schemagate check" and fix that first.`,
    );
  const declared = tables.flatMap(({ dataFiles }) => dataFiles);
  if (files.every((file) => declared.includes(file))) return `${schema} has every file already.`;

  const assets = inferAssets(openAll(tree, [...new Set([...files, ...declared])], settings), tables);
  const diskPath = tree.resolve(schema) as string;
  const text = readFileSync(diskPath, 'utf8');
  const addition = inStyleOf(text, assetsText(assets));
  if (text.includes('\ufffd') || parseDocument(text + addition).errors.length > 0)
    throw new Refusal(
      `Nothing was added: ${schema} has to be UTF-8, with its assets at the left margin and no end marker.`,
    );
  appendFileSync(diskPath, addition);
  return `Added ${list(assets.map(({ name }) => name))} to ${schema}.`;
}

/** With the indentation and line ends of the text that it is to follow. */
function inStyleOf(text: string, addition: string): string {
  const indent = /^ +(?=[^\s#])/m.exec(text)?.[0] ?? '  ';
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const indented = addition.replace(/^( {2})+/gm, (spaces) => indent.repeat(spaces.length / 2));
  return (text.endsWith('\n') ? indented : `\n${indented}`).replaceAll('\n', lineEnd);
}
