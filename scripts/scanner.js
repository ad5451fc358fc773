// Compiles assembly/ to WebAssembly, as src/generated/scanner.ts. The same sources always give the same bytes.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const TARGET = 'src/generated/scanner.ts';
const INPUTS = [
  ...readdirSync('assembly').map((file) => `assembly/${file}`),
  'src/data/rows/fast/layout.ts',
  'scripts/scanner.js',
  'node_modules/assemblyscript/package.json',
];
const OPTIONS = '--runtime stub --enable simd --optimizeLevel 3 --shrinkLevel 0 --noAssert --importMemory --use abort=';
/** In instructions. The scanner's small functions run for each cell, and a call would cost as much as they do. */
const INLINED_SIZE = 2000;

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const writeFile = (_name, contents) => {
    binary = contents;
  };
  const { error, stderr } = await asc.main(['assembly/index.ts', '-o', 'scanner.wasm', ...OPTIONS.split(' ')], {
    writeFile,
  });
  if (error) throw new Error(`The scanner does not compile:\n${stderr}`);
  return binary;
}

/** The compiler has its own limits for this, and no option to change them. */
async function inlineCalls(binary) {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const module = binaryen.readBinary(binary);
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } = binaryen.Features;
  module.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt | SIMD128);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(INLINED_SIZE);
  binaryen.setOneCallerInlineMaxSize(INLINED_SIZE);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.optimize();
  return Buffer.from(module.emitBinary());
}

/** The compiler takes seconds, so it runs only when an input has changed. */
export async function generateScanner() {
  const hash = createHash('sha256');
  for (const file of INPUTS) hash.update(readFileSync(file));
  const stamp = `// From inputs with the hash ${hash.digest('hex')}\n`;
  if (existsSync(TARGET) && readFileSync(TARGET, 'utf8').startsWith(stamp)) return;
  const code = (await inlineCalls(await compile())).toString('base64');
  writeFileSync(TARGET, `${stamp}\nexport const SCANNER = Buffer.from('${code}', 'base64');\n`);
}
