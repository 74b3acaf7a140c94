import type { PatchLine } from '../../../model/patch.js';
import { phrases, wording } from '../../../text/wordings.js';
import { changedCodeLines } from './code-lines.js';
import type { Diff, DiffFile } from './diff.js';
import { inlineTestLines, isAnnotation, isTestCode, marks, mayHoldInlineTests, opensTest } from './test-syntax.js';
import { onlyWeakened } from './weakened-tests/find.js';

/** Taking one of these away turns a test that was waiting for the fix back on. */
const EXPECTS_FAILURE = phrases(
  { pattern: /(?:xfail|expectedFailure)/, example: '@pytest.mark.xfail' },
  { pattern: /(?:skip|@Disabled|@Ignore|#\[ignore)/, example: '@Disabled' },
);
/** Helpers and mocks serve tests, and a package such as `test-server` may be a product. */
const SERVES_TESTS = phrases(
  { pattern: /(?:^|\/)(?:__mocks__|test[_-]?(?:utils?|helpers?|support))[/.]/, example: 'test-utils/render.ts' },
  { pattern: /(?:^|\/)tests?[_-][\w-]+\/src\/(?!.*(?:test|spec))/, example: 'packages/test-server/src/serve.ts' },
);
const ASSERTS = wording(/(?:assert|expect|verify|should|require\.|\bt\.(?:Error|Fatal))/i, 'assert total == 3');

export interface TestChanges {
  /** Files in which tests were added or changed. */
  files: string[];
  /** Files whose tests were only weakened, which is no evidence. */
  weakened: string[];
  /** Why the diff may hold a test that cannot be seen. */
  doubt?: string;
}

function addsTestsInside(file: DiffFile): boolean {
  const inTests = inlineTestLines(file);
  return (file.lines ?? []).some((line) => {
    const { kind, text } = line;
    if (kind !== 'added' || marks(file, 'skips', text)) return false;
    return opensTest(file, text) || marks(file, 'docTest', text) || (inTests.has(line) && /^\s*[^\s/]/.test(text));
  });
}

/** Whether every test that the patch adds is skipped. A decorator or a call inside skips a test that opens as usual. */
function addsOnlySkipped(file: DiffFile, added: PatchLine[]): boolean {
  const skips = added.filter(({ text }) => marks(file, 'skips', text));
  const fromOutside = skips.filter(({ text }) => isAnnotation(text));
  return skips.length > 0 && added.filter(({ text }) => opensTest(file, text)).length <= fromOutside.length;
}

const namesOn = (lines: PatchLine[]): string[] => lines.flatMap(({ text }) => text.match(/[\w-]{5,}/g) ?? []);

/** Only removing lines counts as updating a test if they asserted nothing, or used names that the change removes. */
function followsRemoval(file: DiffFile, lost: PatchLine[], code: DiffFile[]): boolean {
  if (!lost.some(({ text }) => ASSERTS.test(text) || opensTest(file, text))) return true;
  const lines = code.flatMap(changedCodeLines);
  const kept = new Set(namesOn(lines.filter(({ kind }) => kind === 'added')));
  const gone = new Set(namesOn(lines.filter(({ kind }) => kind === 'removed')));
  return namesOn(lost).some(
    (name) => gone.has(name) && !kept.has(name) && !/^(?:const|return|await|async)$/.test(name),
  );
}

function isEvidence(file: DiffFile, code: DiffFile[]): boolean {
  if (file.status === 'removed') return false;
  if (file.kind === 'source') return addsTestsInside(file);
  if (file.kind !== 'test') return false;
  if (SERVES_TESTS.test(file.path) && file.lines) return addsTestsInside(file);
  // A snapshot shows a change by losing a line too, and a binary one has no lines to count.
  if (!isTestCode(file)) return file.status !== 'renamed' || file.additions + file.deletions > 0;
  if (!file.lines) return file.additions + file.deletions > 0;
  const changes = changedCodeLines(file);
  const added = changes.filter(({ kind, text }) => kind === 'added' && !marks(file, 'skipsFromInside', text));
  if (added.length > 0) return !addsOnlySkipped(file, added);
  if (changes.length === 0) return false;
  if (changes.every(({ kind, text }) => kind === 'removed' && EXPECTS_FAILURE.test(text))) return true;
  // Lines that became comments or gave way to a skip were switched off.
  return !file.lines.some(({ kind, text }) => kind === 'added' && text.trim()) && followsRemoval(file, changes, code);
}

export function findTestChanges(diff: Diff): TestChanges {
  const { files, code, partial } = diff;
  const unseen = code.find((file) => !file.lines && file.status !== 'removed' && mayHoldInlineTests(file));
  let doubt = unseen && `the patch of \`${unseen.path}\` is absent, and its language keeps tests in source files`;
  if (partial) doubt = 'GitHub lists only a part of the files';
  const weakened = onlyWeakened(diff);
  return {
    files: files.filter((file) => !weakened.has(file) && isEvidence(file, code)).map(({ path }) => path),
    weakened: [...weakened].map(({ path }) => path),
    doubt,
  };
}
