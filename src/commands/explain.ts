import { EXAMPLES } from '../generated/rule-examples.ts';
import { CannotRun } from '../model/errors.ts';
import type { Result } from '../model/result.ts';
import { isRuleId, RULE_IDS, RULES, type RuleId } from '../model/rules.ts';
import { suggest } from '../text/suggest.ts';
import { list, quote } from '../text/words.ts';
import type { Options } from './options.ts';

export async function explain({ tables: names }: Options): Promise<Result> {
  const named = names.map(findRule);
  const text = named.length > 0 ? named.map(describeRule).join('\n\n') : listRules();
  const rules = (named.length > 0 ? named : RULE_IDS).map((rule) => ({ rule, ...RULES[rule] }));
  return { kind: 'output', findings: [], text, isDocument: false, rules };
}

/** As a finding shows it, with its brackets or without, or by the last part alone if no other rule has that. */
function findRule(written: string): RuleId {
  const name = written.replace(/^\[(.*)\]$/, '$1').toLowerCase();
  if (isRuleId(name)) return name;
  const [only, ...others] = RULE_IDS.filter((id) => id.endsWith(`/${name}`));
  if (only && others.length === 0) return only;
  const help = only
    ? `Did you mean ${list([only, ...others], 'or')}?`
    : suggest(name, RULE_IDS, 'Run "schemagate explain" for the list.');
  throw new CannotRun(`There is no rule ${quote(written)}. ${help}`);
}

function describeRule(id: RuleId): string {
  const { severity, summary } = RULES[id];
  const { files = '', output = '' } = EXAMPLES[id] ?? {};
  const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');
  return [
    `${id} (${severity}): ${summary}`,
    'These files break it:',
    indented(files),
    'check then says:',
    indented(output),
    'To change its severity, or switch it off, write in schemagate.yml:',
    indented(`rules:\n  ${id}: ${severity === 'error' ? 'warning' : 'off'}`),
  ].join('\n\n');
}

function listRules(): string {
  const width = Math.max(...RULE_IDS.map((id) => id.length)) + 2;
  const lines = RULE_IDS.map((id) => id.padEnd(width) + RULES[id].severity.padEnd(9) + RULES[id].summary);
  return `${lines.join('\n')}\n\nRun "schemagate explain RULE" for an example.`;
}
