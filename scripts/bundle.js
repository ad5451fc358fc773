// Builds dist/: one CommonJS bundle, which Node starts faster than an ES module, and which all entry points share.
// Our own code stays as it is written, for audits and stack traces. Only the libraries in dist/vendor/ are minified.
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { minifySync } from 'rolldown/utils';
import license from 'rollup-plugin-license';

/** The libraries' chunks, by what loads them. One that is not listed goes with the library that needs it. */
const VENDOR_CHUNKS = {
  check: ['yaml', 'dayjs', 'pluralize', 'randexp', 'picocolors', 'fastest-levenshtein'],
  csv: ['csv-parse'],
  rules: ['re2js', 'decimal.js'],
  github: ['@actions/core', '@actions/github'],
  postgres: ['pg', 'pg-copy-streams'],
  mysql: ['mysql2'],
  faker: ['@faker-js/faker', 'bcryptjs'],
  http: ['hono', '@hono/node-server'],
  drawing: ['@dagrejs/dagre', 'topojson-client', 'world-atlas'],
};

const vendorGroups = Object.entries(VENDOR_CHUNKS).map(([name, packages]) => ({
  name: `vendor/${name}`,
  test: (id) => packages.some((library) => id.includes(`/node_modules/${library}/`)),
}));

/** Each file costs start-up time, so all that `check` needs is one chunk, and one more for CSV assets. */
const ownGroups = [
  { name: 'core', tags: ['$initial'] },
  { name: 'assets', test: /\/src\/(data\/|formats\/assetsapi\/|project\/(asset-|check-data|other-schemas))/ },
  {
    name: 'migrations',
    test: (id) => /\/src\/database\//.test(id) && !/\/(mysql|postgres|sqlite|migrate\/preview)\b/.test(id),
  },
];

/** Pure ASCII, which Node reads and holds at one byte a character. */
const toAscii = (code) =>
  code.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

const finish = {
  name: 'finish',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      const isVendor = chunk.fileName.startsWith('vendor/');
      chunk.code = toAscii(
        isVendor ? minifySync(chunk.fileName, chunk.code, { sourceType: 'commonjs' }).code : chunk.code,
      );
    }
  },
};

/** A chunk that is loaded on demand is named after its first file: src/action/main.ts gives action-main.js. */
function chunkFileName({ name, facadeModuleId, moduleIds }) {
  if (name.startsWith('vendor/')) return `${name}.js`;
  if (ownGroups.some((group) => group.name === name)) return `chunks/${name}.js`;
  const [, path = name] = /.*\/src\/(.+)\.ts$/.exec(facadeModuleId ?? moduleIds.at(-1)) ?? [];
  return `chunks/${path.replaceAll('/', '-')}.js`;
}

rmSync('dist', { recursive: true, force: true });
await build({
  input: { index: 'src/index.ts' },
  platform: 'node',
  external: ['@photostructure/sqlite', 'pg-native'],
  plugins: [finish, license({ thirdParty: { output: 'dist/licenses.txt' } })],
  output: {
    dir: 'dist',
    format: 'cjs',
    strict: true,
    dynamicImportInCjs: false,
    chunkFileNames: chunkFileName,
    codeSplitting: { groups: [...vendorGroups, ...ownGroups] },
  },
});

const entry = (start) => `require('./index.js').${start}();\n`;
const files = {
  'package.json': '{ "type": "commonjs" }\n',
  'action.js': entry('startAction'),
  'cli.js': `#!/usr/bin/env node\nrequire('node:module').enableCompileCache?.();\n${entry('startCli')}`,
  'loader.js': entry('startLoader'),
};
for (const [name, content] of Object.entries(files)) {
  writeFileSync(`dist/${name}`, content, { mode: name === 'cli.js' ? 0o755 : 0o644 });
}
