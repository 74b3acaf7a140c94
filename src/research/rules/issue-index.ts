import type { Issue, NumberedIssue } from '../../model/issue.js';
import type { Neighbour, SimilarIssue } from '../../model/research.js';
import { comparer, type Rarity, type Statistics } from './compare.js';
import { failDifferently, waysToFail } from './differences.js';
import { type Candidate, rank } from './rank.js';
import { COMMONPLACE_TERMS, type Terms, termsOf } from './terms.js';

interface Entry {
  issue: Candidate['issue'];
  terms: Terms;
  /** In milliseconds. Absent while it is open, or where the date is not known. */
  closedAt?: number;
  waysToFail: number;
  /** Keeps a long issue from matching everything in the first pass. */
  damping: number;
  /** Its score in the first pass of the current search; 0 between searches. */
  tally: number;
}

/** These two bound the work of one search, however large the repository. */
const MAX_POSTINGS_READ = 10_000;
const MAX_CANDIDATES = 50;

/** Added to the number of issues, so that a term is still rare when both issues of a tiny repository have it. */
const IMAGINED_ISSUES = 30;
const IMAGINED_USES_OF_COMMONPLACE = 12;
/** A stock error counts as being in at least this share of the issues, so that it never looks rare. */
const COMMONPLACE_SHARE = 0.1;
const RARITY_EXPONENT = 0.8;
/** Chosen with the weights in rank.ts. */
const ERROR_DOUBT = 40;

const MAX_NEIGHBOURS = 30;
/** Projects change how they label. An issue this many numbers back counts one and a half times, and the newest twice. */
const RECENT_DISTANCE = 500;
const DAY_MS = 86_400_000;

const timeOf = (date: string | undefined): number | undefined => Date.parse(date ?? '') || undefined;

/**
 * The issues of one repository, searchable by likeness. MiniSearch is made for short queries: given a whole issue it
 * was a hundred times slower than this, took four times the memory and found the original half as often.
 *
 * @example
 * index.set({ number: 1, title: 'Export drops the last row', body: '', labels: [] });
 * index.similar({ title: 'The last row is dropped on export', body: '', labels: [] }); // [{ number: 1, likely: true, … }]
 */
export class IssueIndex {
  private readonly entries = new Map<number, Entry>();
  /** Term to the issues that use it. Most terms have only one, which then goes without an array. */
  private readonly postings = new Map<number, Entry | Entry[]>();
  /** A cache that holds until the index changes. An audit does not change it, so there it saves most. */
  private known: Statistics['known'] | undefined;
  private newest = 0;
  /** The latest date of any issue, which stands in for the clock. */
  private latest = 0;

  /** Adds an issue, or replaces the one with its number. */
  set(issue: NumberedIssue): void {
    const { number, title, state, stateReason } = issue;
    this.delete(number);
    const terms = termsOf(issue);
    const entry = {
      issue: { number, title, state, stateReason },
      terms,
      // It was closed no later than it was last changed.
      closedAt: state === 'closed' ? timeOf(issue.closedAt ?? issue.updatedAt) : undefined,
      waysToFail: waysToFail(issue),
      damping: Math.sqrt(Math.hypot(...terms.weights)),
      tally: 0,
    };
    this.entries.set(number, entry);
    this.known = undefined;
    this.newest = Math.max(this.newest, number);
    this.latest = Math.max(this.latest, timeOf(issue.createdAt) ?? 0, entry.closedAt ?? 0);
    for (const id of terms.ids) {
      const users = this.postings.get(id);
      if (Array.isArray(users)) users.push(entry);
      else this.postings.set(id, users ? [users, entry] : entry);
    }
  }

  has(number: number): boolean {
    return this.entries.has(number);
  }

  delete(number: number): void {
    const entry = this.entries.get(number);
    if (!entry) return;
    this.entries.delete(number);
    this.known = undefined;
    for (const id of entry.terms.ids) {
      const users = this.usersOf(id);
      if (users.length === 1) this.postings.delete(id);
      else users.splice(users.lastIndexOf(entry), 1);
    }
  }

  /** The ten nearest earlier issues, best first. An issue with no number comes after all others. */
  similar(issue: Issue): SimilarIssue[] {
    const number = issue.number ?? this.newest + 1;
    const query = termsOf(issue);
    const statistics = this.statistics(query, this.has(number));
    const compare = comparer(query, statistics);
    const mentions = new Set(issue.body.match(/(?<=(?<![\w&])#|\/issues\/)\d+\b/g)?.map(Number));
    const now = timeOf(issue.createdAt) ?? this.latest;
    const ways = waysToFail(issue);
    return rank(
      this.candidates(query, number, statistics.rarity).map((entry) => ({
        issue: entry.issue,
        likeness: compare(entry.terms),
        distance: number - entry.issue.number,
        daysClosed: (now - (entry.closedAt ?? now)) / DAY_MS,
        failsDifferently: failDifferently(ways, entry.waysToFail),
        mentioned: mentions.has(entry.issue.number),
      })),
      issue.title,
    );
  }

  /** The earlier issues whose labels say most about this one, best first. A number names an issue of the index. */
  neighbours(issue: Issue | number): Neighbour[] {
    const number = typeof issue === 'number' ? issue : (issue.number ?? this.newest + 1);
    const query = typeof issue === 'number' ? this.entries.get(issue)?.terms : termsOf(issue);
    if (!query) return [];
    const statistics = this.statistics(query, this.has(number));
    const compare = comparer(query, statistics);
    return this.candidates(query, number, statistics.rarity)
      .map(({ issue: other, terms }) => ({
        number: other.number,
        weight: compare(terms).text * (1 + RECENT_DISTANCE / (RECENT_DISTANCE + number - other.number)),
      }))
      .sort((a, b) => b.weight - a.weight)
      .slice(0, MAX_NEIGHBOURS);
  }

  private usersOf(term: number): Entry[] {
    const users = this.postings.get(term) ?? [];
    return Array.isArray(users) ? users : [users];
  }

  /** The issue in hand counts once, whether or not it is in the index yet. */
  private statistics(query: Terms, isIndexed: boolean): Statistics {
    const uncounted = new Set(isIndexed ? [] : query.ids);
    const total = this.entries.size + (isIndexed ? 0 : 1) + IMAGINED_ISSUES;
    const commonplaceUses = Math.max(IMAGINED_USES_OF_COMMONPLACE, Math.round(COMMONPLACE_SHARE * total));
    const byUses: number[] = [];
    const rarity = (term: number): number => {
      const imagined = COMMONPLACE_TERMS.has(term) ? commonplaceUses : 0;
      const uses = Math.max(1, this.usersOf(term).length + Number(uncounted.has(term)) + imagined);
      byUses[uses] ??= (Math.log(total / uses) / Math.log(total)) ** RARITY_EXPONENT;
      return byUses[uses];
    };
    // With few issues, it is hard to tell which error messages are common ones, so errors count for less.
    const errorDoubt = ERROR_DOUBT / Math.log(total) ** (2 * RARITY_EXPONENT);
    this.known ??= new WeakMap();
    return { rarity, errorDoubt, known: isIndexed ? this.known : new WeakMap() };
  }

  /** A rough first pass over the earlier issues that share the query's rarest terms. */
  private candidates(query: Terms, before: number, rarity: Rarity): Entry[] {
    const lists = [...query.ids]
      .map((id, at) => ({ users: this.usersOf(id), gain: rarity(id) ** 2 * (query.weights[at] ?? 0) }))
      .sort((a, b) => a.users.length - b.users.length);
    const found: Entry[] = [];
    let budget = MAX_POSTINGS_READ;
    for (const { users, gain } of lists) {
      if (budget <= 0) break;
      for (const entry of users.slice(0, budget)) {
        if (entry.issue.number >= before) continue;
        if (entry.tally === 0) found.push(entry);
        entry.tally += gain / entry.damping;
      }
      budget -= users.length;
    }
    const least = new Float64Array(found.map(({ tally }) => tally)).sort().at(-MAX_CANDIDATES) ?? 0;
    const best = found
      .filter(({ tally }) => tally >= least)
      .sort((a, b) => b.tally - a.tally || a.issue.number - b.issue.number);
    for (const entry of found) entry.tally = 0;
    return best.slice(0, MAX_CANDIDATES);
  }
}
