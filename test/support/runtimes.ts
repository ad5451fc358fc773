import { resolve } from 'node:path';

export const RUNTIMES_FOLDER = resolve('test/runtimes');

export const NODES = {
  20: resolve(RUNTIMES_FOLDER, 'node_modules/node20/bin/node'),
  24: resolve(RUNTIMES_FOLDER, 'node_modules/node24/bin/node'),
};
