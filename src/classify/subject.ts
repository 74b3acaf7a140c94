import type { Document } from '../markdown/document.js';
import type { Prose } from '../markdown/prose.js';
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
export function namesUnder({ document }: Subject, heading: RegExp): string[] {
  return document.sections
    .filter((section) => heading.test(section.heading))
    .flatMap(({ blocks }) => blocks.filter((block) => block.kind !== 'code' && block.checked !== false))
    .flatMap(({ text, kind, filler }, at) => (filler || (at > 0 && kind !== 'item') ? [] : [text.slice(0, 200)]))
    .flatMap((text) => text.toLowerCase().split(/[,;&+]| and /))
    .flatMap((part) => /[a-z][a-z\d-]*/.exec(part) ?? []);
}
