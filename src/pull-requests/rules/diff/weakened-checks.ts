import type { Finding } from '../../../model/finding.js';
import { locate, worstFirst } from '../../../model/finding.js';
import type { PatchLine } from '../../../model/patch.js';
import type { Archetype } from '../../../model/profile.js';
import type { Proof } from '../../../model/proof.js';
import { plural } from '../../../text/text.js';
import type { Case } from '../case.js';
import { changedCodeLines } from './code-lines.js';
import type { Diff, DiffFile } from './diff.js';
import { quoteLine } from './hunks.js';
import { inlineTestLines } from './test-syntax.js';
import { weakenedCi } from './weakened-ci/findings.js';
import { weakenedTests } from './weakened-tests/findings.js';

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
function testAwareCode({ code }: Diff): Finding[] {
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
        description: `${quoteLine(text)} asks whether a test is running, so the tests may not run what users get.`,
        fix: 'Let the test pass in what differs, as an argument or a setting.',
        source: 'diff',
      }),
    );
  });
}

const MAX_SHOWN = 10;

/** A sweeping edit would bury every other finding. */
function firstFew(findings: Finding[]): Finding[] {
  const shown = worstFirst(findings).slice(0, MAX_SHOWN);
  const last = shown.at(-1);
  if (!last || findings.length <= MAX_SHOWN) return shown;
  const more = plural(findings.length - MAX_SHOWN, 'more such edit');
  return shown.with(-1, { ...last, description: `${last.description} (And ${more}.)` });
}

/** The ways in which a change makes its checks easier to pass. */
export function weakenedChecks(subject: Case, archetype: Archetype, proof: Proof | undefined): Finding[] {
  const { diff } = subject;
  return [weakenedTests(subject, archetype, proof), weakenedCi(diff), testAwareCode(diff)].flatMap(firstFew);
}
