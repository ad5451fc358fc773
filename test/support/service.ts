import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { tempFolder } from './project.ts';
import { NODES } from './runtimes.ts';

export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 50 });

/** Runs `serve` from the bundle on a free port, until the test ends. */
export async function startService(root: string, { args = [], node = 24, env = {} } = {}) {
  const scratch = tempFolder();
  const child = spawn(NODES[node], [resolve('dist/cli.js'), 'serve', '--root', root, '--port', '0', ...args], {
    env: { TMPDIR: scratch, ...env },
  });
  const exited = once(child, 'exit');
  const stop = async (signal) => child.kill(signal) && (await exited)[0];
  onTestFinished(async () => void (await stop('SIGTERM')));
  let log = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => {
        log += text;
        const [, address] = /^Serving .* at (\S+)\/ /m.exec(log) ?? [];
        if (address) resolve(address);
      });
    exited.then(() => reject(new Error(log)));
  });
  const get = (path, options = {}) => fetch(url + path, options);
  return {
    url,
    scratch,
    stop,
    get,
    log: () => log,
    text: async (path) => (await get(path)).text(),
    json: async (path) => (await get(path)).json(),
  };
}
