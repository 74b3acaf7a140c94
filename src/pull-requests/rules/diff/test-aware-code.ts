import type { Finding } from '../../../model/finding.js';
import { locate } from '../../../model/location.js';
import type { PatchLine } from '../../../model/patch.js';
import type { Diff, DiffFile } from './diff.js';
import { changedCodeLines } from './lines.js';
import { quote } from './quote.js';
import { inlineTestLines } from './test-syntax.js';

const MAX_LINE_CHARS = 500;

function questionsIn(file: DiffFile, kind: PatchLine['kind']): PatchLine[] {
  const asks = file.language?.syntax.asksIfTested;
  const found = changedCodeLines(file).filter(
    (line) => line.kind === kind && asks?.test(line.text.slice(0, MAX_LINE_CHARS)),
  );
  if (found.length === 0) return [];
  const inTests = inlineTestLines(file);
  return found.filter((line) => !inTests.has(line));
}

/** Product code that newly asks whether a test is running it. A question that only moved or was reworded is not new. */
export function testAwareCode({ code }: Diff): Finding[] {
  const asked = code.map((file) => ({
    file,
    added: questionsIn(file, 'added'),
    removed: questionsIn(file, 'removed'),
  }));
  const moved = new Set(asked.flatMap(({ removed }) => removed.map(({ text }) => text.trim())));
  return asked.flatMap(({ file, added, removed }) => {
    const fresh = added.length > removed.length ? added.filter(({ text }) => !moved.has(text.trim())) : [];
    return fresh.map(
      ({ line, text }): Finding => ({
        rule: 'test-aware-code',
        location: locate(file.path, line),
        severity: 'WARNING',
        category: 'testing',
        description: `${quote(text)} asks whether a test is running, so the tests may not run what users get.`,
        fix: 'Let the test pass in what differs, as an argument or a setting.',
        source: 'diff',
      }),
    );
  });
}
