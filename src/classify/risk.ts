import type { Config } from '../config/schema.js';
import type { Sentence } from '../markdown/prose.js';
import type { Word } from '../markdown/words.js';
import type { Profile, Rigor, Risk } from '../model/profile.js';
import { type FileKind, fileKind } from './file-kind.js';
import { type Mentions, mentionsIn } from './signals.js';
import type { Subject } from './subject.js';

const FILE_WEIGHTS: Record<FileKind, number> = {
  behaviour: 2,
  source: 1.5,
  settings: 1,
  test: 1,
  docs: 0.5,
  meta: 0,
  generated: 0,
};
const OTHER_CODE_WEIGHT = 1;
/** Source folders have any name, so this matches the code outside them. In Go, the root itself may be a package. */
const OUTSIDE_SOURCE_FOLDERS = /^(?:scripts?|tools?|bin|hack|bench\w*|contrib|demos?|\.[^/]+)\/|^[^/]+(?<!\.go)$/i;
const CODE_KINDS = new Set<FileKind>(['behaviour', 'source', 'test']);
const MAX_NAMED_FILES = 20;
const FAST_UP_TO = 2;
const STANDARD_UP_TO = 4;

const within = (value: number, max: number): number => Math.max(0, Math.min(value, max));
const stepsOver = (value: number, ...limits: number[]): number => limits.filter((limit) => value > limit).length;

function weightOf(files: readonly { path: string; kind: FileKind }[]): number {
  return files.reduce(
    (sum, { path, kind }) =>
      sum + (kind === 'source' && OUTSIDE_SOURCE_FOLDERS.test(path) ? OTHER_CODE_WEIGHT : FILE_WEIGHTS[kind]),
    0,
  );
}

function extent(
  { files, prose }: Subject,
  sentences: Sentence[],
  mentions: Mentions,
  config: Config,
): [number, number] {
  if (files) {
    const code = files.filter(({ kind }) => CODE_KINDS.has(kind));
    const lines = code.reduce((sum, { additions, deletions }) => sum + additions + deletions, 0);
    return [weightOf(files), stepsOver(lines, 20, 200)];
  }
  const paths = new Set(prose.title.paths);
  let words = 0;
  for (const sentence of sentences) {
    words += sentence.length;
    for (const path of sentence.paths) if (paths.size < MAX_NAMED_FILES) paths.add(path);
  }
  const named = [...paths].map((path) => ({ path, kind: fileKind(path, config) }));
  return [weightOf(named) + (mentions.has('system-wide') ? 2 : 0), stepsOver(words, 50, 100)];
}

function reversibilityOf({ has }: Mentions): number {
  const hard = has('migration') || has('breaking-change');
  const cost = Math.max(hard ? 3 : 0, has('deprecation') ? 2 : 0, has('experiment') ? 1 : 0);
  return within(cost - (has('feature-flag') ? 2 : 0) - (has('rollback-plan') ? 1 : 0), 3);
}

function isDeclaredBreaking({ conventional, document }: Subject): boolean {
  const footer = document.sections.find(({ title }) => /^BREAKING[ -]CHANGE$/.test(title));
  return conventional?.breaking === true || footer?.blocks[0]?.filler === false;
}

function riskPassages({ prose, document }: Subject, sentences: Sentence[]): Word[][] {
  const passages = sentences.map(({ words }) => words);
  passages.push(prose.title.words);
  prose.headings.forEach((words, at) => {
    // A template's headings say nothing of this work, but a filled "Rollback plan" or "Open questions" does.
    const tells = words[0]?.stem === 'rollback' || words[0]?.stem === 'open';
    if (tells && document.sections[at]?.blocks.some(({ filler }) => !filler)) passages.push(words);
  });
  return passages;
}

export function riskOf(subject: Subject, sentences: Sentence[], profile: Omit<Profile, 'risk'>, config: Config): Risk {
  const { archetype, lenses } = profile;
  const declares = (name: string): boolean =>
    archetype.declared && [archetype.name, ...(archetype.also ?? [])].includes(name);
  const mentions = mentionsIn(riskPassages(subject, sentences));
  const [weight, scope] = extent(subject, sentences, mentions, config);
  const impact = within(Math.round(weight), 3);
  const declaredReversibility = isDeclaredBreaking(subject) || declares('data-contract-steward') ? 3 : 0;
  const declaredNovelty = declares('research-prototyper') ? 2 : 0;
  const reversibility = Math.max(declaredReversibility, reversibilityOf(mentions));
  const newGround = Math.max(declaredNovelty, mentions.has('new-ground') ? 2 : 0);
  const novelty = within(newGround + Number(mentions.signals.length >= 3) + Number(mentions.has('open-questions')), 3);
  const coordination = Number(mentions.has('coordination'));
  const complexity = within(impact + within(Math.max(reversibility, novelty), 2) + scope + coordination, 7);

  // Findings can block at standard rigor, so wording alone never raises a pull request to that rigor.
  const firm = subject.files
    ? impact + scope + within(Math.max(declaredReversibility, declaredNovelty), 2)
    : complexity;
  let rigor: Rigor = complexity > STANDARD_UP_TO ? 'thorough' : 'standard';
  if (firm <= FAST_UP_TO) {
    const isSecurity =
      declares('security-hardener') || lenses.some((lens) => lens.declared && lens.name === 'security');
    if (!isSecurity) rigor = 'fast';
  }
  const reviewers = [...new Set(mentions.signals.flatMap((signal) => config.teams[signal] ?? []))];
  return {
    complexity,
    rigor: config.rigor === 'auto' ? rigor : config.rigor,
    signals: mentions.signals,
    parts: { impact, reversibility, novelty, scope, coordination },
    ...(reviewers.length > 0 ? { reviewers } : {}),
  };
}
