// Builds dist/: tsc first, since ncc cannot drive TypeScript 7, then one ncc bundle that all entry points share.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ncc from '@vercel/ncc';

rmSync('build', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });

// With no "type" here ncc writes CommonJS, which Node starts faster than an ES module.
writeFileSync('build/package.json', '{}');
const { code, assets } = await ncc(resolve('build/index.js'), {
  cache: false,
  quiet: true,
  minify: true,
  target: 'es2022',
  license: 'licenses.txt',
  externals: ['@photostructure/sqlite', 'pg-native'],
});

const entry = (start) => `require('./index.js').${start}(require.resolve('./worker.js'));\n`;
const files = {
  ...Object.fromEntries(Object.entries(assets).map(([name, { source }]) => [name, source])),
  // Pure ASCII, which Node reads and holds at one byte a character.
  'index.js': code.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`),
  'package.json': '{ "type": "commonjs" }\n',
  'action.js': entry('startAction'),
  'cli.js': `#!/usr/bin/env node\nrequire('node:module').enableCompileCache?.();\n${entry('startCli')}`,
  'worker.js': "require('./index.js').startWorker();\n",
};
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
for (const [name, content] of Object.entries(files)) {
  writeFileSync(`dist/${name}`, content, { mode: name === 'cli.js' ? 0o755 : 0o644 });
}
