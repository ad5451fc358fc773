import { resolve } from 'node:path';
import { CannotRun } from '../../model/errors.ts';
import { list } from '../../text/words.ts';
import { type Address, type Addresses, DRIVERS, parseAddress } from './address.ts';

/** The options and environment variables that name the databases. */
export interface Sources {
  /** The folder from which Leaf's path to a SQLite file counts. */
  root: string;
  database?: string;
  /** Each as `NAME=URL`. */
  connections: string[];
  env: NodeJS.ProcessEnv;
}

/** A connection that is needed has no address. */
export class NoAddress extends CannotRun {}

/**
 * Leaf's `DB_*` variables, or with a prefix those of a named connection, such as `ANALYTICS_DB_HOST`. Laravel puts
 * `DB_URL` first. Here it comes last, because the databases that were built from the others have to stay in use.
 */
function fromLeafVariables(options: Sources, prefix: string): Address | undefined {
  const variable = `${prefix}DB_URL`;
  const url = options.env[variable];
  const address = fromParts(options, prefix);
  if (!url) return address;
  if (!address) return parseAddress(url, variable);
  const warning = `${variable} has no effect while the other ${prefix}DB_* variables name ${address.label}. To use it, pass it as ${prefix}DATABASE_URL.`;
  return { ...address, warnings: [warning] };
}

function fromParts({ env, root }: Sources, prefix: string): Address | undefined {
  const get = (name: string): string => env[`${prefix}DB_${name}`] ?? '';
  if (!get('DATABASE') && !(prefix === '' && get('CONNECTION') === 'sqlite')) return undefined;
  const driver = get('CONNECTION') || env.DB_CONNECTION || 'mysql';
  if (driver === 'sqlite') {
    const file = resolve(root, get('DATABASE') || 'storage/app/db/database.sqlite');
    return { ...parseAddress(`sqlite:${file}`, ''), createsFolder: true };
  }
  if (!DRIVERS.has(driver)) throw new CannotRun(`${prefix}DB_CONNECTION has to be sqlite, pgsql, mysql or mariadb.`);
  const login = [get('USERNAME'), get('PASSWORD')].map(encodeURIComponent).join(':');
  const host = (get('HOST') || '127.0.0.1').replace(/^[\da-f]*:.*:.*$/i, '[$&]') + (get('PORT') && `:${get('PORT')}`);
  const query = get('SOCKET') && `?socket=${encodeURIComponent(get('SOCKET'))}`;
  return parseAddress(
    `${driver}://${login}@${host}/${encodeURIComponent(get('DATABASE'))}${query}`,
    `The URL made from ${prefix}DB_*`,
  );
}

function prefixOf(connection: string): string {
  return `${connection.toUpperCase().replace(/[^A-Z\d]/g, '_')}_`;
}

function defaultAddress(options: Sources): Address | undefined {
  if (options.database) return parseAddress(options.database, 'The database URL');
  return options.env.DATABASE_URL
    ? parseAddress(options.env.DATABASE_URL, 'DATABASE_URL')
    : fromLeafVariables(options, '');
}

function namedAddress(name: string, options: Sources): Address | undefined {
  const variable = `${prefixOf(name)}DATABASE_URL`;
  const url = options.env[variable];
  if (url) return parseAddress(url, variable);
  // In Leaf, DB_* describe the connection that DB_CONNECTION names. That is no fallback: it is this connection.
  const isLeafDefault = name === options.env.DB_CONNECTION && !options.database && !options.env.DATABASE_URL;
  return fromLeafVariables(options, prefixOf(name)) ?? (isLeafDefault ? fromLeafVariables(options, '') : undefined);
}

export function addressOf(name: string | undefined, options: Sources): Address | undefined {
  if (name === undefined) return defaultAddress(options);
  const url = new Map(options.connections.map(parseConnection)).get(name);
  return url ? parseAddress(url, `The URL of ${name}`) : namedAddress(name, options);
}

/** What `DB_COLLATION` and `DB_CHARSET` give new tables. Only MySQL takes them, and only if they go together. */
export function collationOf(name: string | undefined, { driver }: Address, env: Sources['env']): string | undefined {
  const get = (variable: string): string | undefined =>
    (env[`${name === undefined ? '' : prefixOf(name)}${variable}`] || env[variable])?.toLowerCase() || undefined;
  const [charset, collation] = [get('DB_CHARSET'), get('DB_COLLATION')];
  if (driver !== 'mysql' || !charset) return driver === 'mysql' ? collation : undefined;
  const [wanted, given] = [charset, collation?.split('_')[0]].map((set) => set?.replace(/^utf8mb3$/, 'utf8'));
  if (wanted === given) return collation;
  return `${charset}_${charset.startsWith('utf') ? 'unicode' : 'general'}_ci`;
}

/**
 * The address of each connection; the default one has the name `undefined`. Those in `needed` must have one. With
 * `includesGiven`, the others that the options name are added, since a table may have to be dropped there.
 */
export function resolveAddresses(needed: Set<string | undefined>, includesGiven: boolean, options: Sources): Addresses {
  const given = new Map(options.connections.map(parseConnection));
  const addresses: Addresses = new Map();
  for (const name of new Set([...needed, ...(includesGiven ? [undefined, ...given.keys()] : [])])) {
    const address = addressOf(name, options);
    if (address) addresses.set(name, address);
  }

  const missing = [...needed].filter((name) => !addresses.has(name));
  if (missing.includes(undefined) || addresses.size + missing.length === 0) {
    throw new NoAddress("No database is given. Pass --database URL, or set DATABASE_URL or Leaf's DB_* variables.");
  }
  if (missing.length > 0) throw missingUrls(missing as string[]);
  return addresses;
}

function parseConnection(pair: string): [name: string, url: string] {
  const [, name, url] = /^([^=:]+)=(.*)$/s.exec(pair) ?? [];
  if (name === undefined || url === undefined) throw new CannotRun('A connection has to be given as NAME=URL.');
  return [name.trim(), url.trim()];
}

function missingUrls(names: string[]): CannotRun {
  const flags = names.map((name) => `--connection ${name}=URL`).join(' ');
  const variables = list(
    names.map((name) => `${prefixOf(name)}DATABASE_URL`),
    'and',
    names.length,
  );
  const noun = names.length > 1 ? 'connections' : 'connection';
  return new NoAddress(`No URL is given for the ${noun} ${list(names)}. Pass ${flags}, or set ${variables}.`);
}
