import type { Config } from '../config/schema.js';
import { Lexicon, stemsOf, terms } from '../markdown/lexicon.js';
import type { Word } from '../markdown/words.js';
import type { Passages } from './subject.js';
import { VOCABULARY } from './vocabulary.js';

/** What `npm run train` writes. A row is a term's stems, or `@` and a trait, then `=` and its points by column. */
export interface Weights {
  version: number;
  columns: string[];
  /** Scales points to log-odds, so that confidence matches how often the winner is right. */
  sharpness: number;
  /** In these columns, the longer the body, the more the fitted terms count and the less the written ones. */
  fading: string[];
  rows: string[];
}

interface Term {
  /** By column. A fitted term keeps its row as text until it is first seen, since most never are. */
  points: number[] | string;
  /** What it counts for in a body: its full points, or this much of the body's share. */
  inBody: number | 'full';
  fades: boolean;
  /** The last scan that counted it. */
  scan: number;
}

export interface TermHit {
  points: readonly number[];
  /** What its points are multiplied by. */
  share: number;
  /** The trait, or else the words, for a reason to quote. */
  seen: string | readonly Word[];
  start: number;
  end: number;
}

/** Every text has this trait, so its points are each column's starting score. */
export const BASE_TRAIT = 'base';

const OWN_POINTS = { keywords: 2, phrases: 3 };
/** Less than a repository's own terms, which know its subject better. */
const SHIPPED_POINTS = { keywords: 1.1, phrases: 2 };

/** Written terms are chosen with titles in mind, and say less in a body. */
const WRITTEN_BODY_SHARE = 0.3;

/** How much the written terms count: 0.8 for a title without a body, and under half beside a long body. */
const fadedShare = (bodyShare: number): number => 0.35 + 0.3 * bodyShare;

const keyOf = (term: string, own: boolean): string => (!own && term.startsWith('@') ? term : stemsOf(term).join(' '));

function pointsOf(term: Term): number[] {
  if (typeof term.points === 'string') term.points = term.points.split(',').map((cell) => Number(cell) / 100);
  return term.points;
}

export class TermTable {
  /** The archetypes, and `question`. */
  readonly columns: string[];
  private readonly lexicon = new Lexicon<Term>();
  private readonly fading: string[];
  private scans = 0;

  constructor(weights?: Omit<Weights, 'version' | 'sharpness'>) {
    this.fading = weights?.fading ?? [];
    this.columns = [...(weights?.columns ?? [])];
    for (const row of weights?.rows ?? []) {
      const at = row.indexOf('=');
      this.add(row.slice(0, at), { points: row.slice(at + 1), inBody: 1, fades: false, scan: 0 });
    }
  }

  private add(key: string, term: Term): void {
    this.lexicon.add(key.startsWith('@') ? [key] : key.split(' '), term);
  }

  private addWritten(name: string, lists: { keywords: string[]; phrases: string[] }, own: boolean): void {
    if (!this.columns.includes(name)) this.columns.push(name);
    const fades = this.fading.includes(name);
    const worths = new Map<string, number>();
    for (const list of ['keywords', 'phrases'] as const) {
      for (const term of lists[list]) worths.set(keyOf(term, own), (own ? OWN_POINTS : SHIPPED_POINTS)[list]);
    }
    for (const [key, worth] of worths) {
      const points = this.columns.map((column) => (column === name ? worth : 0));
      this.add(key, { points, inBody: own ? 'full' : WRITTEN_BODY_SHARE, fades, scan: 0 });
    }
  }

  addVocabulary(): this {
    for (const [name, { keywords, phrases }] of Object.entries(VOCABULARY)) {
      this.addWritten(name, { keywords: terms(keywords), phrases: terms(phrases) }, false);
    }
    return this;
  }

  addOwnTerms(config: Config): this {
    for (const [name, lists] of Object.entries(config.archetypes)) this.addWritten(name, lists, true);
    return this;
  }

  /** Each term counts once for the title and once for the body, however often it is repeated. */
  hits({ title, body, bodyShare }: Passages, traits: readonly string[]): TermHit[] {
    const hits: TermHit[] = [];
    const faded = fadedShare(bodyShare);
    let seen: readonly Word[] = title;
    const count = (term: Term, start: number, end: number): void => {
      if (term.scan === this.scans) return;
      term.scan = this.scans;
      const share = seen === title || term.inBody === 'full' ? 1 : term.inBody * bodyShare;
      hits.push({ points: pointsOf(term), share: term.fades ? share * faded : share, seen, start, end });
    };
    this.scans++;
    this.lexicon.scan(title, count);
    this.scans++;
    for (seen of body) this.lexicon.scan(seen, count);
    for (const trait of [BASE_TRAIT, ...traits]) {
      for (const term of this.lexicon.get(`@${trait}`))
        hits.push({ points: pointsOf(term), share: 1, seen: trait, start: 0, end: 0 });
    }
    return hits;
  }

  /** Adds the points of each column that was hit to `totals`. */
  tally(hits: readonly TermHit[], totals = new Map<string, number>()): Map<string, number> {
    const sums = new Float64Array(this.columns.length);
    for (const { points, share } of hits) {
      for (let at = 0; at < points.length; at++) sums[at] = (sums[at] as number) + (points[at] as number) * share;
    }
    this.columns.forEach((column, at) => {
      if (sums[at]) totals.set(column, (totals.get(column) ?? 0) + (sums[at] ?? 0));
    });
    return totals;
  }
}
