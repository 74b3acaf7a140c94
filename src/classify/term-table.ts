import type { Config } from '../config/schema.js';
import { Lexicon, stemsOf, terms } from '../markdown/lexicon.js';
import type { Word } from '../markdown/words.js';
import type { Passages } from './passages.js';
import { VOCABULARY } from './vocabulary.js';

/** What `npm run train` writes. A row is a term's stems, or `@` and a trait, then `=` and its points by column. */
export interface Weights {
  version: number;
  columns: string[];
  /** Scales points to log-odds, so that confidence matches how often the winner is right. */
  sharpness: number;
  rows: string[];
}

export interface Term {
  /** Points by archetype, and for `question`. */
  points: Map<string, number>;
  origin: 'config' | 'written' | 'fitted';
}

export interface Hit {
  term: Term;
  /** What its points are multiplied by. */
  share: number;
  /** For a reason to quote. */
  seen: string | { words: readonly Word[]; start: number; end: number };
}

/** Every text has this trait, so its points are where a column starts from. */
export const BASE_TRAIT = 'base';

const OWN_POINTS = { keywords: 2, phrases: 3 };
/** Less than a repository's own terms, which know its subject better. */
const SHIPPED_POINTS = { keywords: 1.1, phrases: 2 };

/** Written terms are chosen with titles in mind, and say less in a body. */
const WRITTEN_BODY_SHARE = 0.3;

const keyOf = (term: string, own: boolean): string => (!own && term.startsWith('@') ? term : stemsOf(term).join(' '));

export class TermTable {
  private readonly lexicon = new Lexicon<Term>();
  private readonly byKey = new Map<string, Term>();

  private add(key: string, column: string, points: number, origin: Term['origin']): void {
    const id = `${origin} ${key}`;
    let term = this.byKey.get(id);
    if (!term) {
      term = { points: new Map(), origin };
      this.byKey.set(id, term);
      this.lexicon.add(key.startsWith('@') ? [key] : key.split(' '), term);
    }
    term.points.set(column, (term.points.get(column) ?? 0) + points);
  }

  private addWritten(name: string, lists: { keywords: string[]; phrases: string[] }, own: boolean): void {
    const points = new Map<string, number>();
    for (const list of ['keywords', 'phrases'] as const) {
      for (const term of lists[list]) points.set(keyOf(term, own), (own ? OWN_POINTS : SHIPPED_POINTS)[list]);
    }
    for (const [key, worth] of points) this.add(key, name, worth, own ? 'config' : 'written');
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

  addWeights({ columns, rows }: Weights): this {
    for (const row of rows) {
      const [key = '', cells = ''] = row.split('=');
      cells.split(',').forEach((cell, at) => {
        if (cell) this.add(key, columns[at] ?? '', Number(cell) / 100, 'fitted');
      });
    }
    return this;
  }

  /** Each term counts once for the title and once for the body, however often it is repeated. */
  hits({ title, body, bodyShare }: Passages, traits: readonly string[]): Hit[] {
    const hits: Hit[] = [];
    const collect = (passages: Word[][], shares: Record<Term['origin'], number>): void => {
      const counted = new Set<Term>();
      for (const words of passages) {
        this.lexicon.scan(words, (term, start, end) => {
          if (counted.has(term)) return;
          counted.add(term);
          hits.push({ term, share: shares[term.origin], seen: { words, start, end } });
        });
      }
    };
    collect([title], { config: 1, written: 1, fitted: 1 });
    collect(body, { config: 1, written: bodyShare * WRITTEN_BODY_SHARE, fitted: bodyShare });
    for (const trait of [BASE_TRAIT, ...traits]) {
      for (const term of this.lexicon.get(`@${trait}`)) hits.push({ term, share: 1, seen: trait });
    }
    return hits;
  }
}

export function tally(hits: readonly Hit[], columns: readonly string[] = []): Map<string, number> {
  const totals = new Map(columns.map((column) => [column, 0]));
  for (const { term, share } of hits) {
    for (const [column, points] of term.points) totals.set(column, (totals.get(column) ?? 0) + points * share);
  }
  return totals;
}
