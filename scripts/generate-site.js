// Writes src/generated/site.ts: the script and the style sheet of the site, as texts for the bundle to carry.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';

// A classic script, since a page opened from file:// cannot load a module.
const { output } = await build({
  input: 'src/site/browser/main.ts',
  platform: 'browser',
  write: false,
  output: { format: 'iife', strict: true },
});

/** In the order of the cascade. */
const SHEETS = ['base', 'frame', 'pages', 'rows', 'map', 'diagram'];
const style = SHEETS.map((name) => readFileSync(`src/site/browser/styles/${name}.css`, 'utf8')).join('\n');

/** A template literal keeps the lines, so the text can be read in dist/ too. */
const literal = (text) => `\`${text.replace(/\\|`|\$\{/g, '\\$&')}\``;

mkdirSync('src/generated', { recursive: true });
writeFileSync(
  'src/generated/site.ts',
  `export const SCRIPT: string = ${literal(output[0].code)};
export const STYLE: string = ${literal(style)};
`,
);
