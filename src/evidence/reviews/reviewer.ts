import type { Review } from '../../model/review.js';

const APPROVED = 'approved?|pass(?:ed)?|lgtm';
const REJECTED = 'reject(?:ed)?|fail(?:ed)?|blocked|changes[ _]requested|request[ _]changes|needs[ _](?:changes|work)';
const VERDICT = new RegExp(`(?:^|[:(|–—]|\\s-)[^\\p{L}\\d]{0,8}(?:(${APPROVED})|${REJECTED})(?![\\p{L}\\d])`, 'iu');
/** Headings that say what follows, and not who wrote it. */
const GENERIC =
  /^(?:(?:code|pr|pull request|review|all|key|other|detailed|final|overall|critical|blocking|non.blocking)\s+)*(?:findings?|issues?|results?|review|report|summary|details|verdict|status|decision|overview|notes?|comments?|evidence|critical|warnings?|info|suggestions?)?$/i;

export function fileReviewer(file: string): string {
  return (file.split(/[/\\]/).at(-1) ?? file).replace(/(?<=.)\.\w+$/, '');
}

/** What two spellings of one reviewer share: `Guardian`, `guardian-findings` and `Guardian Review` are the same. */
export function reviewerKey(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const telling = words.filter((word) => !/^(?:review(?:er)?|findings|report)$/.test(word));
  return (telling.length > 0 ? telling : words).join('');
}

/** Splits a heading such as `🛡️ Guardian: APPROVED`. A generic one, such as `Findings`, has no name. */
export function readTitle(title: string): { name?: string; verdict?: Review['verdict'] } {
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
