import { chmodSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { project, run, withoutProgress, write } from './project.ts';

const BLOCK = /(?:`([^`\n]+)`:\n\n)?```(\w+)\n([\s\S]*?)```/g;

/** What differs from one run to the next, as the pages show it. */
const steady = (output: string, home: string) =>
  withoutProgress(output)
    .replaceAll(home, '/home/you')
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, '2026-01-31T09:30:00.000Z')
    .replace(/(?<=Comparing with )[\da-f]{7}/, '4f2c9e1');

/**
 * Does what a page says, on the built bundle: saves each block whose sentence ends in a file name, and runs the commands
 * of each console block in a shell. Returns the page with what they have printed, and the folder that it ends in.
 */
export async function follow(page: string) {
  const bin = project({ schemagate: `#!/bin/sh\nexec '${process.execPath}' '${resolve('dist/cli.js')}' "$@"\n` });
  chmodSync(join(bin, 'schemagate'), 0o755);
  const home = project({ '.gitconfig': '[user]\nname = Test\nemail = test@example.com\n' });
  const env = { PATH: `${bin}:${process.env.PATH}`, HOME: home };
  let cwd = home;

  async function shell(command) {
    const { stdout } = await run('bash', ['-c', `exec 2>&1\n${command}\nprintf %s "$PWD" > '${bin}/cwd'`], {
      cwd,
      env,
    });
    cwd = readFileSync(join(bin, 'cwd'), 'utf8');
    return `$ ${command}\n${steady(stdout, home)}`;
  }

  let text = readFileSync(page, 'utf8');
  for (const [, file, language, content] of [...text.matchAll(BLOCK)]) {
    if (file && language !== 'console') write(cwd, { [file]: content });
    if (language !== 'console') continue;
    let transcript = '';
    for (const command of content.match(/(?<=^\$ ).*/gm)) transcript += await shell(command);
    text = text.replace(`\`\`\`console\n${content}\`\`\``, () => `\`\`\`console\n${transcript}\`\`\``);
  }
  return { text, root: cwd };
}
