import type { Finding } from '../../model/finding.js';
import { plainLine } from '../../text/escape.js';
import { paragraphs } from '../../text/markdown.js';
import type { Palette } from '../../text/terminal.js';
import { clip, plural, whole } from '../../text/text.js';
import { countNames } from '../dashboard/figures.js';
import type { QueueRow } from './judge-queue.js';
import { type Competitor, rivalGroups } from './rival-groups.js';

/** What the summary keeps of a row. */
export interface QueueEntry extends Competitor {
  standing: 'ready' | 'needs-work' | 'waiting' | 'draft' | 'unread';
  /** Why it is not ready. */
  reasons: string[];
  /** The rules that it fails, or else the ones that warn. */
  rules: string[];
}

const MAX_LISTED = 30;
const MAX_REASONS = 3;
const TITLE_CHARS = 70;
const REASON_CHARS = 200;

export function toQueueEntry(row: QueueRow): QueueEntry {
  const { number, title } = row;
  if ('error' in row) return { number, title, standing: 'unread', reasons: [row.error], rules: [] };
  const { findings, rivals, running } = row.result;
  const having = (wanted: Finding['severity']): Finding[] => findings.filter(({ severity }) => severity === wanted);
  const critical = having('CRITICAL');
  const rules = [...new Set((critical.length > 0 ? critical : having('WARNING')).map(({ rule }) => rule))];
  let standing: QueueEntry['standing'] = running ? 'waiting' : 'ready';
  if (critical.length > 0) standing = 'needs-work';
  if (row.isDraft) standing = 'draft';
  return { number, title, rivals, standing, rules, reasons: critical.map(({ description }) => description) };
}

const named = ({ number, title }: Competitor): string => `#${number} ${plainLine(clip(title, TITLE_CHARS))}`;

function section<T>(heading: string, items: T[], linesOf: (item: T) => string[], paint: Palette): string | false {
  const lines = items.slice(0, MAX_LISTED).flatMap(linesOf);
  if (items.length > MAX_LISTED)
    lines.push(paint.dim(`and ${whole(items.length - MAX_LISTED)} more, which --json lists`));
  return items.length > 0 && [paint.bold(heading), ...lines.map((line) => `  ${line}`)].join('\n');
}

export function renderRivalGroups(pulls: Competitor[], paint: Palette): string | false {
  const member = (pull: Competitor, at: number): string[] => {
    const [rival] = pull.rivals ?? [];
    const why = rival ? [`      ${paint.dim(plainLine(`like #${rival.number}: ${rival.reason}`))}`] : [];
    return [`${at === 0 ? '' : '  '}${named(pull)}`, ...why];
  };
  const linesOf = (group: Competitor[]): string[] => [
    ...group.slice(0, MAX_LISTED).flatMap(member),
    ...(group.length > MAX_LISTED ? [paint.dim(`  and ${whole(group.length - MAX_LISTED)} more`)] : []),
  ];
  const groups = rivalGroups(pulls);
  return section(`Rivals: ${plural(groups.length, 'group')}, each with its oldest first`, groups, linesOf, paint);
}

export function renderQueueText(entries: QueueEntry[], paint: Palette): string {
  if (entries.length === 0) return 'No open pull request was judged.';
  const newestFirst = entries.toReversed();
  const having = (wanted: QueueEntry['standing']): QueueEntry[] =>
    newestFirst.filter(({ standing }) => standing === wanted);
  const withWarnings = (entry: QueueEntry): string[] => [
    `${named(entry)}${entry.rules.length > 0 ? ` ${paint.dim(plainLine(`(warnings: ${entry.rules.join(', ')})`))}` : ''}`,
  ];
  const withReasons = (entry: QueueEntry): string[] => [
    named(entry),
    ...entry.reasons.slice(0, MAX_REASONS).map((reason) => `    ${plainLine(clip(reason, REASON_CHARS))}`),
    ...(entry.reasons.length > MAX_REASONS ? [paint.dim(`    and ${entry.reasons.length - MAX_REASONS} more`)] : []),
  ];
  const list = (heading: string, items: QueueEntry[], linesOf: (entry: QueueEntry) => string[]): string | false =>
    section(`${heading}: ${whole(items.length)}`, items, linesOf, paint);
  const ready = having('ready').sort((a, b) => a.rules.length - b.rules.length);
  const failed = countNames(having('needs-work').flatMap(({ rules }) => rules));
  return paragraphs(
    paint.bold(plural(entries.length, 'open pull request')),
    list('Ready for review', ready, withWarnings),
    list('Waiting for their checks', having('waiting'), withWarnings),
    list('Need work', having('needs-work'), withReasons),
    section('What they fail', failed, ({ name, count }) => [`${whole(count).padStart(5)} ${plainLine(name)}`], paint),
    renderRivalGroups(entries, paint),
    list('Drafts', having('draft'), (entry) => [named(entry)]),
    list('Could not be read', having('unread'), withReasons),
  );
}
