import { reasonsInWords } from '../../classify/infer.js';
import { countSeverity } from '../../model/finding.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { plainLine } from '../../text/escape.js';
import { clip, plural } from '../../text/text.js';

const MAX_RUNNING_NAMED = 3;

function stillRunning(names: string[]): string {
  if (names.length === 0) return '';
  const named = names.slice(0, MAX_RUNNING_NAMED).map((name) => clip(plainLine(name), 50));
  const more = names.length > named.length ? ` and ${names.length - named.length} more` : '';
  return ` (still running: ${named.join(', ')}${more})`;
}

/** "REJECTED: 2 critical, 1 warning (still running: CodeQL)" */
export function verdictTitle({ verdict, findings, running = [] }: PullRequestResult): string {
  const [critical, warnings] = [countSeverity(findings, 'CRITICAL'), countSeverity(findings, 'WARNING')];
  const counts = [critical > 0 && `${critical} critical`, warnings > 0 && plural(warnings, 'warning')].filter(Boolean);
  return `${verdict}${counts.length > 0 ? `: ${counts.join(', ')}` : ''}${stillRunning(running)}`;
}

/** For the commit status: the verdict, and the first thing that blocks or the proof that holds. */
export function statusLine(result: PullRequestResult): string {
  const title = verdictTitle({ ...result, running: [] });
  const [worst] = result.findings;
  if (worst?.severity === 'CRITICAL') return `${title}. ${plainLine(worst.description).replaceAll('`', '')}`;
  return result.proof?.outcome === 'proven' ? `${title}. Proven by a test that fails without the change` : title;
}

/** How the pull request was classified, as plain-text lines. */
export function classificationLines({ archetype, lenses, risk }: PullRequestResult): string[] {
  const { name, best, declared, confidence, also = [] } = archetype;
  const reasons = reasonsInWords(archetype);
  const why = reasons.length > 0 ? ` (${reasons.join('; ')})` : '';
  const how = declared ? 'declared' : `inferred at ${Math.round(confidence * 100)}%, so its requirements cannot block`;
  const settle = declared ? '' : ` A title such as \`fix: …\`, or the label \`archetype:${best}\`, would settle it.`;
  return [
    `Archetype: \`${name}\`, ${how}${why}.${settle}`,
    also.length > 0 && `Also: ${also.map((other) => `\`${other}\``).join(', ')}, from the description.`,
    lenses.length > 0 &&
      `Lenses: ${lenses.map((lens) => `\`${lens.name}\` (${lens.declared ? 'declared' : 'inferred'})`).join(', ')}.`,
    `Rigor: ${risk.rigor}, at complexity ${risk.complexity} of 7${risk.signals.length > 0 ? ` (signals: ${risk.signals.join(', ')})` : ''}.`,
    risk.reviewers?.length ? `Suggested reviewers: ${risk.reviewers.map((team) => `\`${team}\``).join(', ')}.` : false,
  ].filter((line) => typeof line === 'string');
}
