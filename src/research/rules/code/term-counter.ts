import type { QueryTerm } from './query.js';

/** Which of a query's terms a text has. A term is known by its place in the query. */
export interface TermCounts {
  /** How many words the text has in all. */
  length: number;
  terms: Uint16Array;
  /** How often each of `terms` occurs. */
  counts: Uint16Array;
  /** The terms that follow a word such as `class` or `def`. */
  declared: number[];
}

const [OTHER, LOWER, UPPER, DIGIT, UNDERSCORE] = [0, 1, 2, 3, 4];
const CLASSES = Uint8Array.from({ length: 256 }, (_, byte) =>
  Math.max(
    OTHER,
    [/[a-z]/, /[A-Z]/, /\d/, /_/].findIndex((pattern) => pattern.test(String.fromCharCode(byte))) + LOWER,
  ),
);
const SPACE = 0x20;
const LOWER_CASE_BIT = 0x20;
const MOST_COUNTED = 0xffff;
const SLOTS = 1 << 16;

const extend = (hash: number, byte: number): number => (Math.imul(hash, 0x01000193) + (byte | LOWER_CASE_BIT)) | 0;
const hashOf = (word: string): number => [...word].reduce((hash, letter) => extend(hash, letter.charCodeAt(0)), 0);
const slotOf = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> 16;

const DECLARING = -1;
const DECLARING_WORDS = 'class def enum fn fun func function interface module struct trait type';

/**
 * Counts a query's terms in one text after another. It hashes the bytes as it goes and makes no strings, which is what
 * lets a checkout of hundreds of megabytes be read in a second or two.
 */
export class TermCounter {
  private readonly places = new Map<number, number>();
  /** Rules out nearly every word before the map is asked. */
  private readonly mayBeKnown = new Uint8Array(SLOTS);
  private readonly tally: Uint32Array;
  private found: number[] = [];

  constructor(query: readonly QueryTerm[]) {
    this.tally = new Uint32Array(query.length);
    for (const word of DECLARING_WORDS.split(' ')) this.learn(word, DECLARING);
    for (const [place, { spellings }] of query.entries()) for (const word of spellings) this.learn(word, place);
  }

  count(bytes: Uint8Array): TermCounts {
    const declared = new Set<number>();
    let length = 0;
    let declaresAt = -1;
    for (let at = 0; at < bytes.length; at++) {
      if (CLASSES[bytes[at] as number] === OTHER) continue;
      const start = at;
      let whole = 0;
      let part = 0;
      let before = OTHER;
      for (; at < bytes.length; at++) {
        const byte = bytes[at] as number;
        const kind = CLASSES[byte] as number;
        if (kind !== LOWER || before === DIGIT) {
          if (kind === OTHER) break;
          // The P of `HTTPParser` starts a part too.
          const startsPart = kind !== before || (kind === UPPER && CLASSES[bytes[at + 1] ?? 0] === LOWER);
          if (startsPart && part !== 0) {
            this.note(part);
            part = 0;
          }
        }
        before = kind;
        if (kind === UNDERSCORE) continue;
        part = extend(part, byte);
        whole = extend(whole, byte);
      }
      length++;
      if (part !== whole && part !== 0) this.note(part);
      const place = this.note(whole);
      if (place === DECLARING && bytes[at] === SPACE) declaresAt = at + 1;
      else if (place !== undefined && place !== DECLARING && start === declaresAt) declared.add(place);
    }
    return { length, declared: [...declared], ...this.takeTally() };
  }

  private learn(word: string, place: number): void {
    const hash = hashOf(word);
    if (!this.places.has(hash)) this.places.set(hash, place);
    this.mayBeKnown[slotOf(hash)] = 1;
  }

  private note(hash: number): number | undefined {
    if (this.mayBeKnown[slotOf(hash)] === 0) return undefined;
    const place = this.places.get(hash);
    if (place === undefined || place === DECLARING) return place;
    const count = this.tally[place] ?? 0;
    if (count === 0) this.found.push(place);
    this.tally[place] = count + 1;
    return place;
  }

  private takeTally(): Pick<TermCounts, 'terms' | 'counts'> {
    const terms = new Uint16Array(this.found);
    const counts = terms.map((place) => Math.min(this.tally[place] ?? 0, MOST_COUNTED));
    for (const place of terms) this.tally[place] = 0;
    this.found = [];
    return { terms, counts };
  }
}
