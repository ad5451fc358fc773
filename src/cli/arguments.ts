import { parseArgs } from 'node:util';
import type { CommandName } from '../commands/commands.ts';
import { COMMAND_NAMES, commandNamed, parseCommand } from '../commands/commands.ts';
import type { NamedOption, Options, OptionValues } from '../commands/options.ts';
import { optionsOf, withDefaults } from '../commands/options.ts';
import { VERSION } from '../generated/version.ts';
import { CannotRun } from '../model/errors.ts';
import { suggest } from '../text/suggest.ts';
import { list } from '../text/words.ts';
import { commandHelp, generalHelp } from './help.ts';

export interface Invocation {
  command: CommandName;
  options: Omit<Options, 'env' | 'progress'>;
  isRootGiven: boolean;
}

interface GivenFlag {
  flag: NamedOption;
  value?: string;
  /** It was written as `--flag=value`. */
  inlineValue?: boolean;
}

const FLAGS = optionsOf('flag');
const JSON_FORMAT = { rawName: '--format', value: 'json' };

const spellingsOf = ({ name, aliases = [] }: NamedOption): string[] => [`--${name}`, ...aliases];

/** Gives text instead when the arguments only ask for help or the version. */
export function parseArguments(args: string[]): Invocation | string {
  const known = Object.fromEntries(
    FLAGS.flatMap((flag) =>
      spellingsOf(flag).map((spelling) => [
        spelling.replace(/^-+/, ''),
        { type: flag.type.placeholder ? 'string' : 'boolean' } as const,
      ]),
    ),
  );
  // Not strict, because our messages name the nearest flag and never repeat a value, which may be a password.
  const { tokens, positionals, values } = parseArgs({ args, options: known, strict: false, tokens: true });
  if (values.version || values.v || values.V) return `${VERSION}\n`;
  const wantsHelp = values.help || values.h || positionals[0] === 'help';
  const [named, ...tables] = positionals.slice(Number(positionals[0] === 'help'));
  if (wantsHelp) return named === undefined ? generalHelp() : commandHelp(parseCommand(named));

  const flags = tokens
    .filter((token) => token.kind === 'option')
    .map((token) => (token.rawName === '--json' && token.value === undefined ? JSON_FORMAT : token))
    .map((token) => ({ ...token, flag: findFlag(token.rawName) }));
  const command = parseCommand(named ?? 'check');
  if (tables.length > 0 && !commandNamed(command).operands) throw new CannotRun(`${command} takes no table names.`);
  return {
    command,
    options: { ...readFlags(flags, command), tables },
    isRootGiven: flags.some(({ flag }) => flag.key === 'root'),
  };
}

function readFlags(flags: GivenFlag[], command: CommandName): OptionValues {
  const values: Record<string, unknown> = {};
  for (const given of flags) {
    requireUsage(given, command);
    const { key, name, type } = given.flag;
    const value = type.parse(given.value ?? 'true', `--${name}`);
    values[key] = 'isList' in type ? [values[key] ?? [], value].flat() : value;
  }
  return withDefaults(values);
}

function requireUsage({ flag, value, inlineValue }: GivenFlag, command: CommandName): void {
  const { name, on, type } = flag;
  if (on && !on(command))
    throw new CannotRun(`--${name} is for ${list(COMMAND_NAMES.filter(on))}, not for ${command}.`);
  if (!type.placeholder && value !== undefined) throw new CannotRun(`--${name} takes no value.`);
  const lacksValue = !value || (!inlineValue && value.startsWith('--'));
  if (type.placeholder && lacksValue) throw new CannotRun(`--${name} needs a value: ${type.placeholder}`);
}

function findFlag(written: string): NamedOption {
  const flag = FLAGS.find((candidate) => spellingsOf(candidate).includes(written));
  if (flag) return flag;
  const names = [...FLAGS.map(({ name }) => `--${name}`), '--json'];
  throw new CannotRun(`Unknown flag ${written}. ${suggest(written, names, 'Run "schemagate --help" for the usage.')}`);
}
