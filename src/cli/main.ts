import { relative, resolve, sep } from 'node:path';
import type { CommandName } from '../commands/commands.ts';
import { commandNamed, goesToOutput } from '../commands/commands.ts';
import { failureOf } from '../commands/failure.ts';
import type { Options } from '../commands/options.ts';
import { runCommand } from '../commands/run.ts';
import { mask, secretsOf } from '../commands/secrets.ts';
import { exitCodeFor, messageOf, Refusal } from '../model/errors.ts';
import type { watchSignals } from '../model/interruption.ts';
import type { Result } from '../model/result.ts';
import { leavesRoot } from '../project/files.ts';
import { writeOutput } from '../project/write.ts';
import { render } from '../report/render.ts';
import { printableLines } from '../text/printable.ts';
import { type Invocation, parseArguments } from './arguments.ts';
import { locate, seenFromHere } from './locate.ts';

export interface Terminal {
  stdout: { write(text: string): unknown; isTTY?: boolean };
  stderr: { write(text: string): unknown };
  env: NodeJS.ProcessEnv;
  /** Absent where the process is not ours alone. */
  watchSignals?: typeof watchSignals;
}

/** Runs one command line and returns its exit code. Results go to standard output, all else to standard error. */
export async function runCli(args: string[], { stdout, stderr, env, ...terminal }: Terminal): Promise<number> {
  const secrets = secretsOf({ connections: args, env });
  const say = (message: string): void => void stderr.write(`${printableLines(mask(message, secrets))}\n`);
  let invocation: Invocation | undefined;
  try {
    const parsed = parseArguments(args);
    if (typeof parsed === 'string') {
      stdout.write(parsed);
      return 0;
    }
    invocation = parsed;
    const { command } = invocation;
    const options: Options = {
      ...invocation.options,
      ...(await locate(invocation, say)),
      env,
      readsDotenv: true,
      interruption: commandNamed(command).database && terminal.watchSignals?.(say),
      progress: say,
    };
    const result = await runCommand(command, options);

    const failure = failureOf(result, options);
    await print(command, seenFromHere(result, invocation, options.root), failure, options, stdout);
    if (failure) say(failure);
    return failure ? 1 : 0;
  } catch (error) {
    say(env.SCHEMAGATE_DEBUG && error instanceof Error ? String(error.stack) : messageOf(error));
    if (error instanceof Refusal && invocation?.options.format === 'json') {
      stdout.write((await import('../report/json.ts')).toJson({ refused: error.summary, reasons: error.reasons }));
    }
    return exitCodeFor(error);
  }
}

async function print(
  command: CommandName,
  result: Result,
  failure: string | undefined,
  options: Options,
  stdout: Terminal['stdout'],
): Promise<void> {
  const { env, format, root } = options;
  const output = goesToOutput(command, result) ? options.output : undefined;
  const useColour = !output && !env.NO_COLOR && env.TERM !== 'dumb' && stdout.isTTY === true;
  const text = await render(result, format, { useColour, prefix: prefixOf(root), failure, gate: options });
  if (output) writeOutput(output, text);
  else stdout.write(text);
}

/** Code scanning wants paths from the repository, which is where a workflow runs the command. */
function prefixOf(root: string): string {
  const path = relative(process.cwd(), resolve(root)).replaceAll(sep, '/');
  return leavesRoot(path) ? '' : path;
}
