import { fileKind } from '../../../classify/file-kind.js';
import type { Config } from '../../../config/schema.js';
import { type PatchLine, parsePatch } from '../../../model/patch.js';
import type { ChangedFile } from '../../../model/pull-request.js';
import type { ChangeSketch, HashSet, Sketch } from '../../../model/sketch.js';
import { anyWording } from '../../../text/wordings.js';
import { wordsOf } from '../words.js';
import { tellingWords, toHashSet } from './hash-set.js';
import { type NumberedPullRequest, outlineOf } from './outline.js';

type ReadFile = Record<PatchLine['kind'], string[]> & { path: string; isTest: boolean; editedAt: number[] };

const MAX_FILES = 100;
const MAX_PATHS = 20;
const MAX_LINES = 1000;
const MAX_LINE_CHARS = 500;
const STRETCH_LINES = 40;
const NAME = /[\p{L}\d_]{2,60}|\d/gu;

const CHANGELOG = anyWording(
  {
    pattern:
      /(?:^|\/)(?:change(?:s|log)|history|news|release[_-]?notes|authors|contributors)(?:[._-][\w.-]{1,20})?$(?<!\.(?:[cm]?[jt]sx?|py|rb|go|rs|php|java))/,
    example: 'packages/core/CHANGELOG.md',
  },
  {
    pattern: /(?:^|\/)(?:\.changeset|changelogs?(?:\.d)?|newsfragments|release[_-]?notes)\/.*\.(?:md|rst|txt|ya?ml)$/,
    example: '.changeset/brave-owls.md',
  },
  { pattern: /^(?:news|changes)\//, example: 'news/1234.bugfix' },
);

/** A line such as `}` is in every change. */
const isTelling = (line: string): boolean => line.replace(/[^\p{L}\d]/gu, '').length > 3;

function readFile({ path, previousPath, status, patch = '' }: ChangedFile, config: Config): ReadFile {
  const isTest = fileKind(path, config) === 'test';
  // Two changes that make the same new file are at the same place.
  const context = status === 'added' ? [path] : [];
  const file: ReadFile = { path: previousPath ?? path, isTest, added: [], removed: [], context, editedAt: [] };
  for (const { kind, text, line } of parsePatch(patch).slice(0, MAX_LINES)) {
    // Lines are counted in the old file, which two rivals have in common.
    if (kind !== 'context') file.editedAt.push(line - file.added.length + file.removed.length);
    file[kind].push(text.slice(0, MAX_LINE_CHARS).trim().replace(/\s+/g, ' '));
  }
  return file;
}

const placesOf = ({ removed, context }: ReadFile): string[] => [...removed, ...context];

/** Each stretch overlaps half of the next, so two edits that are close together always share one. */
function stretchesOf({ path, editedAt }: ReadFile): string[] {
  const halves = new Set(editedAt.map((line) => Math.floor(line / (STRETCH_LINES / 2))));
  return [...halves].flatMap((half) => [`${path} ${half}`, `${path} ${half + 1}`]);
}

function newLinesOf(file: ReadFile): string[] {
  const old = new Set(placesOf(file));
  return file.added.filter((line) => !old.has(line));
}

function editedWordsOf({ added, removed }: ReadFile): string[] {
  const counts = new Map<string, number>();
  for (const name of added.join(' ').match(NAME) ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
  for (const name of removed.join(' ').match(NAME) ?? []) counts.set(name, (counts.get(name) ?? 0) - 1);
  return tellingWords([...counts].flatMap(([name, count]) => (count === 0 ? [] : name)).join(' '));
}

function newWordsOf(file: ReadFile): string[] {
  const distinct = (lines: string[]): string => [...new Set(lines.join(' ').match(NAME))].join(' ');
  const old = new Set(wordsOf(distinct(placesOf(file))));
  return tellingWords(distinct(file.added)).filter((word) => !old.has(word));
}

export function changeOf(changed: readonly ChangedFile[], config: Config): ChangeSketch {
  const files = changed
    .filter(({ path }) => fileKind(path, config) !== 'generated' && !CHANGELOG.test(path))
    .sort((a, b) => b.additions + b.deletions - a.additions - a.deletions)
    .slice(0, MAX_FILES)
    .map((file) => readFile(file, config));
  const main = files.some(({ isTest }) => !isTest) ? files.filter(({ isTest }) => !isTest) : files;
  const hashLines = (lines: string[]): HashSet => toHashSet(lines.filter(isTelling));
  return {
    paths: [...new Set([...main, ...files])].slice(0, MAX_PATHS).map(({ path }) => path),
    files: toHashSet(files.map(({ path }) => path)),
    pathWords: toHashSet(files.flatMap(({ path }) => wordsOf(path))),
    removed: hashLines(main.flatMap(({ path, removed }) => removed.filter(isTelling).map((line) => `${path} ${line}`))),
    places: hashLines(main.flatMap(placesOf)),
    added: hashLines(main.flatMap(newLinesOf)),
    allAdded: hashLines(files.flatMap(newLinesOf)),
    editedWords: toHashSet(files.flatMap(editedWordsOf)),
    newWords: toHashSet(main.flatMap(newWordsOf)),
    stretches: toHashSet(main.flatMap(stretchesOf)),
  };
}

export function sketchOf(pullRequest: NumberedPullRequest, config: Config): Sketch {
  return { ...outlineOf(pullRequest), change: changeOf(pullRequest.files, config) };
}
