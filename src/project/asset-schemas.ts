import { readAssets } from '../formats/assetsapi/read.ts';
import type { Draft } from '../formats/draft.ts';
import type { Report } from '../model/finding.ts';
import { AssetFiles } from './asset-files.ts';
import type { Files } from './files.ts';
import type { Settings } from './settings.ts';
import type { YamlFile } from './yaml-file.ts';

/** Reads AssetsAPI's schemas, and finds their CSV files. `unreadable` are those that are YAML, but no map. */
export async function readAssetSchemas(
  schemas: string[],
  read: (file: string) => Promise<Required<YamlFile> | undefined>,
  { files, settings, report }: { files: Files; settings: Settings; report: Report },
): Promise<{ drafts: Draft[]; unreadable: string[] }> {
  const assetFiles = new AssetFiles(files, settings, report);
  const [drafts, unreadable]: [Draft[], string[]] = [[], []];
  for (const file of schemas) {
    const yaml = await read(file);
    if (yaml) drafts.push(await readAssets(yaml.root, yaml.source.lines.length, assetFiles, report));
    if (yaml && yaml.root.kind !== 'map') unreadable.push(file);
  }
  assetFiles.reportLeftovers();
  return { drafts, unreadable };
}
