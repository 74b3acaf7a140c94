import { anyWording, wording } from '../../../text/wordings.js';
import type { AgentReview } from './review.js';

const APPROVED = 'approved?|pass(?:ed)?|lgtm';
const REJECTED = 'reject(?:ed)?|fail(?:ed)?|blocked|changes[ _]requested|request[ _]changes|needs[ _](?:changes|work)';
const VERDICT = new RegExp(`(?:^|[:(|–—]|\\s-)[^\\p{L}\\d]{0,8}(?:(${APPROVED})|${REJECTED})(?![\\p{L}\\d])`, 'iu');
const QUALIFIER = wording(
  /(?:code|pr|pull request|review|all|key|other|detailed|final|overall|critical|blocking|non.blocking)/,
  'non-blocking notes',
);
const CONTENT = anyWording(
  { pattern: /(?:findings?|results?|notes?|comments?|evidence|suggestions?)/, example: 'Key findings' },
  { pattern: /(?:review|report|summary|details|verdict|status|decision|overview)/, example: 'Final verdict' },
  { pattern: /(?:critical|warnings?|info)/, example: 'Warnings' },
  { pattern: /(?:issues?|\w+ (?:issues|problems))/, example: 'Security issues' },
);
/** Headings that say what follows, and not who wrote it. */
const GENERIC = new RegExp(`^(?:(?:${QUALIFIER.source})\\s+)*(?:${CONTENT.source})?$`, 'i');

export function fileReviewer(file: string): string {
  return (file.split(/[/\\]/).at(-1) ?? file).replace(/(?<=.)\.\w+$/, '');
}

function wordsOf(name: string): string[] {
  const words = name.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const telling = words.filter((word) => !/^(?:review(?:er)?|findings|report)$/.test(word));
  return telling.length > 0 ? telling : words;
}

/** What two spellings of one reviewer share: `Guardian`, `guardian-findings` and `Guardian Review` are the same. */
export function reviewerKey(name: string): string {
  return wordsOf(name).join('');
}

/** A missing reviewer blocks, so every name that a review goes by counts, as does `Guardian (security)`. */
export function isBy({ reviewer, under = [], file, verdict }: AgentReview, name: string): boolean {
  // A heading with a verdict says who reviewed. Any other may be a title.
  const names = verdict ? [reviewer] : [reviewer, ...under, fileReviewer(file)];
  const wanted = ` ${wordsOf(name).join(' ')} `;
  return names.some((own) => reviewerKey(own) === reviewerKey(name) || ` ${wordsOf(own).join(' ')} `.includes(wanted));
}

/** Splits a heading such as `🛡️ Guardian: APPROVED`. A generic one, such as `Findings`, has no name. */
export function readTitle(title: string): { name?: string; verdict?: AgentReview['verdict'] } {
  const text = title.slice(0, 200).replace(/[*`]/g, '');
  const match = VERDICT.exec(text);
  const name = text
    .slice(0, match?.index)
    .replace(/\(\d+\)/, '')
    .replace(/^[^\p{L}]+|[^\p{L}\d)]+$/gu, '')
    .replace(/^review(?:er|ed)?(?: by|:) +/i, '');
  return {
    ...(!GENERIC.test(name) && { name }),
    ...(match && { verdict: match[1] ? 'approved' : 'rejected' }),
  };
}
