import type { FailedTest } from '../../model/ci-report.js';
import { isSourcePath, type Place, placesInTrace } from './stack-trace.js';
import { keep, tidyPath, withoutColour } from './text.js';

export interface FailedCase {
  attributes: Record<string, string | undefined>;
  suite: Record<string, string | undefined>;
  failure: { message: string; text: string };
}

const MAX_PLACES = 8;
const MAX_MESSAGE_LINES = 4;
const SAYS_NOTHING = /^(?:(?:test )?(?:failed|failure|error)\.?)?$/i;
const TRACE_LINE = /^(?:at |❯ |File "|Traceback \()/;

function linesOf(text: string): string[] {
  return withoutColour(text)
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !TRACE_LINE.test(line));
}

function tellingLines({ message, text }: FailedCase['failure']): string[] {
  const lines = linesOf(text);
  // pytest marks the lines that explain a failure.
  const marked = lines.filter((line) => line.startsWith('E ')).map((line) => line.slice(1).trim());
  if (marked.length > 0) return marked;
  if (lines.length === 0 || !SAYS_NOTHING.test(message.trim())) return linesOf(message);
  return text.trimStart().startsWith('Traceback (') ? lines.slice(-1) : lines;
}

function nameOf({ name = '', classname = '' }: FailedCase['attributes']): string {
  const [group, test] = [classname.trim(), name.trim()];
  const repeatsGroup = test.startsWith(group) && !/\w/.test(test.charAt(group.length));
  return (repeatsGroup ? test : [group, test].filter(Boolean).join(' › ')) || '(unnamed test)';
}

/** The test's own file, where the case or its suite names one. */
function declaredPlace({ attributes, suite }: FailedCase): Place | undefined {
  const path = [attributes.file, suite.file, suite.filepath, attributes.classname, suite.name].find(
    (candidate) => candidate && isSourcePath(candidate),
  );
  const line = Number(attributes.line);
  return path ? { path: tidyPath(path), ...(Number.isSafeInteger(line) && line > 0 && { line }) } : undefined;
}

const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Best first: the line of the test that failed, then the test itself, then the code that it called. */
function placesOf(failed: FailedCase): Place[] {
  const { classname = '' } = failed.attributes;
  const declared = declaredPlace(failed);
  const classParts = new Set(classname.slice(0, 500).split(/[.$\\/]/));
  const isOwn = ({ path }: Place): boolean =>
    declared ? fileName(path) === fileName(declared.path) : classParts.has(fileName(path).replace(/\.\w+$/, ''));
  const frames = placesInTrace(`${failed.failure.text}\n${failed.failure.message}`).map((frame) => {
    if (declared?.path.endsWith(`/${frame.path}`)) return { ...frame, path: declared.path };
    // Go prints bare file names, and its class is the package's import path.
    return /^[^/]+\.go$/.test(frame.path) && classname ? { ...frame, path: `${classname}/${frame.path}` } : frame;
  });
  const ranked = [...frames.filter(isOwn), ...(declared ? [declared] : []), ...frames.filter((frame) => !isOwn(frame))];
  return [...new Map(ranked.map((place) => [`${place.path}:${place.line}`, place])).values()].slice(0, MAX_PLACES);
}

export function describeFailure(failed: FailedCase): FailedTest {
  return {
    name: keep(nameOf(failed.attributes)),
    message: keep(tellingLines(failed.failure).slice(0, MAX_MESSAGE_LINES).join('\n')),
    places: placesOf(failed).map((place) => ({ ...place, path: keep(place.path) })),
  };
}
