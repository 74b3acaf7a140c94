import { hashOf } from '../../markdown/words.js';
import type { Issue } from '../../model/issue.js';
import type { Recurs } from '../../model/issue-template.js';

/** How many issues must have a line, the one that is being judged included. */
const FEWEST_ISSUES = 4;
/** In a large backlog, a few people write the same line by chance. */
const LEAST_SHARE = 0.002;
const MAX_BODY_CHARS = 16_000;
/** Past this many different lines, those seen once are forgotten. */
const MAX_LINES = 50_000;

const keyOf = (line: string): number => hashOf(line.trim());

/** The lines that many issues of one repository have: a template's prompts, or a footer that a tool appends. */
export class RecurringLines {
  private readonly counts = new Map<number, number>();
  private readonly numbers = new Set<number>();
  private readonly bodies = new Set<number>();
  private room = MAX_LINES;

  /** An issue counts once however often it is edited, and so does a text however often it is filed. */
  add({ number, body }: Pick<Issue, 'number' | 'body'>): void {
    if (number !== undefined && this.numbers.size === this.numbers.add(number).size) return;
    const text = body.slice(0, MAX_BODY_CHARS);
    if (this.bodies.size === this.bodies.add(hashOf(text.replace(/[\d\s]+/g, ''))).size) return;
    for (const key of new Set(text.split('\n').map(keyOf))) this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    if (this.counts.size > this.room) this.forgetRareLines();
  }

  readonly recurs: Recurs = (line) =>
    (this.counts.get(keyOf(line)) ?? 0) >= Math.max(FEWEST_ISSUES, LEAST_SHARE * this.bodies.size);

  private forgetRareLines(): void {
    for (const [key, count] of this.counts) if (count === 1) this.counts.delete(key);
    this.room = this.counts.size + MAX_LINES;
  }
}
