import { posix } from 'node:path';
import { CannotRun } from '../model/errors.ts';
import { count } from '../text/words.ts';
import type { Files } from './files.ts';
import type { Settings } from './settings.ts';

export interface SchemaFiles {
  assetsapi: string[];
  leaf: string[];
  /** Files beside Leaf's that look like schemas, but have an ending that Leaf does not read. */
  unread: string[];
  /** Each place that gave nothing, and why. */
  searched: string[];
}

export const ASSETSAPI_FILES = ['.assetsapi/schema.yaml', '.assetsapi/schema.yml', 'schema.yaml', 'schema.yml'];
export const LEAF_FOLDER = 'app/database';

export async function discover(files: Files, { paths }: Settings): Promise<SchemaFiles> {
  const found: SchemaFiles = { assetsapi: [], leaf: [], unread: [], searched: [] };
  if (paths) await addNamedAssetSchemas(files, [paths.assetsapi ?? []].flat().map(posix.normalize), found);
  else await addUsualAssetSchema(files, found);
  for (const folder of paths ? [paths.leaf ?? []].flat() : [LEAF_FOLDER]) await addLeafFiles(files, folder, found);
  return found;
}

async function addNamedAssetSchemas(files: Files, named: string[], found: SchemaFiles): Promise<void> {
  for (const file of named) {
    if (await files.isFile(file)) found.assetsapi.push(file);
    else found.searched.push(`${file} (no such file)`);
  }
}

async function addUsualAssetSchema(files: Files, found: SchemaFiles): Promise<void> {
  for (const file of ASSETSAPI_FILES) {
    const diskPath = await files.locate(file);
    if (diskPath && (file.includes('/') || !(await import('./other-schemas.ts')).isSomethingElse(file, diskPath))) {
      found.assetsapi.push(file);
      return;
    }
    found.searched.push(`${file} (${diskPath ? 'not an AssetsAPI schema' : 'no such file'})`);
  }
}

async function addLeafFiles(files: Files, folder: string, found: SchemaFiles): Promise<void> {
  const names = (await files.list(folder))?.filter((name) => !name.startsWith('.'));
  const yamlFiles = (names ?? []).filter((name) => /\.ya?ml$/i.test(name)).map((name) => posix.join(folder, name));
  const schemas = yamlFiles.filter((file) => file.endsWith('.yml'));
  found.leaf.push(...schemas);
  found.unread.push(...yamlFiles.filter((file) => !file.endsWith('.yml')));
  if (schemas.length === 0) found.searched.push(`${posix.join(folder, '*.yml')} (${describeFolder(names)})`);
}

function describeFolder(names: string[] | undefined): string {
  if (!names) return 'no such folder';
  if (names.some((name) => name.endsWith('.yaml'))) return 'only .yaml files, which Leaf does not read: rename them';
  return `the folder holds ${count(names.length, 'entry', 'entries')}, none ending in .yml`;
}

/** Finding nothing is never a pass, and neither is a configured path that leads nowhere. */
export function requireSchemas(found: SchemaFiles, settings: Settings): void {
  const isEmpty = found.assetsapi.length + found.leaf.length === 0;
  if (!isEmpty && !(settings.paths && found.searched.length > 0)) return;
  throw new CannotRun(
    [
      isEmpty ? 'Nothing to check: no schema file was found. Searched:' : 'A path in schemagate.yml has no schema:',
      ...found.searched.map((place) => `  - ${place}`),
      'Pass --root, set paths in schemagate.yml, or start with "schemagate init" or "schemagate new TABLE".',
    ].join('\n'),
  );
}
