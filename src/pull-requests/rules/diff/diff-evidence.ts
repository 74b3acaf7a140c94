import { matchesGlob } from '../../../config/globs.js';
import { locate } from '../../../model/finding.js';
import { listNames, plural } from '../../../text/text.js';
import { wording } from '../../../text/wordings.js';
import type { Case, Evidence } from '../case.js';
import { matchesAny } from '../pattern.js';
import type { Requirement } from '../requirements/definition.js';
import { type DiffFile, linesChanged } from './diff.js';
import { changesOnlyWording, keepsItsLogic } from './logic.js';

/** Longer lines are minified or data, and would only cost time. */
const MAX_LINE_CHARS = 1000;
const UPDATES_A_DEPENDENCY = wording(/(?:(?:^|[:\]] )(?:bump|upgrade)\b|\(deps\))/i, 'fix: bump the YAML parser');
const REWORDS = wording(/\b(?:typos?|wording|spelling|grammar)\b/i, 'fix: typo in the error message');

export function touches(file: DiffFile, globs: readonly string[]): boolean {
  return file.names.some((name) => matchesGlob(name, globs));
}

function weighSize(
  { 'max-lines': maxLines = Infinity, 'max-files': maxFiles = Infinity }: Requirement,
  { diff }: Case,
): Evidence {
  const files = diff.files.filter(({ kind }) => kind !== 'generated');
  const lines = linesChanged(files.filter(({ kind }) => kind === 'source' || kind === 'behaviour'));
  const size = `${plural(lines, 'line')} of code, ${plural(files.length, 'file')}`;
  if (lines <= maxLines && files.length <= maxFiles) return { status: 'verified', evidence: `${size}.` };
  const limit = lines > maxLines ? plural(maxLines, 'line') : plural(maxFiles, 'file');
  return { status: 'missing', evidence: `A large change: ${size}, where the guide is ${limit}.`, location: 'diff' };
}

function addedLine({ 'added-lines': patterns }: Requirement, { diff }: Case): string | undefined {
  for (const { path, kind, lines = [] } of patterns ? diff.files : []) {
    if (kind === 'generated') continue;
    const match = lines.find(
      (line) => line.kind === 'added' && matchesAny(line.text.slice(0, MAX_LINE_CHARS), patterns),
    );
    if (match) return locate(path, match.line);
  }
  return undefined;
}

/** No new test is needed for a revert, a dependency update or a reworded message. */
function isExcusedFromTests({ diff, title, isRevert }: Case): boolean {
  const isUpdate = UPDATES_A_DEPENDENCY.test(title) && diff.files.some(({ kind }) => kind === 'generated');
  const isWording = REWORDS.test(title) && diff.code.every(changesOnlyWording);
  return isRevert || isUpdate || isWording;
}

function noTest({ firm }: Requirement, subject: Case): Evidence {
  const { diff, tests } = subject;
  const code = diff.code.filter((file) => firm || !keepsItsLogic(file)).map(({ path }) => path);
  if (code.length === 0 && diff.code.length > 0 && !diff.partial)
    return { status: 'not-applicable', evidence: 'Only types, imports or version numbers changed.' };
  const lack = `${code.length > 0 ? `${listNames(code)} changed, but no test` : 'No test'} was added or updated.`;
  const weakened =
    tests.weakened.length > 0
      ? ` The edit to ${listNames(tests.weakened)} does not count, as it checks nothing new.`
      : '';
  const evidence = tests.doubt ? `No test is visible: ${tests.doubt}.` : lack + weakened;
  const doubtful = tests.doubt !== undefined || isExcusedFromTests(subject);
  return { status: 'missing', evidence, location: code[0] ?? 'diff', doubtful };
}

/** What the diff shows for a requirement; `undefined` where the requirement asks nothing of the diff. */
export function weighDiff(requirement: Requirement, subject: Case): Evidence | undefined {
  const { changes = [], files: globs = [] } = requirement;
  if (requirement['max-lines'] || requirement['max-files']) return weighSize(requirement, subject);
  const { diff, tests } = subject;
  const isDocs = ({ kind }: DiffFile): boolean => changes.includes('docs') && (kind === 'docs' || kind === 'meta');
  const shown = diff.files
    .filter((file) => file.status !== 'removed' && (isDocs(file) || touches(file, globs)))
    .map(({ path }) => path);
  const paths = [...new Set([...(changes.includes('tests') ? tests.files : []), ...shown])];
  if (paths.length > 0) return { status: 'verified', evidence: `Changes ${listNames(paths)}.` };
  const line = addedLine(requirement, subject);
  if (line) return { status: 'verified', evidence: `Added at \`${line}\`.` };
  if (!changes.includes('tests') || requirement.sections)
    return diff.partial && globs.length > 0 ? { status: 'missing', doubtful: true } : undefined;
  return noTest(requirement, subject);
}
