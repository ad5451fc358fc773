// Writes src/generated/: the version, the scanner, and schemas/*.json as code, so that no run pays for ajv's compiler.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { generateRowCode } from './row-code.js';
import { generateScanner } from './scanner.js';

mkdirSync('src/generated', { recursive: true });
for (const file of readdirSync('schemas')) {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    messages: false,
    allowUnionTypes: true,
    // Our only length limit is "not empty", which needs no run-time helper to count code points.
    unicode: false,
    logger: false,
    code: { source: true, esm: true },
  });
  const code = standalone(ajv, ajv.compile(JSON.parse(readFileSync(`schemas/${file}`, 'utf8'))));
  const module = [
    '// @ts-nocheck',
    "import type { Validator } from '../yaml/structure.ts';",
    code.replace('export const validate =', 'export const validate: Validator ='),
  ];
  writeFileSync(`src/generated/${basename(file, '.json')}.ts`, module.join('\n'));
}

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
writeFileSync('src/generated/version.ts', `export const VERSION = '${version}';\n`);
await generateScanner();
generateRowCode();

// `explain` prints the sections of docs/rules.md, which a test writes by running each rule's example.
const sections = readFileSync('docs/rules.md', 'utf8').matchAll(
  /^### (.+)\n\n.*\n\n```text\n([\s\S]*?)\n```\n\n```text\n([\s\S]*?)\n```$/gm,
);
const examples = Object.fromEntries([...sections].map(([, rule, files, output]) => [rule, { files, output }]));
const type = 'Record<string, { files: string; output: string }>';
writeFileSync(
  'src/generated/rule-examples.ts',
  `export const EXAMPLES: ${type} = ${JSON.stringify(examples, null, 2)};\n`,
);
