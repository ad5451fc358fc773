import type { Comparison, Risk } from '../../model/change.ts';
import { mostlyEmptied, worstRisk } from '../../model/change.ts';
import type { Gate } from '../../model/finding.ts';
import { isOld } from '../../model/finding.ts';
import type { Review } from '../../model/result.ts';
import { capitalised } from '../../text/words.ts';
import { describeChanges, describeEmptied, describeFindings } from '../wording.ts';
import { code, prose } from './escape.ts';

/** One thing that the verdict says. `phrase` is Markdown, and continues "This pull request". */
interface Concern {
  icon: string;
  phrase: string;
}

const RISK_CONCERNS: Record<Risk | 'none', Concern | undefined> = {
  destructive: { icon: '🔴', phrase: 'loses data' },
  breaking: { icon: '🟠', phrase: 'breaks readers or writers' },
  risky: { icon: '🟡', phrase: 'can fail on existing rows' },
  safe: undefined,
  none: undefined,
};

/** `failure` is why the command fails, if it does. */
export function verdictLine(review: Review, gate: Gate, failure: string | undefined): string {
  const { findings, comparison, stopped, notice, approval } = review;
  const hasErrors = findings.some((finding) => finding.severity === 'error' && !(gate.onlyNew && isOld(finding)));
  const concerns = [
    ...(hasErrors ? [{ icon: '❌', phrase: 'has errors' }] : []),
    ...(comparison ? concernsOf(comparison) : []),
  ];
  const headline = concerns.length > 0 ? headlineOf(concerns, failure) : calmHeadline(review, failure);

  const facts = [comparison && describeChanges(comparison), describeFindings(findings)].filter(Boolean).join('; ');
  const isSaid = hasErrors && gate.failOn !== 'never';
  const remarks = [notice, stopped ?? (isSaid ? undefined : failure)].flatMap((remark) =>
    remark ? prose(remark) : [],
  );
  if (approval) remarks.push(`It passes fail-on-change, because it has the label ${code(approval)}.`);
  return [`**${headline}.**`, `${capitalised(facts)}.`, ...remarks].join(' ');
}

function concernsOf(comparison: Comparison): Concern[] {
  const emptied = mostlyEmptied(comparison);
  const risk = worstRisk(
    comparison.changes.filter(
      ({ kind, table }) => kind !== 'remove-rows' || !emptied.some((rows) => rows.table === table),
    ),
  );
  const weakens = comparison.weakenings.length > 0 || comparison.changes.some((change) => change.weakens);
  const concerns = [
    emptied.length > 0 ? { icon: '🔴', phrase: describeEmptied(emptied, code) } : undefined,
    RISK_CONCERNS[risk],
    comparison.leafHazards.some(({ losesData }) => losesData)
      ? { icon: '⚠️', phrase: 'loses data if Leaf migrates it' }
      : undefined,
    weakens ? { icon: '⚠️', phrase: 'weakens the checks' } : undefined,
  ];
  return concerns.filter((concern) => concern !== undefined);
}

function headlineOf(concerns: Concern[], failure: string | undefined): string {
  const phrases = concerns.map(({ phrase }) => phrase);
  const sentence = phrases.length > 1 ? `${phrases.slice(0, -1).join(', ')}, and ${phrases.at(-1)}` : phrases.join();
  const icon = concerns[0]?.icon;
  return `${failure && icon !== '🔴' ? '❌' : icon} ${capitalised(sentence)}`;
}

function calmHeadline({ comparison, notice, stopped }: Review, failure: string | undefined): string {
  if (failure || stopped) return '❌ Failed';
  if (notice || comparison?.notes[0]) return '⚠️ Not everything is compared';
  return comparison?.changes[0] ? '🟢 Safe' : '🟢 Passed';
}
