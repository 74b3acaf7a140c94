import type { Config } from '../config/schema.js';
import type { Document } from '../markdown/document.js';
import { readProse } from '../markdown/prose.js';
import type { Issue } from '../model/issue.js';
import type { Profile } from '../model/profile.js';
import type { PullRequest } from '../model/pull-request.js';
import { declarations, declaredArchetype } from './declared.js';
import { fileKind } from './file-kind.js';
import { infer } from './infer.js';
import { lensesOf } from './lenses.js';
import { isQuestion } from './question.js';
import { riskOf } from './risk.js';
import { formKind } from './stated-kind.js';
import type { Subject } from './subject.js';
import { ownSentences, passagesOf } from './subject.js';
import type { Weights } from './term-table.js';
import { parseConventionalTitle, parsePullRequestTitle } from './title.js';

export function subjectOf(item: Issue | PullRequest, document: Document, config: Config): Subject {
  const conventional = ('files' in item ? parsePullRequestTitle : parseConventionalTitle)(item.title);
  const prose = readProse(item.title, document, config);
  const type = 'files' in item ? undefined : item.type;
  const files =
    'files' in item ? item.files.map((file) => ({ kind: fileKind(file.path, config), ...file })) : undefined;
  return { labels: item.labels, type, conventional, document, prose, files };
}

export interface Classification extends Profile {
  question: boolean;
  /** The project's label or issue type that says what kind of work this is. */
  kindLabel?: string;
}

/** `fitted` stands in for the shipped weights, to measure on rows that they have not seen. */
export function classify(subject: Subject, config: Config, fitted?: Weights): Classification {
  const sentences = ownSentences(subject);
  const passages = passagesOf(subject, sentences);
  const own = declarations(subject, config);
  const picked = own.length === 0 && !subject.files && !subject.type ? formKind(subject) : undefined;
  const declared = picked ? declarations({ ...subject, type: picked }, config) : own;
  const stated = declaredArchetype(declared);
  // People file questions through any form, so the text is still weighed where only the form declares a kind.
  const inference = stated && !picked ? { archetype: stated } : infer(subject, passages, config, fitted);
  const archetype = stated ?? inference.archetype;
  const lenses = lensesOf({ subject, passages, archetype: archetype.name, declared }, config);
  return {
    archetype,
    lenses,
    risk: riskOf(subject, sentences, { archetype, lenses }, config),
    question: isQuestion(subject, sentences, inference),
    kindLabel: declared.find(({ via, reason }) => via === 'label' && !reason.includes('`archetype:'))?.reason,
  };
}

/** The archetype, lenses and risk of a pull request whose description is `document`. */
export function classifyPullRequest(pullRequest: PullRequest, document: Document, config: Config): Profile {
  const { archetype, lenses, risk } = classify(subjectOf(pullRequest, document, config), config);
  return { archetype, lenses, risk };
}
