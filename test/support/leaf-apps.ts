import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const lock = (versions: Record<string, string>) => ({
  'composer.lock': JSON.stringify({ packages: Object.entries(versions).map(([name, version]) => ({ name, version })) }),
});

export const LEAF_4_LARAVEL_8 = lock({
  'leafs/mvc-core': 'v4.2',
  'illuminate/database': 'v8.83.27',
  'symfony/yaml': 'v6.4.18',
});
export const LEAF_4 = lock({
  'leafs/mvc-core': 'v4.6.1',
  'illuminate/database': 'v12.32.5',
  'symfony/yaml': 'v6.4.26',
});
export const LEAF_5 = lock({
  'leafs/mvc-core': 'v5.0',
  'leafs/schema': 'v5.0',
  'illuminate/database': 'v12.67.0',
  'symfony/yaml': 'v7.0.3',
});

/** Leaf's variables for the database of a sandbox. */
export function variablesOf(url: string) {
  if (url.startsWith('sqlite:')) return { DB_CONNECTION: 'sqlite', DB_DATABASE: url.slice('sqlite:'.length) };
  const { protocol, hostname, port, pathname, username, password } = new URL(url);
  return {
    DB_CONNECTION: protocol === 'mysql:' ? 'mysql' : 'pgsql',
    DB_HOST: hostname,
    DB_PORT: port,
    DB_DATABASE: pathname.slice(1),
    DB_USERNAME: username,
    DB_PASSWORD: decodeURIComponent(password),
  };
}

export const dotenv = (variables: object) =>
  Object.entries(variables)
    .map(([name, value]) => `${name}="${value}"\n`)
    .join('');

/** Leaf 4's copies of a table by name, oldest first. */
export function copiesOf(root: string, table: string) {
  const folder = join(root, 'storage/database', table);
  return Object.fromEntries(
    readdirSync(folder)
      .sort()
      .map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );
}
