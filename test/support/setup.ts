import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { NODES, RUNTIMES_FOLDER } from './runtimes.ts';
import { isListening, SERVERS } from './servers.ts';

export default async function setup({ provide }) {
  if (!Object.values(NODES).every((node) => existsSync(node)))
    execSync('npm ci', { cwd: RUNTIMES_FOLDER, stdio: 'inherit' });

  const absent = [];
  for (const [engine, address] of Object.entries(SERVERS)) if (!(await isListening(address))) absent.push(engine);
  const notice = `No server answers for ${absent.join(' and ')}. TEST_POSTGRES_URL and TEST_MYSQL_URL set the addresses.`;
  if (absent.length > 0 && process.env.REQUIRE_SERVERS) throw new Error(notice);
  provide('absent', absent);
  return () => absent.length > 0 && console.warn(`Skipped tests: ${notice}`);
}
