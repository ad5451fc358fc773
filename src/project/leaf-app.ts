import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { readComposerLock } from '../formats/leaf/composer-lock.ts';
import type { Report } from '../model/finding.ts';
import { type LeafApp, TODAYS_APP } from '../model/leaf-app.ts';
import { startOf } from '../model/position.ts';
import { type Files, ifOutside } from './files.ts';

/** The app whose schema files are in this folder: that of the nearest composer.lock above it. */
export async function findLeafApp(files: Files, schemaFolder: string, report: Report): Promise<LeafApp> {
  for (const folder of foldersAround(schemaFolder)) {
    const file = posix.join(folder, 'composer.lock');
    const diskPath = await ifOutside(files.locate(file), undefined);
    if (!diskPath) continue;
    const versions = readComposerLock(readFileSync(diskPath, 'utf8'));
    if (!versions) {
      const message = "this is no lock file that Composer could read, so the schemas are judged by today's Leaf";
      report('leaf/lock-file', startOf(file), message, 'Resolve any merge conflict, or run composer update --lock.');
    }
    return { ...(versions ?? TODAYS_APP), folder };
  }
  return { ...TODAYS_APP, folder: /^(.+)\/app\/database$/.exec(schemaFolder)?.[1] ?? '.' };
}

function foldersAround(folder: string): string[] {
  const parent = posix.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersAround(parent)];
}
