import type { CaseDetails, FailedTest, TestCase } from '../../../model/ci-report.js';
import { wording } from '../../../text/wordings.js';
import { keep, tidyPath, withoutColour } from '../text.js';
import { placesInTrace, type StackPlace } from './stack-trace.js';

/** A test case as its report wrote it. */
export interface WrittenCase {
  name: string;
  /** Its class, package or suite. */
  group?: string;
  /** Its own name, where `name` has those of its suites too. */
  title?: string;
  status: TestCase['status'];
  file?: string;
  line?: number;
  /** The class of the error, where the message and the trace lack it. */
  errorType?: string;
  message?: string;
  /** A stack trace, or what the test printed. */
  trace?: string;
  loadFailure?: boolean;
}

/** Between the suites in a test's name. */
export const NAME_SEPARATOR = ' › ';
export const NEVER_ENDED = 'It started and never ended.';

const MAX_TRACE_LENGTH = 32_768;
const MAX_PLACES = 8;
const MAX_MESSAGE_LINES = 4;
const SAYS_NOTHING = wording(/^(?:(?:test )?(?:failed|failure|error)\.?)?$/i, 'Test failed.');
const TRACE_LINE = wording(
  /^(?:at |❯ |File "|Traceback \(|stack backtrace:|\d+: +\S+::|● Test suite failed to run)/,
  'Traceback (most recent call last):',
);

/** Adds to a trace until it is as long as any that is read. */
export function extendTrace(trace: string | undefined = '', text = ''): string {
  return trace + text.slice(0, MAX_TRACE_LENGTH - trace.length);
}

function linesOf(text: string): string[] {
  return withoutColour(text.slice(0, MAX_TRACE_LENGTH))
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !TRACE_LINE.test(line));
}

function tellingLines({ message = '', trace = '' }: WrittenCase): string[] {
  const lines = linesOf(trace);
  // pytest marks the lines that explain a failure.
  const marked = lines.filter((line) => line.startsWith('E ')).map((line) => line.slice(1).trim());
  if (marked.length > 0) return marked;
  if (lines.length === 0 || !SAYS_NOTHING.test(message.trim())) return linesOf(message);
  return trace.trimStart().startsWith('Traceback (') ? lines.slice(-1) : lines;
}

export function nameOf(written: WrittenCase): string {
  const [group, test] = [written.group?.trim() ?? '', written.name.trim()];
  const repeatsGroup = test.startsWith(group) && !/\w/.test(test.charAt(group.length));
  return (repeatsGroup ? test : [group, test].filter(Boolean).join(NAME_SEPARATOR)) || '(unnamed test)';
}

export function fileOf({ file }: WrittenCase): string | undefined {
  return file ? tidyPath(file) : undefined;
}

function declaredPlace(written: WrittenCase): StackPlace | undefined {
  const { line = 0 } = written;
  const path = fileOf(written);
  return path ? { path, ...(Number.isSafeInteger(line) && line > 0 && { line }) } : undefined;
}

const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Best first: the line of the test that failed, then the test itself, then the code that it called. */
function placesOf(written: WrittenCase): StackPlace[] {
  const { group = '', trace = '', message = '' } = written;
  const declared = declaredPlace(written);
  const groupParts = new Set(group.slice(0, 500).split(/[.$\\/]/));
  const isOwn = ({ path }: StackPlace): boolean =>
    declared ? fileName(path) === fileName(declared.path) : groupParts.has(fileName(path).replace(/\.\w+$/, ''));
  const frames = placesInTrace(`${extendTrace('', trace)}\n${extendTrace('', message)}`).map((frame) => {
    if (declared?.path.endsWith(`/${frame.path}`)) return { ...frame, path: declared.path };
    // Go prints bare file names, and its group is the package's import path.
    return /^[^/]+\.go$/.test(frame.path) && group ? { ...frame, path: `${group}/${frame.path}` } : frame;
  });
  const ranked = [...frames.filter(isOwn), ...(declared ? [declared] : []), ...frames.filter((frame) => !isOwn(frame))];
  return [...new Map(ranked.map((place) => [`${place.path}:${place.line}`, place])).values()].slice(0, MAX_PLACES);
}

export function describeFailure(written: WrittenCase): FailedTest {
  return {
    name: keep(nameOf(written)),
    message: keep(tellingLines(written).slice(0, MAX_MESSAGE_LINES).join('\n')),
    places: placesOf(written).map((place) => ({ ...place, path: keep(place.path) })),
  };
}

export function detailsOf(written: WrittenCase, isOutsideTests: boolean): CaseDetails {
  const { name, title = name, errorType, message = '', trace = '' } = written;
  const stated = [errorType, message].filter(Boolean).join(': ');
  const lines = linesOf(trace);
  // pytest's trace quotes the source too, and marks the lines that are not.
  const marked = lines.filter((line) => line.startsWith('E '));
  return {
    title: keep(title.trim()),
    isOutsideTests,
    error: [...linesOf(stated), ...(marked.length > 0 ? marked : lines)].join('\n'),
    frames: placesInTrace(extendTrace('', trace)),
  };
}
