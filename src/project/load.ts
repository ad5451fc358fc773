import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { Draft } from '../formats/draft.ts';
import type { ModelSource } from '../formats/leaf/models.ts';
import { readLeafFile } from '../formats/leaf/read.ts';
import { Collector } from '../model/collector.ts';
import { CannotRun } from '../model/errors.ts';
import type { Report } from '../model/finding.ts';
import { groupBy } from '../model/groups.ts';
import type { LeafApp } from '../model/leaf-app.ts';
import { startOf } from '../model/position.ts';
import { byName, type Table } from '../model/table.ts';
import { lintTables } from '../rules/lint.ts';
import { suggest } from '../text/suggest.ts';
import { quote } from '../text/words.ts';
import type { Node } from '../yaml/nodes.ts';
import type { SchemaFiles } from './discover.ts';
import { type Files, guarded, ifOutside } from './files.ts';
import { findLeafApp } from './leaf-app.ts';
import type { Settings } from './settings.ts';
import { readYamlFile, type YamlFile } from './yaml-file.ts';

/** A project's schemas, read and linted. Its CSV rows are not read yet. */
export interface Project {
  files: Files;
  settings: Settings;
  tables: Table[];
  /** The app of the first folder of Leaf files. Absent if there is no such file. */
  leafApp?: LeafApp;
  /** Each schema file, with its content if that could be read. */
  documents: Map<string, Node | undefined>;
  /** Schema files that could not be understood. Their tables are unknown, which is not the same as absent. */
  unreadable: string[];
  /** Whether a table of this name may be defined in one of those files. A Leaf table can only be in its own. */
  isUnreadable(name: string, isLeaf?: boolean): boolean;
  collector: Collector;
}

export async function loadProject(files: Files, settings: Settings, found: SchemaFiles): Promise<Project> {
  const collector = new Collector(settings.rules);
  const { report } = collector;
  const drafts: Draft[] = [];
  const unreadable: string[] = [];
  const documents = new Map<string, Node | undefined>();

  async function read(file: string): Promise<Required<YamlFile> | undefined> {
    const diskPath = await guarded(files.locate(file), startOf(file), report);
    if (diskPath === undefined) return undefined;
    const { source, root } = diskPath === 'refused' ? {} : readYamlFile(file, diskPath, collector);
    documents.set(file, root);
    if (source && root) return { source, root };
    unreadable.push(file);
    return undefined;
  }

  // Loaded only now, so that a Leaf app does not wait for the code that reads CSV files.
  if (found.assetsapi.length > 0) {
    const { readAssetSchemas } = await import('./asset-schemas.ts');
    const schemas = await readAssetSchemas(found.assetsapi, read, { files, settings, report });
    drafts.push(...schemas.drafts);
    unreadable.push(...schemas.unreadable);
  }

  const models = modelSources(files);
  let leafApp: LeafApp | undefined;
  for (const [folder, schemas] of groupBy(found.leaf, posix.dirname)) {
    const options = {
      app: await findLeafApp(files, folder, report),
      models: models(posix.join(folder, '../models')),
      foreignKeys: settings.foreignKeys ?? false,
    };
    leafApp ??= options.app;
    for (const file of schemas) {
      const yaml = await read(file);
      if (yaml) drafts.push(await readLeafFile(yaml.root, yaml.source, options, report));
    }
  }
  for (const file of found.unread) reportUnread(file, report);

  const tables = drafts.flatMap((draft) => draft.tables);
  const isUnreadable = (name: string, isLeaf = false): boolean =>
    unreadable.some((file) => (found.assetsapi.includes(file) ? !isLeaf : posix.basename(file, '.yml') === name));
  const context = { tables: byName(tables), isUnreadable };
  for (const draft of drafts) draft.addRelations(context);
  lintTables(tables, settings.engine, report);
  return { files, settings, tables, leafApp, documents, unreadable, isUnreadable, collector };
}

function reportUnread(file: string, report: Report): void {
  const message = 'Leaf reads only files that end in .yml, so this table is never built';
  report('leaf/ignored-file', startOf(file), message, `Rename it to ${posix.parse(file).name}.yml.`);
}

/** Reads each model once, however many tables refer to it. */
function modelSources(files: Files): (folder: string) => ModelSource {
  const sources = new Map<string, string | undefined>();
  return (folder) => async (path) => {
    const file = posix.join(folder, `${path}.php`);
    if (!sources.has(file)) {
      const diskPath = await ifOutside(files.locate(file), undefined);
      sources.set(file, diskPath && readFileSync(diskPath, 'utf8'));
    }
    return sources.get(file);
  };
}

/** The tables that a command line names, or all of them if it names none. */
export function selectTables({ tables, isUnreadable }: Project, names: string[]): Table[] {
  const known = tables.map((table) => table.name);
  const unknown = names.find((name) => !known.includes(name));
  // The name may be in a broken file, and that file's finding is the better answer.
  if (unknown !== undefined && !isUnreadable(unknown)) {
    throw new CannotRun(`There is no table ${quote(unknown)}. ${suggest(unknown, known)}`);
  }
  return names.length > 0 ? tables.filter((table) => names.includes(table.name)) : tables;
}
