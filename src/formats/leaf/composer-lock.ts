import { type LeafApp, TODAYS_APP } from '../../model/leaf-app.ts';

interface Package {
  name?: string;
  version?: string;
  extra?: { 'branch-alias'?: Record<string, string> };
}

/** Gives nothing for text that is no lock file. What the file does not name is taken to be today's. */
export function readComposerLock(text: string): Omit<LeafApp, 'folder'> | undefined {
  const versions = versionsIn(text);
  if (!versions) return undefined;
  const majorOf = (...names: string[]): number | undefined =>
    names.map((name) => Number(/^v?(\d+)\./.exec(versions.get(name) ?? '')?.[1])).find((major) => major > 0);
  // Leaf 4 has its migrator in mvc-core, or late in its life in the first two releases of leafs/schema.
  const isFirstSchema = /^v?0\.1\.[01]$/.test(versions.get('leafs/schema') ?? '');
  const leaf = isFirstSchema ? 4 : majorOf('leafs/mvc-core', 'leafs/schema', 'leafs/leaf');
  return {
    leaf: leaf !== undefined && leaf < 5 ? 4 : 5,
    laravel: majorOf('illuminate/database', 'laravel/framework') ?? TODAYS_APP.laravel,
    yaml: majorOf('symfony/yaml') ?? TODAYS_APP.yaml,
    isLocked: leaf !== undefined || versions.has('leafs/schema'),
    hasDbal: versions.has('doctrine/dbal'),
  };
}

function versionsIn(text: string): Map<string | undefined, string> | undefined {
  try {
    const lock = JSON.parse(text.replace(/^\ufeff/, ''));
    const packages: Package[] = [...lock.packages, ...(lock['packages-dev'] ?? [])];
    // A branch such as dev-main has a number only by its alias.
    return new Map(
      packages.map(({ name, version = '', extra }) => [name, extra?.['branch-alias']?.[version] ?? version]),
    );
  } catch {
    return undefined;
  }
}
