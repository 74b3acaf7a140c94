import type { TrendIssue } from '../model/trends.js';
import { plainLine } from '../text/escape.js';
import { paragraphs } from '../text/markdown.js';
import type { Palette } from '../text/terminal.js';
import { clip, plural, whole } from '../text/text.js';
import type { AuditedPullRequest, AuditSummary } from './backlog.js';
import { type Count, countNames, countStates, meanScore, neediest, percent, SCORES } from './dashboard/figures.js';
import { renderLabelAudit } from './labels.js';

const MAX_LINES = 5;
const MAX_REJECTED = 20;
const REASON_CHARS = 200;
const BAR_CHARS = 24;
const NAME_CHARS = 26;
const TITLE_CHARS = 60;

function bars(counts: Count[], total: number, paint: Palette): string[] {
  return counts.map(({ name, count }) => {
    const bar = '█'.repeat(Math.ceil((BAR_CHARS * count) / total));
    const figures = `${whole(count).padStart(7)} ${percent(count, total).padStart(4)}`;
    return `${plainLine(name).padEnd(NAME_CHARS)}${figures}${bar && ` ${paint.cyan(bar)}`}`;
  });
}

function section(heading: string, lines: string[], paint: Palette): string | false {
  return lines.length > 0 && [paint.bold(heading), ...lines.map((line) => `  ${line}`)].join('\n');
}

function firstFew<T>(items: T[], describe: (item: T) => string, paint: Palette, most = MAX_LINES): string[] {
  const more = items.length - most;
  const rest = more > 0 ? [paint.dim(`and ${whole(more)} more`)] : [];
  return [...items.slice(0, most).map(describe), ...rest];
}

function named({ number, title }: { number?: number; title: string }): string {
  return `${number === undefined ? '' : `#${number} `}${plainLine(clip(title, TITLE_CHARS)) || '(no title)'}`;
}

function issueSections(all: TrendIssue[], paint: Palette): (string | false)[] {
  const issues = all.filter(({ question }) => !question);
  const questions = all.length - issues.length;
  const aside = questions > 0 ? ` (and ${plural(questions, 'question')}, left out below)` : '';
  if (issues.length === 0) return [questions > 0 && `${plural(questions, 'question')}, and no other issues.`];
  const chart = (heading: string, counts: Count[]): string | false =>
    section(heading, bars(counts, issues.length, paint), paint);
  const states = countStates(issues).map(({ state, count }) => ({ name: state, count }));
  const spread = SCORES.map((score) => ({
    name: String(score),
    count: issues.filter((issue) => issue.score === score).length,
  }));
  const needy = (issue: TrendIssue): string => `${issue.score}/10 ${issue.state.padEnd(16)} ${named(issue)}`;
  return [
    chart(`${plural(issues.length, 'issue')}, mean score ${meanScore(issues)?.toFixed(1)} of 10${aside}`, states),
    chart('Scores', spread),
    chart('Criteria most often missed', countNames(issues.flatMap(({ missed }) => missed)).slice(0, MAX_LINES)),
    chart('Archetypes', countNames(issues.map(({ archetype }) => archetype)).slice(0, MAX_LINES)),
    section('Most in need of work', firstFew(neediest(issues), needy, paint), paint),
  ];
}

function rejection(pull: AuditedPullRequest, paint: Palette): string {
  const heading = `${pull.commit ? `${paint.dim(pull.commit.slice(0, 7))} ` : ''}${named(pull)}`;
  const reasons = firstFew(pull.reasons, (reason) => plainLine(clip(reason, REASON_CHARS)), paint, 3);
  return [heading, ...reasons].join('\n      ');
}

/** Says what git could not tell about a clone's changes. */
function historyCaveats(pulls: AuditedPullRequest[]): string | false {
  if (!pulls.some(({ commit }) => commit)) return false;
  const undescribed = pulls.filter(({ lacksDescription }) => lacksDescription).length;
  const undeclared = pulls.filter(({ isUndeclared }) => isUndeclared).length;
  const loose = pulls.filter(({ number }) => number === undefined).length;
  return [
    'Git keeps no labels, checks, reviews or waivers, so none was weighed.',
    undescribed > 0 &&
      `It has no description for ${plural(undescribed, 'change')}, so they were not asked for what a description gives.`,
    undeclared > 0 &&
      `The title of ${plural(undeclared, 'change')} gives no kind, such as \`fix:\`, so a missing test could not block. A label would give it too.`,
    loose > 0 && `${plural(loose, 'change')} came with no pull request's number. A test may be in a commit next to it.`,
  ]
    .filter(Boolean)
    .join('\n');
}

function pullRequestSections(pulls: AuditedPullRequest[], paint: Palette): (string | false)[] {
  if (pulls.length === 0) return [];
  const rejected = pulls.filter(({ reasons }) => reasons.length > 0);
  const verdicts = [
    { name: 'APPROVED', count: pulls.length - rejected.length },
    { name: 'REJECTED', count: rejected.length },
  ];
  const rules = countNames(pulls.flatMap((pull) => pull.rules)).slice(0, MAX_LINES);
  return [
    section(
      plural(pulls.length, pulls[0]?.commit ? 'merged change' : 'pull request'),
      bars(verdicts, pulls.length, paint),
      paint,
    ),
    section('Most frequent findings, of WARNING or above', bars(rules, pulls.length, paint), paint),
    section(
      'Rejected',
      firstFew(rejected, (pull) => rejection(pull, paint), paint, MAX_REJECTED),
      paint,
    ),
    historyCaveats(pulls),
  ];
}

export function renderAuditText({ issues, duplicates, labels, pullRequests }: AuditSummary, paint: Palette): string {
  const closest = duplicates.toSorted((a, b) => b.score - a.score);
  const pairs = firstFew(closest, (issue) => `${named(issue)} ${paint.dim(`(like #${issue.of})`)}`, paint);
  const text = paragraphs(
    ...issueSections(issues, paint),
    section('Possible duplicates', pairs, paint),
    labels && renderLabelAudit(labels, paint),
    ...pullRequestSections(pullRequests, paint),
  );
  return text || 'There is nothing to judge.';
}
