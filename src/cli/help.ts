import { COMMAND_NAMES, type CommandName, commandNamed } from '../commands/commands.ts';
import type { NamedOption } from '../commands/options.ts';
import { optionsOf } from '../commands/options.ts';

const usageOf = (name: CommandName): string => [name, commandNamed(name).operands].filter(Boolean).join(' ');

export function generalHelp(): string {
  const commands = COMMAND_NAMES.map((name) => `  ${usageOf(name).padEnd(21)}${commandNamed(name).summary}`);
  return `Checks YAML table schemas and CSV data, shows what a change risks, and migrates the database.

Usage: schemagate [command] [flags]

${commands.join('\n')}

A table can be named by the path of its file.
Run "schemagate COMMAND --help" for a command's flags and an example, and "schemagate -v" for the version.
Exit codes: 0 passed; 1 findings, or a refused change; 2 could not run.
`;
}

export function commandHelp(name: CommandName): string {
  const { summary, alias, examples } = commandNamed(name);
  const flags = optionsOf('flag')
    .filter(({ on }) => on?.(name) ?? true)
    .map(flagHelp);
  const parts = [
    `Usage: schemagate ${usageOf(name)} [flags]`,
    `${name}${alias ? ` (or ${alias})` : ''}: ${summary}`,
    [examples.length > 1 ? 'Examples:' : 'Example:', ...examples.map((example) => `  schemagate ${example}`)].join(
      '\n',
    ),
    ['Flags:', ...flags].join('\n'),
  ];
  return `${parts.join('\n\n')}\n`;
}

function flagHelp({ name, aliases = [], type, help, default: value }: NamedOption): string {
  const usual = typeof value === 'string' || typeof value === 'number' ? ` Default: ${value}` : '';
  return `  ${[[`--${name}`, ...aliases].join(', '), type.placeholder].filter(Boolean).join(' ')}\n      ${help}${usual}`;
}
