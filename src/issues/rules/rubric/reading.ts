import { isPastedCode, type Phrase, type Prose, type Sentence } from '../../../markdown/prose.js';
import { hashOf, isCharacter } from '../../../markdown/words.js';
import type { SectionRole } from '../../../model/section-roles.js';
import { wording } from '../../../text/wordings.js';
import { type Cue, cuesIn } from './cues.js';
import { classOf } from './word-classes.js';

/** A sentence of the issue, with what the rubric needs to know of it. */
export interface WeighedSentence {
  sentence: Sentence;
  text: string;
  role?: SectionRole;
  cues: Cue[];
  /** How many different words it has that say something of this issue. */
  substance: number;
  /** Names a thing in the code, a number or a quoted text. */
  concrete: boolean;
}

export interface Weight {
  substance: number;
  concrete: boolean;
  /** Rubric words with little else. */
  isKeywordStuffing: boolean;
  /** A hash of the words that matter. Two sentences with the same hash repeat each other. */
  gist: number;
  grammar: number;
  foreign: number;
}

const VALUES = new Set(['_n', '_decimal', '_version', '_code', '_path'].map(hashOf));
const ENOUGH_SUBSTANCE = 60;
const QUOTED = /["“][^"“”]{2,80}["”]/;

export function measurePhrase({ words, names, text }: Phrase): Weight {
  const weight: Weight = {
    substance: 0,
    concrete: names > 0,
    isKeywordStuffing: false,
    gist: 0,
    grammar: 0,
    foreign: 0,
  };
  const seen: number[] = [];
  let rubric = 0;
  for (const word of words) {
    const wordClass = classOf(word);
    if (wordClass === 'grammar') weight.grammar++;
    else if (wordClass === 'rubric') rubric++;
    else if (wordClass !== 'empty') {
      const size = isCharacter(word) ? 0.5 : 1;
      const isValue = word.stem.charAt(0) === '_' && VALUES.has(word.hash);
      const key = isValue ? hashOf(word.text) : word.hash;
      if (wordClass === 'foreign') weight.foreign += size;
      if (isValue) weight.concrete = true;
      if (seen.length >= ENOUGH_SUBSTANCE || seen.includes(key)) continue;
      seen.push(key);
      weight.substance += size;
      weight.gist = (Math.imul(weight.gist, 31) + key) & 0x3fffffff;
    }
  }
  weight.concrete ||= QUOTED.test(text);
  weight.isKeywordStuffing =
    (rubric >= 3 && rubric > 2 * weight.substance && rubric > weight.grammar) ||
    (rubric >= 5 && rubric > weight.substance + weight.grammar / 2);
  return weight;
}

const POLITE_REQUEST = wording(/^(?:can|could|would|should)\b/i, 'Could the list be sorted by date?');
const FOREIGN_SHARE = 0.15;
/** A sentence that hits this many parts of the rubric with so few joining words is keyword stuffing. */
const MAX_CUES = 6;

const NONE: readonly WeighedSentence[] = [];

function atLeast(statements: readonly WeighedSentence[] = NONE, least: number): readonly WeighedSentence[] {
  for (const { substance } of statements)
    if (substance < least) return statements.filter((other) => other.substance >= least);
  return statements;
}

function file<K>(index: Map<K, WeighedSentence[]>, key: K, statement: WeighedSentence): void {
  if (!index.get(key)?.push(statement)) index.set(key, [statement]);
}

/** What an issue says, without filler, repeated sentences and keyword stuffing. */
export class Reading {
  readonly statements: WeighedSentence[] = [];
  /** Code and logs that were pasted without a fence. */
  readonly pasted: Sentence[] = [];
  readonly title: Weight & { cues: Cue[] };
  /** Of the whole body. */
  readonly substance: number = 0;
  readonly english: boolean;
  private readonly byCue = new Map<Cue, WeighedSentence[]>();
  private readonly byRole = new Map<SectionRole, WeighedSentence[]>();

  constructor(readonly prose: Prose) {
    this.title = Object.assign(measurePhrase(prose.title), { cues: cuesIn(prose.title.words) });
    const said = new Set<number | string>();
    let { grammar, foreign } = this.title;
    let { length } = prose.title;
    for (const sentence of prose.sentences) {
      const { text, role, block } = sentence;
      if (role === 'checklist' || role === 'kind' || role === 'archetype' || role === 'lenses') continue;
      if (isPastedCode(sentence)) {
        this.pasted.push(sentence);
        continue;
      }
      const weight = measurePhrase(sentence);
      // A question raises a matter without saying anything of it, unless it is a request.
      const asks = text.endsWith('?') && !POLITE_REQUEST.test(text);
      const cues = asks || (block.kind === 'row' && !role) ? [] : cuesIn(sentence.words);
      if (weight.isKeywordStuffing || (cues.length > MAX_CUES && weight.grammar * 8 < sentence.length)) {
        if (sentence.names > 1) this.pasted.push(sentence);
        continue;
      }
      // Short sentences such as "Expected 3 rows" and "Export 3 rows" share a hash by chance, so their text is
      // compared.
      const gist = weight.substance > 2 ? weight.gist : text;
      if (said.has(gist)) continue;
      said.add(gist);
      grammar += weight.grammar;
      foreign += weight.foreign;
      length += sentence.length;
      const isData = block.kind === 'row' || (role === 'environment' && weight.grammar < 4);
      if (!isData) this.substance += weight.substance;
      this.keep({ sentence, text, role, cues, substance: weight.substance, concrete: weight.concrete });
    }
    this.english = foreign < 2 || foreign < FOREIGN_SHARE * length || foreign < grammar / 2;
  }

  private keep(statement: WeighedSentence): void {
    this.statements.push(statement);
    if (statement.role) file(this.byRole, statement.role, statement);
    for (const cue of statement.cues) file(this.byCue, cue, statement);
  }

  /** The sentences that hold the cue and say something besides. */
  saying(cue: Cue, leastSubstance = 3): readonly WeighedSentence[] {
    return atLeast(this.byCue.get(cue), leastSubstance);
  }

  /** The sentences under a heading of this role. */
  under(role: SectionRole, leastSubstance = 1): readonly WeighedSentence[] {
    return atLeast(this.byRole.get(role), leastSubstance);
  }
}

export function substanceOf(statements: readonly WeighedSentence[]): number {
  return statements.reduce((sum, { substance }) => sum + substance, 0);
}
