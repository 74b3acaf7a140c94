import { isPastedCode } from '../markdown/prose.js';
import { anyWordingExactly } from '../text/wordings.js';
import { statedKind } from './stated-kind.js';
import type { KindedFile, Subject } from './subject.js';

// Traits are facts that are not words, such as "only docs change". The weights give them points as they do to terms.

const TRACE = anyWordingExactly(
  { pattern: /Traceback \(most/m, example: 'Traceback (most recent call last):' },
  { pattern: /\bpanic(?:ked)?\b/m, example: "thread 'main' panicked" },
  { pattern: /Exception\b/m, example: 'java.io.IOException' },
  { pattern: /Error\b/m, example: 'KeyError: 0' },
  { pattern: /\berror[:[]/m, example: 'error[E0425]: cannot find value' },
  { pattern: /^\s+at \S+ ?\(/m, example: '    at flush (csv.js:10:2)' },
  { pattern: /Segmentation fault/m, example: 'Segmentation fault (core dumped)' },
);
const KIND_NAMES = {
  behaviour: 'build and CI files',
  source: 'source files',
  settings: 'settings',
  test: 'tests',
  docs: 'docs',
  meta: 'docs',
  generated: 'generated files',
};
const PATH_TRAITS: [string, RegExp][] = [
  ['a migration changes', /(?:^|\/)(?:migrations?|migrate)\//i],
  ['a benchmark changes', /bench/i],
];

const total = (files: KindedFile[], count: 'additions' | 'deletions'): number =>
  files.reduce((sum, file) => sum + file[count], 0);

function balance(added: number, removed: number): string {
  if (added > 8 * removed) return 'almost only adds lines';
  if (added > 2.5 * removed) return 'mostly adds lines';
  if (added > 1.3 * removed) return 'adds more than it removes';
  return added >= 0.9 * removed ? 'adds as much as it removes' : 'removes more than it adds';
}

function size(lines: number): string {
  if (lines <= 10) return 'tiny';
  if (lines <= 50) return 'small';
  return lines <= 250 ? 'medium' : 'large';
}

function changeTraits(files: KindedFile[]): string[] {
  const kinds = new Set(files.map(({ kind }) => KIND_NAMES[kind]));
  const traits = [...kinds].map((kind) => `${kinds.size === 1 ? 'only ' : ''}${kind} change`);
  const source = files.filter(({ kind }) => kind === 'source');
  if (source.length === 0) {
    if (files.length > 0) traits.push('no source changes');
    return traits;
  }
  const [added, removed] = [total(source, 'additions'), total(source, 'deletions')];
  const growth =
    total(
      files.filter(({ kind }) => kind === 'test'),
      'additions',
    ) -
    total(
      files.filter(({ kind }) => kind === 'test'),
      'deletions',
    );
  traits.push(`the source change ${balance(added, removed)}`, `a ${size(added + removed)} source change`);
  traits.push(growth > 10 ? 'tests grow' : 'tests do not grow');
  if (growth > added) traits.push('more test than source');
  if (source.length === 1) traits.push('one source file');
  if (source.length > 5) traits.push('many source files');
  for (const status of ['added', 'removed', 'renamed']) {
    if (source.some((file) => file.status === status)) traits.push(`a source file is ${status}`);
  }
  for (const [trait, pattern] of PATH_TRAITS) if (files.some(({ path }) => pattern.test(path))) traits.push(trait);
  return traits;
}

function bodyTraits({ prose }: Subject): string[] {
  const traits = new Set<string>();
  for (const [{ kind, text, images }] of prose.blocks) {
    if (kind === 'code') traits.add(TRACE.test(text.slice(0, 1000)) ? 'an error log' : 'a code block');
    if (images > 0) traits.add('an image');
  }
  for (const sentence of prose.sentences) {
    const { role, block } = sentence;
    if (isPastedCode(sentence)) traits.add('pasted code');
    else if (role === 'steps' || role === 'expected' || role === 'environment') traits.add(`a filled ${role} section`);
    else if (block.ordered) traits.add('a numbered list');
  }
  const kind = statedKind(prose);
  if (kind) traits.add(`type ${kind}`);
  return [...traits];
}

export function traitsOf(subject: Subject): string[] {
  return subject.files ? changeTraits(subject.files) : bodyTraits(subject);
}
