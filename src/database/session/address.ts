import { resolve } from 'node:path';
import { CannotRun } from '../../model/errors.ts';

/** Where a database is. */
export interface Address {
  driver: 'sqlite' | 'postgres' | 'mysql';
  /** A URL, or a path for SQLite. It may hold a password. */
  target: string;
  /** Fit to be shown. */
  label: string;
  /** About parts that have no effect. */
  warnings?: string[];
  /** The one that Leaf is set to give new tables on MySQL. */
  collation?: string;
  /** It is a SQLite file whose folder Leaf would create. */
  createsFolder?: boolean;
  /** Present if it is the app's own database, which Leaf 4's copies describe. */
  leafCopies?: { folder: string; isFromDotenv: boolean };
}

/** The address of each connection. The default one has the name `undefined`. */
export type Addresses = Map<string | undefined, Address>;

export const DRIVERS = new Map<string, Address['driver']>([
  ['postgres', 'postgres'],
  ['postgresql', 'postgres'],
  ['pgsql', 'postgres'],
  ['mysql', 'mysql'],
  ['mariadb', 'mysql'],
]);

/** `source` names where the URL came from. No message repeats the URL: if it cannot be parsed, it cannot be masked. */
export function parseAddress(text: string, source: string): Address {
  const path = /^sqlite3?:(?:\/\/)?(.+)$/s.exec(text)?.[1];
  if (path) return { driver: 'sqlite', target: path, label: `sqlite:${path}` };
  const driver = DRIVERS.get(/^(\w+):\/\//.exec(text)?.[1]?.toLowerCase() ?? '');
  if (!driver) throw new CannotRun(`${source} has to start with sqlite:, postgres:// or mysql://.`);
  // libpq allows a user with no host, which the URL standard does not.
  const written = text.replace(/^\w+/, driver).replace(/^([^/]*\/\/[^/]*@)\//, '$1localhost/');
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (
    !url ||
    `${url.pathname}${url.hash}`.includes('@') ||
    /^[^=]*@/.test(url.search) ||
    /%(?![\da-f]{2})/i.test(url.password)
  ) {
    throw new CannotRun(
      `${source} is not a valid URL. In a password, write # as %23, / as %2F, ? as %3F and % as %25.`,
    );
  }
  return {
    driver,
    target: url.href,
    label: `${driver}://${url.username ? `${url.username}@` : ''}${url.host}${url.pathname}`,
    warnings: warningsAbout(url, source),
  };
}

function warningsAbout({ hash, searchParams }: URL, source: string): string[] {
  const repeated = [...new Set(searchParams.keys())].filter((name) => searchParams.getAll(name).length > 1);
  return [
    ...(hash ? [`${source} has a part after #, which has no effect. In a value, write # as %23.`] : []),
    ...repeated.map((name) => `${source} gives ${name} more than once. Only the last has an effect.`),
  ];
}

const DEFAULT_PORTS = { postgres: '5432', mysql: '3306' };

/** Judged without connecting, so two names for one server count as two. */
export function isSameDatabase(a: Address, b: Address): boolean {
  return a.driver === b.driver && placeOf(a) === placeOf(b);
}

function placeOf({ driver, target }: Address): string {
  if (driver === 'sqlite') return resolve(target);
  const { hostname, port, pathname, searchParams } = new URL(target);
  const host = hostname.toLowerCase().replace(/^(127\.0\.0\.1|\[::1\]|)$/, 'localhost');
  const overrides = ['host', 'port', 'dbname', 'socket', 'options'].map((name) => searchParams.get(name));
  return JSON.stringify([host, port || DEFAULT_PORTS[driver], pathname, ...overrides]);
}
