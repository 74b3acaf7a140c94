import type { AgentReview } from './review.js';
import { fieldName, toFinding } from './review.js';
import { fileReviewer, readTitle } from './reviewer.js';

type Entries = Map<string, unknown>;

const LISTS = ['findings', 'reviews', 'issues', 'comments', 'results'];
const MAX_DEPTH = 4;

function entriesOf(value: unknown): Entries {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return new Map(isObject ? Object.entries(value).map(([key, entry]) => [fieldName(key), entry]) : []);
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => (typeof item === 'object' ? '' : String(item))).join('\n');
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

function firstText(entries: Entries, names: string[]): string | undefined {
  return names.map((name) => textOf(entries.get(name)).trim()).find(Boolean);
}

/** `location` and `evidence` may be objects, whose keys then count as the finding's own. */
function fieldsOf(entries: Entries): Map<string, string> {
  const all = [...entriesOf(entries.get('location')), ...entriesOf(entries.get('evidence')), ...entries];
  return new Map(all.map(([name, value]) => [name, textOf(value)]));
}

/** Takes a list of findings, an object with `reviewer` and `findings`, or a list of such objects. */
export function reviewsFromJson(json: unknown, file: string): AgentReview[] {
  const reviews = new Map<string, AgentReview>();
  const reviewOf = (reviewer = fileReviewer(file)): AgentReview => {
    const review = reviews.get(reviewer) ?? { reviewer, file, findings: [] };
    reviews.set(reviewer, review);
    return review;
  };
  let position = 0;

  const visit = (value: unknown, reviewer: string | undefined, depth: number): void => {
    const entries = entriesOf(value);
    const list = [value, ...LISTS.map((name) => entries.get(name))].find(Array.isArray);
    const finding = toFinding(fieldsOf(entries));
    const { verdict } = readTitle(firstText(entries, ['verdict']) ?? '');
    if (finding.severity === '' && (list || verdict) && depth < MAX_DEPTH) {
      const name = firstText(entries, ['reviewer', 'agent', 'name', 'source']) ?? reviewer;
      if (!list?.length || (verdict && name)) Object.assign(reviewOf(name), verdict && { verdict });
      for (const item of list ?? []) visit(item, name, depth + 1);
    } else if (depth > 0 || finding.severity) {
      position++;
      const review = reviewOf(firstText(entries, ['reviewer', 'agent']) ?? reviewer ?? firstText(entries, ['source']));
      if (finding.description) review.findings.push(finding);
      else {
        review.unread ??= [];
        review.unread.push(`entry ${position}`);
      }
    }
  };
  visit(json, undefined, 0);
  return [...reviews.values()];
}
