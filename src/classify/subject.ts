import type { Document } from '../markdown/document.js';
import { isPastedCode, type Prose, type Sentence } from '../markdown/prose.js';
import type { Word } from '../markdown/words.js';
import type { ChangedFile } from '../model/pull-request.js';
import type { FileKind } from './file-kind.js';
import type { ConventionalTitle } from './title.js';

export interface KindedFile extends ChangedFile {
  kind: FileKind;
}

/** What is classified: an issue or, with `files`, a pull request. */
export interface Subject {
  /** Without Proofgate's own. */
  labels: string[];
  /** GitHub's issue type. */
  type?: string;
  conventional?: ConventionalTitle;
  document: Document;
  prose: Prose;
  files?: KindedFile[];
}

/** The names given on a line such as `Lenses: security, observability`. */
export function namesUnder({ prose }: Subject, role: 'archetype' | 'lenses'): string[] {
  const names: string[] = [];
  for (const { role: own, block, text } of prose.sentences) {
    if (own !== role || block.checked === false || block.quoted) continue;
    for (const part of text
      .slice(0, 200)
      .toLowerCase()
      .split(/[,;&+]| and /))
      names.push(...(/[a-z][a-z\d-]*/.exec(part) ?? []));
  }
  return names;
}

/** What a body is about shows in its opening; the rest adds noise. */
const OPENING_WORDS = 250;

/** The sentences that speak of the work itself, and not of the reporter's machine or a template's checklist. */
export function ownSentences({ prose, files }: Subject): Sentence[] {
  return prose.sentences.filter((sentence) => {
    const { role, block } = sentence;
    if (role === 'environment' || role === 'checklist' || role === 'archetype' || role === 'lenses') return false;
    return !(files && block.checked === false) && block.kind !== 'row' && !isPastedCode(sentence);
  });
}

export interface Passages {
  title: Word[];
  body: Word[][];
  /** The weight of a term in this body, where a term in the title weighs 1. The longer the body, the lower it is. */
  bodyShare: number;
}

export function passagesOf({ prose, files }: Subject, sentences: Sentence[]): Passages {
  // An issue's headings show which template its author chose. Pull requests have one template for all.
  const body = files ? [] : prose.headings.slice(0, 12);
  let length = 0;
  for (const { words } of sentences) {
    if (length >= OPENING_WORDS) break;
    body.push(words.length > OPENING_WORDS ? words.slice(0, OPENING_WORDS) : words);
    length += words.length;
  }
  return { title: prose.title.words, body, bodyShare: 6.5 / Math.sqrt(Math.min(length, OPENING_WORDS) + 20) };
}
