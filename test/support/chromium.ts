import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const folders = (process.env.PATH ?? '').split(delimiter);
const candidates = ['google-chrome', 'chromium'].flatMap((name) => folders.map((folder) => join(folder, name)));

/** The browser that the site is tested in, if this machine has one. */
export const CHROMIUM = process.env.TEST_CHROMIUM ?? candidates.find((path) => existsSync(path));
