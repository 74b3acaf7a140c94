import type { Finding } from '../../../model/finding.js';
import { locate, severityRank } from '../../../model/finding.js';
import { clip } from '../../../text/text.js';
import type { WeighedFinding } from './evidence-rule.js';

type Group = [WeighedFinding, ...WeighedFinding[]];

const DESIGN_CATEGORIES = new Set(['security', 'breaking-change', 'design']);
const ROUTES = { design: 'Needs a design change', implementation: 'Needs an implementation fix' };
const MAX_TEXT_LENGTH = 800;
const MAX_EVIDENCE_LENGTH = 300;

function sentence(text: string, max = MAX_TEXT_LENGTH): string {
  const clipped = clip(text, max);
  return /[.!?…]$/.test(clipped) ? clipped : `${clipped}.`;
}

function describe({ reviewer, written, at, remarks }: WeighedFinding, shownLine: number | undefined): string {
  return [
    `${reviewer}${at.line && at.line !== shownLine ? ` (line ${at.line})` : ''}:`,
    sentence(written.description),
    ...(written.evidence ? [`Evidence: ${sentence(written.evidence, MAX_EVIDENCE_LENGTH)}`] : []),
    ...remarks,
  ].join(' ');
}

function distinct(texts: (string | undefined)[]): string[] {
  return [...new Set(texts)].filter((text): text is string => Boolean(text));
}

function toFinding(group: Group): Finding {
  const [{ at, severity, category }] = group.sort((a, b) => severityRank(a.severity) - severityRank(b.severity));
  const route = DESIGN_CATEGORIES.has(category) ? 'design' : 'implementation';
  const fixes = distinct(group.map(({ written }) => written.fix)).map((fix) => sentence(fix));
  const evidence = distinct(group.map(({ written }) => written.evidence)).join('\n');
  return {
    rule: 'review',
    location: locate(at.path, at.line) || 'pull request',
    severity,
    category,
    description: group.map((finding) => describe(finding, at.line)).join(' '),
    fix: fixes.length > 0 ? `${ROUTES[route]}: ${fixes.join(' ')}` : `${ROUTES[route]}.`,
    source: distinct(group.map(({ reviewer }) => reviewer)).join(', '),
    route,
    ...(evidence && { evidence: clip(evidence, MAX_TEXT_LENGTH) }),
  };
}

/** Merges different reviewers' findings on the same file and category. One reviewer's findings stay separate. */
export function mergeFindings(findings: readonly WeighedFinding[]): Finding[] {
  const groups = new Map<unknown, Group>();
  for (const finding of findings) {
    const key = finding.at.isFile ? `${finding.category} ${finding.at.path}` : finding;
    const group = groups.get(key);
    if (group) group.push(finding);
    else groups.set(key, [finding]);
  }
  return [...groups.values()].flatMap((group) =>
    group.some(({ reviewer }) => reviewer !== group[0].reviewer)
      ? [toFinding(group)]
      : group.map((one) => toFinding([one])),
  );
}
