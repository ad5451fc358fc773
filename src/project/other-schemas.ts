import { hasBareColumns, TOP_LEVEL_KEYS } from '../formats/assetsapi/read.ts';
import { Collector } from '../model/collector.ts';
import { nearest } from '../text/suggest.ts';
import { entriesOf, isNull, type Node } from '../yaml/nodes.ts';
import { readYamlFile } from './yaml-file.ts';

const OTHER_FORMATS =
  /^["']?(openapi|swagger|asyncapi|\$schema|\$id|\$defs)["']?\s*:|^version:\s*2\s*$(?=[\s\S]*^(models|sources|seeds|snapshots):)/m;
const ASSET_KEYS = ['columns', 'relations', 'indexes', 'path', 'comment'];

/** `schema.yaml` is a common name: OpenAPI, JSON Schema and dbt use it too. */
export function isSomethingElse(file: string, diskPath: string): boolean {
  const { source, root } = readYamlFile(file, diskPath, new Collector());
  if (source && OTHER_FORMATS.test(source.text)) return true;
  const entries = entriesOf(root).filter(({ key }) => key !== 'version');
  return entries.length > 0 && !entries.some(({ key, value }) => TOP_LEVEL_KEYS.includes(key) || looksLikeAsset(value));
}

function looksLikeAsset(node: Node): boolean {
  const keys = entriesOf(node).map(({ key }) => key);
  return (
    isNull(node) ||
    hasBareColumns(node) ||
    (node.kind === 'map' && keys.length === 0) ||
    keys.some((key) => nearest(key, ASSET_KEYS))
  );
}
