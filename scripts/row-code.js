// Writes a hash of the code that reads and compares rows. A checksum in a database holds only for the code that took
// it, and the version does not change with each commit.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const FOLDERS = ['assembly', 'src/text', 'src/model', 'src/values', 'src/data', 'src/diff', 'src/database'];

export function generateRowCode() {
  const sources = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .sort()
      .map((file) => readFileSync(`${folder}/${file}`, 'utf8')),
  ).join('\0');

  const imported = new Set(
    [...sources.matchAll(/(?:from |import\()'((?:@[\w-]+\/)?[\w.-]+)/g)].map(([, name]) => name),
  );
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const versions = [...imported].flatMap((name) => packages[`node_modules/${name}`]?.version ?? []);

  const hash = createHash('sha256').update(sources).update(versions.join()).digest('hex');
  writeFileSync('src/generated/row-code.ts', `export const ROW_CODE = { hash: '${hash}' };\n`);
}
