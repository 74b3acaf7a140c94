import { baseName } from '../../../text/paths.js';
import { wording } from '../../../text/wordings.js';
import type { Clue } from '../events.js';
import { testVerdict } from './checks.js';
import { diagnosticsIn, type LocatedClue } from './diagnostics.js';
import { clueOf, complaintsIn, withoutTaskPrefix } from './error-lines.js';
import { exceptionIn } from './error-text.js';
import { failedTestsIn } from './failed-tests.js';

const MAX_CLUES = 8;
/** A folder of the project that holds what was generated or left over. */
const LEFTOVERS = wording(
  /(?:^|[\s'"(])((?:[\w.~@-]{1,80}\/){0,12}?(\.?te?mp|\.cache|dist|coverage|\.?worktrees)\/)/,
  'Cannot parse web/dist/app.js',
);

/** A top-level folder that a linter or compiler should leave alone, such as another tool's hidden one. */
const NO_SOURCE = wording(/^(?:\.\/)?(\.(?!github)\w[\w-]*|build|out|target|vendor|venv)\//, '.idea/workspace.xml');

const NOT_THE_PROJECTS = /node_modules|~\/\./;

/** The name of a generated or leftover folder that `text` mentions, or that `path` starts with. */
export function leftoversKey(text: string, path = ''): string | undefined {
  const folder = LEFTOVERS.exec(text)?.[2] ?? NO_SOURCE.exec(path)?.[1];
  return folder && `${folder}/`;
}

/** All errors about one leftover folder have one cause, so they get one key. */
function leftoversIn(findings: LocatedClue[]): LocatedClue[] {
  return findings.flatMap(({ line, path, kind }) => {
    const text = path && !line.includes(path) && !LEFTOVERS.test(line) ? `${path}: ${line}` : line;
    const key = leftoversKey(text, kind === 'diagnostic' ? path : undefined);
    return key && !NOT_THE_PROJECTS.test(text) ? { key, line: text, path, kind: 'leftovers' } : [];
  });
}

/** The path of the leftover folder that an error line mentions. */
export function leftoverFolderIn(line: string): string | undefined {
  return LEFTOVERS.exec(line)?.[1] ?? NO_SOURCE.exec(line)?.[0];
}

/** If the command itself names a folder such as `tmp/`, the agent meant to use it, so errors about it are dropped. */
export function withoutFoldersNamedIn(clues: Clue[], command: string): Clue[] {
  return clues.filter(({ line, kind }) => {
    const folder = leftoversKey(line);
    return !folder || !command.includes(folder) || (kind !== 'leftovers' && !folder.endsWith('mp/'));
  });
}

/** A failed test or a compiler's finding is about the code, even if it holds words such as "rate limit". */
export const namesCode = (clue?: Clue): boolean => clue?.kind === 'test' || clue?.kind === 'diagnostic';

/** Tests that pass may print errors too, so only the lines after their summary are read. */
function afterPassedTests(lines: string[]): string[] {
  const verdict = testVerdict(lines);
  return verdict?.passed ? lines.slice(lines.lastIndexOf(verdict.line) + 1) : lines;
}

/** The lines of a failure that point to its cause, the best first. */
export function cluesIn(printed: string[]): Clue[] {
  const exception = exceptionIn(printed);
  const lines = printed.map(withoutTaskPrefix).filter(Boolean);
  const named = [...failedTestsIn(lines), ...diagnosticsIn(lines)];
  const loose = exception ? [clueOf(exception)] : complaintsIn(afterPassedTests(lines));
  const leftovers = leftoversIn([...named, ...loose]);
  const distinct = new Map<string, Clue>();
  // Tests print many errors on purpose. Beside a failed test, only a missing package or setting is a likely cause.
  const unnamed = named.length > 0 ? loose.filter(({ kind }) => kind === 'absent') : loose;
  const found: LocatedClue[] = [...leftovers, ...named.slice(0, MAX_CLUES / 2), ...unnamed, ...named];
  for (const { path, ...clue } of found) {
    if (!distinct.has(clue.key))
      distinct.set(clue.key, { ...clue, file: path && clue.kind !== 'absent' ? baseName(path) : undefined });
  }
  return [...distinct.values()].slice(0, MAX_CLUES);
}
