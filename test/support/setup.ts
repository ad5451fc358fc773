import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { NODES, RUNTIMES_FOLDER } from './runtimes.ts';

export default async function setup() {
  if (!Object.values(NODES).every((node) => existsSync(node)))
    execSync('npm ci', { cwd: RUNTIMES_FOLDER, stdio: 'inherit' });
}
