import { wording } from '../../../text/wordings.js';
import { LABEL_LEVEL, type MarkdownLine, readMarkdownLines } from './markdown-lines.js';
import type { AgentReview } from './review.js';
import { fieldName, isPlaceholder, namesFindings, toFinding } from './review.js';
import { fileReviewer, readTitle } from './reviewer.js';

const SEVERITY_CELL = /^[^\p{L}]{0,8}(?:critical|warning)[^\p{L}]{0,8}$/iu;
const FINDING_IN_PROSE = wording(
  /^[^\p{L}]{0,12}(?:CRITICAL|WARNING|(?:[Cc]ritical|[Ww]arning)(?=[\]*:]))[\]*:]{0,6} +(?!\(?(?:0|[Nn]one)\b)\S/u,
  '**CRITICAL:** the token is logged',
);
const NOTHING_FOUND = wording(
  /^[^\p{L}]{0,8}(?:no (?:\w+ )?(?:findings|issues|problems)|nothing (?:found|to report)|lgtm)\b/iu,
  'No blocking issues.',
);

interface Section {
  review: AgentReview;
  level: number;
  /** It has a table of findings, even an empty one, or says that there are none. */
  delivered: boolean;
  /** Lines outside a table that look like findings. */
  prose: string[];
}

class MarkdownReviews {
  private readonly sections: Section[] = [];
  private section: Section;
  private columns?: string[];
  private outline: Section[] = [];

  constructor(private readonly file: string) {
    this.section = this.open(fileReviewer(file), Number.POSITIVE_INFINITY);
  }

  take(line: MarkdownLine): void {
    if (line.kind === 'row') this.row(line.cells, line.isHead, line.number);
    else if (FINDING_IN_PROSE.test(line.text)) this.section.prose.push(`line ${line.number}`);
    else if (NOTHING_FOUND.test(line.text)) this.section.delivered = true;
    else if (line.kind === 'heading') this.heading(line.text, line.level);
    else if (/^\W{0,8}(?:APPROVED|REJECTED)\b/.test(line.text)) this.heading(line.text, LABEL_LEVEL);
  }

  finish(): AgentReview[] {
    return this.sections
      .map(({ review, delivered, prose }) => {
        // Prose beside a table is most likely about its rows.
        const unread = [...(review.unread ?? []), ...(review.findings.length > 0 ? [] : prose)];
        return { review: unread.length > 0 ? { ...review, unread } : review, delivered };
      })
      .filter(({ review, delivered }) => delivered || review.verdict || review.unread)
      .map(({ review }) => review);
  }

  private open(reviewer: string, level: number): Section {
    const around = this.outline.filter((outer) => outer.level < level);
    const under = around.map(({ review }) => review.reviewer);
    const review = { reviewer, file: this.file, findings: [], ...(under.length > 0 && { under }) };
    const section = { review, level, delivered: false, prose: [] };
    this.outline = [...around, section];
    this.sections.push(section);
    return section;
  }

  private heading(text: string, level: number): void {
    const { name, verdict } = readTitle(text);
    const isPart = level > this.section.level && (this.section.review.verdict !== undefined || level === LABEL_LEVEL);
    const isSentence = level === LABEL_LEVEL && name?.includes(':');
    // Below a reviewer's own heading, `Tests: PASSED` is a remark and no second reviewer.
    const isRemark = isPart && level === LABEL_LEVEL && !/approved|rejected/i.test(text);
    if (name && (verdict ? !isRemark : !isPart && !isSentence)) this.section = this.open(name, level);
    else if (name) return;
    if (verdict) this.section.review.verdict ??= verdict;
  }

  private row(cells: string[], isHead: boolean, line: number): void {
    const names = cells.map(fieldName);
    if (namesFindings(names)) {
      this.columns = names;
      this.section.delivered = true;
    } else if (this.columns && !isHead) this.finding(this.columns, cells, line);
    else {
      this.columns = undefined;
      if (cells.length > 3 && !isHead && cells.some((cell) => SEVERITY_CELL.test(cell))) this.markUnread(line);
    }
  }

  private finding(columns: string[], cells: string[], line: number): void {
    // Surplus cells come from a pipe in the text. They stay, in the description.
    const surplus = Math.max(0, cells.length - columns.length);
    const at = columns.includes('description') ? columns.indexOf('description') : columns.length - 1;
    const joined = cells.toSpliced(at, surplus + 1, cells.slice(at, at + surplus + 1).join(' | '));
    const fields = new Map(columns.map((name, column) => [name, joined[column] ?? '']));
    if (isPlaceholder(fields)) return;
    const finding = toFinding(fields);
    this.section.delivered = true;
    // A row may omit its last cell. If the category cell holds a sentence, an earlier cell was omitted instead.
    const isShifted = cells.length < columns.length && /\s\S+\s/.test(finding.category.slice(0, 200));
    const isWhole = finding.description !== '' && cells.length >= columns.length - 1 && !isShifted;
    if (isWhole) this.section.review.findings.push(finding);
    else this.markUnread(line);
  }

  private markUnread(line: number): void {
    this.section.review.unread ??= [];
    this.section.review.unread.push(`line ${line}`);
  }
}

export function reviewsFromMarkdown(markdown: string, file: string): AgentReview[] {
  const reviews = new MarkdownReviews(file);
  for (const line of readMarkdownLines(markdown)) reviews.take(line);
  return reviews.finish();
}
