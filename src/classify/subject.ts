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
