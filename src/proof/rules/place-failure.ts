import { type FailureMeaning, type Failures, readFailure } from '../../languages/failures.js';
import { baseName } from '../../text/paths.js';
import { clip } from '../../text/text.js';
import { type ChangeFacts, wordsOf } from './change-facts.js';
import type { FailureKind, TestFailure } from './run.js';

export interface Frame {
  /** From the root. */
  path: string;
  line?: number;
}

/** A failure as its runner wrote it. */
export interface WrittenFailure {
  /** The error with its type, or all that the process printed. */
  text: string;
  /** The lines that a report gives as its message. */
  message?: string;
  /** The places of its stack trace that are in the checkout. */
  frames: Frame[];
  /** Absent for a failure outside any test. */
  test?: { source?: string; assertsNothing: boolean };
}

export interface Surroundings {
  root: string;
  failures: Failures;
  change: ChangeFacts;
  /** A file as it was in that run, without its comments. */
  readCode(path: string): string | undefined;
}

type Placed = Pick<TestFailure, 'kind' | 'name'>;

const MAX_MESSAGE_CHARS = 240;
const DIFF_HEADING = /^\+ (?:Received|actual - expected)/;
const CHECKS_EXISTENCE = /\b(?:typeof|hasattr|callable|toBeDefined|toBeTypeOf)\b|toBeInstanceOf\(Function/;
const READ_MEMBER = /\(reading '([\w$]+)'\)/;
/** `total.toFixed is not a function`, but not a bundler's `(0 , lib.default) is not a function`. */
const LACKS_MEMBER = /\.[\w$]+ is not a function|object has no attribute|for an instance of/;
const AT_RUN_TIME: FailureMeaning['means'][] = ['subtest', 'crash', 'hang'];
const PLAIN: Partial<Record<FailureMeaning['means'], FailureKind>> = {
  subtest: 'subtest',
  crash: 'crash',
  hang: 'hang',
  build: 'build',
  'not-installed': 'not-installed',
};

/** `sum` of `./lib/sum.js` and of `shop.sum`. */
function lastName(path: string): string {
  const name = baseName(path);
  return path.includes('/') ? name.replace(/(?<=.)\.\w+$/, '') : (name.split('.').at(-1) ?? name);
}

/** The cause in a line, without the runner's decoration or this machine's folders. */
export function oneLine(text: string, root: string): string {
  const joined = text
    .replaceAll(`file://${root}/`, '')
    .replaceAll(`${root}/`, '')
    .replace(/^E +/gm, '')
    .replace(/^\+ +(?:where|and) .*/gm, '')
    .replace(/ \/\/ (?:Object\.is|deep) equality/, '')
    .replace(/\s+/g, ' ');
  return clip(
    joined.replace(/^[\s●#]*(?:Exception during run: )?(?:Error: (?=expect|Cannot find))?/, '').trim(),
    MAX_MESSAGE_CHARS,
  );
}

/** A message that goes on to a diff is cut before the lines that differ, which are the telling ones. */
function withDifference({ text, message }: WrittenFailure): string | undefined {
  const lines = text.split('\n');
  const heading = lines.findLastIndex((line) => DIFF_HEADING.test(line));
  const differing = heading === -1 ? [] : lines.slice(heading + 1).filter((line) => /^[-+] /.test(line));
  return differing.length > 0 ? [message?.split('\n')[0], ...differing].join('\n') : message;
}

/** A name that only the change has, and that this part of a test file uses without declaring it. */
function newNameIn(part: string, fileText: string, change: ChangeFacts): string | undefined {
  const isDeclared = (name: string): boolean =>
    new RegExp(
      `(?:\\b(?:const|let|var|for|as) |^[ \\t]*)${name.replaceAll('$', '\\$')}\\b *(?:=(?!.*require)|:|in |of )`,
      'm',
    ).test(fileText);
  const withoutStrings = part.replace(/'[^'\n]*'|"[^"\n]*"/g, '');
  return wordsOf(withoutStrings).find((name) => change.introduces(name) && !isDeclared(name));
}

/** The text of the test's file, and the line of it that failed. */
function testPlace({ frames }: WrittenFailure, { change, readCode }: Surroundings): { text: string; line: string } {
  const frame = frames.find(({ path }) => change.isTestSide(path));
  const text = (frame && readCode(frame.path)) ?? '';
  return { text, line: text.split('\n')[(frame?.line ?? 0) - 1] ?? '' };
}

/** JavaScript gives `undefined` for a name that a module lacks, and the failure comes only where that is used. */
function undefinedNewName(written: WrittenFailure, around: Surroundings): string | undefined {
  const { text, line } = testPlace(written, around);
  if (!/\b(?:undefined|falsy)\b/.test(written.message ?? written.text)) return undefined;
  // A function that was called has given that value itself.
  const uncalled = line.replace(/(?<![\w$])[\w$]+\(/g, '(').replace(/['"](?=\w+['"])|(?<=['"]\w{1,99})['"]/g, ' ');
  return newNameIn(uncalled, text, around.change);
}

/** That a new name exists, or is not `undefined`, is no behaviour. */
function placeAssertion(written: WrittenFailure, around: Surroundings): Placed {
  const { line } = testPlace(written, around);
  const name = CHECKS_EXISTENCE.test(line)
    ? wordsOf(line).find(around.change.introduces)
    : undefinedNewName(written, around);
  return name ? { kind: 'new-name', name } : { kind: 'assertion' };
}

/** An error shows behaviour if the code under test threw it, or if a test that checks something met a wrong value. */
function placeError(written: WrittenFailure, around: Surroundings): Placed {
  const { text, frames, test } = written;
  const { change, failures } = around;
  const [origin] = frames;
  if (!origin) {
    // An error from a socket or a timer has no frame of the checkout. It counts only against a test that checks something.
    const isOfValue = test?.source && !test.assertsNothing && !newNameIn(test.source, test.source, change);
    return { kind: isOfValue && readFailure(text, failures).length > 0 ? 'thrown' : 'unknown' };
  }
  const inTest = testPlace(written, around);
  const isFromCode = !change.isTestSide(origin.path);
  // An error may name the member that it could not read, where the line only has an alias.
  const failingPart = `${inTest.line} ${READ_MEMBER.exec(text)?.[1] ?? ''}`;
  const suspect = test?.assertsNothing ? (test.source ?? failingPart) : isFromCode ? '' : failingPart;
  const newFile = isFromCode ? undefined : /(\w+)\.\w+['"]/.exec(inTest.line)?.[1];
  const name =
    newNameIn(suspect, inTest.text, change) ??
    undefinedNewName(written, around) ??
    (newFile && change.addsFile(newFile) ? newFile : undefined);
  if (name) return { kind: 'new-name', name };
  if (isFromCode) return { kind: 'thrown' };
  return { kind: test && !test.assertsNothing ? 'assertion' : 'unknown' };
}

function placeMissing(
  { means, name = '', line }: FailureMeaning,
  written: WrittenFailure,
  around: Surroundings,
): Placed {
  const { change, failures, readCode } = around;
  const [origin] = written.frames;
  // A compiler's complaint is never the code's behaviour, whichever file it points at.
  const isAtRunTime =
    !readFailure(written.text, failures).some((each) => each.means === 'build') && !failures.isCompiled;
  const isFromCode = isAtRunTime && origin !== undefined && !change.isTestSide(origin.path);
  if (means === 'missing-module') {
    if (change.addsFile(lastName(name))) return { kind: 'new-name', name };
    if (!change.isOwnModule(name, failures)) return { kind: 'not-installed' };
    return change.importsAnew(lastName(name))
      ? { kind: 'new-name', name }
      : { kind: isFromCode || (isAtRunTime && !origin) ? 'thrown' : 'unknown' };
  }
  // If the code under test uses a missing name, that is its bug, and not a test that needs the new code.
  const word = means === 'missing-file' ? baseName(name).replace(/\.\w+$/, '') : name;
  if (isFromCode && wordsOf(readCode(origin.path) ?? '').includes(word)) return { kind: 'thrown' };
  // So is a wrapper that passes on the wrong arguments.
  if (means === 'wrong-call' && !change.usesMore(name) && !change.declares(name)) return placeError(written, around);
  if (means === 'wrong-call' && !isFromCode) return { kind: 'new-name' };
  if (means === 'missing-file' ? change.addsFile(word) : change.usesMore(name) || !isAtRunTime)
    return { kind: 'new-name', name: name ? baseName(name) : undefined };
  // A value of the wrong type lacks a member. A bare name is more likely an import under another name.
  const isOfValue = isFromCode || means === 'missing-file' || LACKS_MEMBER.test(line);
  return isOfValue ? placeError(written, around) : { kind: 'new-name' };
}

function chooseReading({ text, test }: WrittenFailure, { failures, change }: Surroundings): FailureMeaning | undefined {
  const readings = readFailure(text, failures);
  if (test && failures.isCompiled) return readings.find(({ means }) => AT_RUN_TIME.includes(means));
  const assertion = test && readings.find(({ means }) => means === 'assertion');
  if (!assertion) return readings[0];
  // An assertion can quote any error. That counts only where the error is the lack of something new.
  const lacksNew = ({ means, name = '' }: FailureMeaning): boolean =>
    means === 'missing-module' ? change.addsFile(lastName(name)) : means === 'missing-name' && change.usesMore(name);
  return readings.find(lacksNew) ?? assertion;
}

function place(
  means: FailureMeaning['means'] | undefined,
  reading: FailureMeaning | undefined,
  written: WrittenFailure,
  around: Surroundings,
): Placed {
  const plain = means && PLAIN[means];
  if (plain) return { kind: plain };
  if (means === 'assertion') return placeAssertion(written, around);
  return reading && means !== 'error' ? placeMissing(reading, written, around) : placeError(written, around);
}

/** The kind of a failure, from its words, the place that threw it, and the names that the change brings. */
export function placeFailure(given: WrittenFailure, around: Surroundings): TestFailure {
  const { failures, change } = around;
  const written = { ...given, frames: failures.innermostFrame === 'last' ? given.frames.toReversed() : given.frames };
  const reading = chooseReading(written, around);
  const means = reading?.means ?? (written.test && failures.otherwise);
  const placed = place(means, reading, written, around);
  const isMessageBest = written.test && (!reading || means === 'assertion');
  return {
    ...placed,
    means,
    message: oneLine(
      (isMessageBest ? withDifference(written) : undefined) ?? reading?.line ?? written.message?.split('\n')[0] ?? '',
      around.root,
    ),
    isInChangedTest: written.frames[0] !== undefined && change.changesTestsIn(written.frames[0].path),
  };
}
