import { fileKind } from '../../classify/file-kind.js';
import { type Config, DEFAULTS } from '../../config/schema.js';
import type { Issue } from '../../model/issue.js';
import { codeClues } from './code/clues.js';
import { namedFiles } from './code/named-files.js';
import { type QueryTerm, queryOf } from './code/query.js';
import { declarations, relevance } from './code/relevance.js';
import { TermCounter, type TermCounts } from './code/term-counter.js';

/** The start of a file, or `undefined` if it cannot be read. The bytes need last only until the next call. */
export type ReadFile = (path: string) => Buffer | undefined;

export interface CodeSearch {
  config?: Config;
  /** Without it, only the paths are ranked. */
  read?: ReadFile;
}

const MAX_FILES = 5;
/** A file with less than this share of the best one's score is left out. */
const LEAST_SHARE = 0.5;

// docs/accuracy.md says how these were chosen; scripts/evaluation/related-code.ts shows what a change does.
const WEIGHTS = { named: 0.9, words: 1, declarations: 0.45, message: 0.5, path: 0.3, fileName: 0.2 };
const IN_CONTENTS = { saturation: 5, lengthPenalty: 0.75 };
const IN_PATHS = { saturation: 1.2, lengthPenalty: 0.5 };

/** `fileKind` does not count these as code, but many bugs are fixed in them. */
const STYLE_OR_TEMPLATE = /\.(?:s?css|less|html|twig|erb|hbs|jinja2?)$/;

function holdsCode(path: string, config: Config): boolean {
  const kind = fileKind(path, config);
  return kind === 'source' || kind === 'behaviour' || (kind === 'settings' && STYLE_OR_TEMPLATE.test(path));
}

/** A file that has no word of the title is no more than a chance match. */
const isOnSubject = (query: QueryTerm[], { terms }: TermCounts): boolean =>
  terms.some((term) => query[term]?.isSubject);

function scorePaths(query: QueryTerm[], paths: readonly string[], config: Config): [string, number][] {
  const counter = new TermCounter(query);
  const stems = paths.map((path) => path.replace(/\.\w+$/, ''));
  const whole = stems.map((stem) => counter.count(Buffer.from(stem)));
  const names = stems.map((stem) => counter.count(Buffer.from(stem.slice(stem.lastIndexOf('/') + 1))));
  // Telling a file's kind costs more than counting its words, so it is done only where some were found.
  const found = paths.flatMap((path, at) => {
    const [inPath, inName] = [whole[at], names[at]];
    return inPath && inName && isOnSubject(query, inPath) && holdsCode(path, config) ? [{ path, at }] : [];
  });
  const [byPath, byName] = [relevance(query, whole, IN_PATHS), relevance(query, names, IN_PATHS)];
  return found.map(({ path, at }) => [path, WEIGHTS.path * (byPath[at] ?? 0) + WEIGHTS.fileName * (byName[at] ?? 0)]);
}

function scoreContents(query: QueryTerm[], messages: string[], paths: string[], read: ReadFile): [string, number][] {
  const counter = new TermCounter(query);
  const files = paths.flatMap((path) => {
    const bytes = read(path);
    return bytes ? [{ path, ...counter.count(bytes), says: messages.some((message) => bytes.includes(message)) }] : [];
  });
  const [byWords, byDeclarations] = [relevance(query, files, IN_CONTENTS), declarations(query, files)];
  const sayers = files.filter(({ says }) => says).length;
  return files.flatMap((file, at): [string, number][] => {
    if (!file.says && file.declared.length === 0 && !isOnSubject(query, file)) return [];
    const byMessage = file.says ? WEIGHTS.message / sayers : 0;
    return [
      [file.path, WEIGHTS.words * (byWords[at] ?? 0) + WEIGHTS.declarations * (byDeclarations[at] ?? 0) + byMessage],
    ];
  });
}

/** At most five of `paths` in which work on the issue is likely to start, best first. */
export function relatedCode(issue: Issue, paths: readonly string[], search: CodeSearch = {}): string[] {
  const { config = DEFAULTS.config, read } = search;
  const clues = codeClues(issue);
  const query = queryOf(issue);
  const named = namedFiles(clues, paths);
  const code = read && paths.filter((path) => holdsCode(path, config));
  const parts = [
    ...[...named].map(([path, sureness]): [string, number] => [path, WEIGHTS.named * sureness]),
    ...scorePaths(query, code ?? paths, config),
    ...(code ? scoreContents(query, clues.messages, code, read) : []),
  ];
  const scores = new Map<string, number>();
  for (const [path, score] of parts) scores.set(path, (scores.get(path) ?? 0) + score);
  // Among equals the first that was named leads, which in most stack traces is the top frame.
  const best = [...scores].sort((a, b) => b[1] - a[1]).slice(0, MAX_FILES);
  const least = LEAST_SHARE * (best[0]?.[1] ?? 0);
  return best.filter(([path, score]) => score >= least || named.has(path)).map(([path]) => path);
}
