import { posix } from 'node:path';
import type { CsvSettings } from '../data/csv/settings.ts';
import { Collector, type RuleSeverities } from '../model/collector.ts';
import type { Engine } from '../model/engine.ts';
import { CannotRun } from '../model/errors.ts';
import type { Report } from '../model/finding.ts';
import type { RowLimit } from '../model/row-limit.ts';
import { isRuleId, RULE_IDS } from '../model/rules.ts';
import { suggest } from '../text/suggest.ts';
import { quote } from '../text/words.ts';
import { child, entriesOf, type Node, scalarOf, toData } from '../yaml/nodes.ts';
import { checkStructure } from '../yaml/structure.ts';
import type { Files } from './files.ts';
import { readYamlFile } from './yaml-file.ts';

/** The content of schemagate.yml. schemas/settings.json describes each key. */
export interface Settings {
  paths?: { assetsapi?: string | string[]; leaf?: string | string[] };
  engine?: Engine;
  foreignKeys?: boolean;
  maxRemovedRows?: RowLimit;
  rules?: RuleSeverities;
  csv?: CsvSettings & { files?: Record<string, CsvSettings> };
}

export const SETTINGS_FILES = ['schemagate.yml', 'schemagate.yaml'];

export function csvSettingsFor({ csv }: Settings, file: string): CsvSettings {
  const own = Object.entries(csv?.files ?? {}).find(([path]) => posix.normalize(path) === file)?.[1];
  const settings = { ...csv, ...own };
  return { ...settings, delimiter: settings.delimiter === 'tab' ? '\t' : settings.delimiter };
}

export async function loadSettings(files: Files): Promise<Settings> {
  for (const file of SETTINGS_FILES) {
    const diskPath = await files.locate(file);
    if (diskPath) return readSettings(file, diskPath);
  }
  return {};
}

async function readSettings(file: string, diskPath: string): Promise<Settings> {
  const { validate } = await import('../generated/settings.ts');
  const collector = new Collector();
  const { report } = collector;
  const { root } = readYamlFile(file, diskPath, collector);
  if (root) {
    const unknownKey = ({ key, at }: { key: string; at: Node['at'] }, known: string[]): undefined => {
      report('schema/unknown-key', at, `${quote(key)} is not a setting`, suggest(key, known));
    };
    checkStructure(root, validate, { ruleAt: () => 'schema/structure', unknownKey }, report);
    checkNames(root, report);
  }
  const errors = collector.findings.filter((finding) => finding.severity === 'error');
  if (!root || errors.length > 0) {
    throw new CannotRun(
      errors.map(({ at, message, help }) => `${file}:${at.line}:${at.column}: ${message}. ${help}`).join('\n'),
    );
  }
  return (toData(root) ?? {}) as Settings;
}

/** Checks the names that no JSON Schema can list. */
function checkNames(root: Node, report: Report): void {
  for (const { key, at } of entriesOf(child(root, 'rules'))) {
    if (isRuleId(key)) continue;
    report(
      'schema/unknown-key',
      at,
      `${quote(key)} is not a rule`,
      suggest(key, RULE_IDS, 'docs/rules.md lists the rules.'),
    );
  }
  const csv = child(root, 'csv');
  for (const settings of [csv, ...entriesOf(child(csv, 'files')).map((entry) => entry.value)]) {
    const encoding = scalarOf(child(settings, 'encoding'));
    if (!encoding || isEncoding(encoding.text)) continue;
    const help = 'Use a name such as windows-1250, iso-8859-2 or shift_jis.';
    report('schema/structure', encoding.at, `${quote(encoding.text)} is not an encoding`, help);
  }
}

function isEncoding(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}
