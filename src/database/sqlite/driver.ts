import { CannotRun } from '../../model/errors.ts';

type Driver = Pick<typeof import('node:sqlite'), 'DatabaseSync' | 'StatementSync'>;

/** Node's own SQLite or, on Node 20, the optional package that has the same interface. */
export async function loadDriver(): Promise<Driver> {
  const builtIn = withoutWarnings(() => process.getBuiltinModule('node:sqlite') as Driver | undefined);
  if (builtIn && 'setReturnArrays' in builtIn.StatementSync.prototype) return builtIn;
  try {
    return (await import('@photostructure/sqlite')) as unknown as Driver;
  } catch {
    throw new CannotRun('SQLite needs Node 22.16 or later, or else the package: npm install @photostructure/sqlite@1');
  }
}

/** Some Node releases announce on standard error that the module is experimental, which no user can act on. */
function withoutWarnings<T>(load: () => T): T {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return load();
  } finally {
    process.emitWarning = emitWarning;
  }
}
