import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { CHROMIUM } from './chromium.ts';
import { NODES, RUNTIMES_FOLDER } from './runtimes.ts';
import { HOSTED, isListening, SERVERS } from './servers.ts';

export default async function setup({ provide }) {
  if (!Object.values(NODES).every((node) => existsSync(node)))
    execSync('npm ci', { cwd: RUNTIMES_FOLDER, stdio: 'inherit' });

  const absent = [];
  for (const [engine, address] of Object.entries(SERVERS)) if (!(await isListening(address))) absent.push(engine);
  const notices = [
    absent.length > 0 &&
      `No server answers for ${absent.join(' and ')}. TEST_POSTGRES_URL and TEST_MYSQL_URL set the addresses.`,
    !CHROMIUM && 'There is no Chromium for the tests of the site. Install it, or give its path in TEST_CHROMIUM.',
    !HOSTED && 'The hosted servers are not running. To start them: .ci/with-hosted-servers npm test',
  ].filter(Boolean);
  if (notices.length > 0 && process.env.REQUIRE_SERVERS) throw new Error(notices.join('\n'));
  provide('absent', absent);
  return () => notices.length > 0 && console.warn(`Skipped tests: ${notices.join(' ')}`);
}
