import { type FileKind, fileKind } from '../../../classify/file-kind.js';
import type { Config } from '../../../config/schema.js';
import { type PatchLine, parsePatch } from '../../../model/patch.js';
import type { ChangedFile, PullRequest } from '../../../model/pull-request.js';

export interface DiffFile extends ChangedFile {
  kind: FileKind;
  /** Its path, and its old one after a rename. */
  names: string[];
  /** `undefined` where the patch is absent. */
  lines?: PatchLine[];
}

export interface Diff {
  files: DiffFile[];
  /** The product's source files in which more than comments changed. */
  code: DiffFile[];
  /** GitHub listed only a part of the files. */
  partial: boolean;
}

/** Code that few projects test: what builds or measures the product, type declarations, translations and Terraform. */
const RARELY_TESTED =
  /^(?:\.github|\.?ci|scripts)\/|(?:^|\/)(?:benchmarks?|benches|locales?|translations)\/|\.(?:d\.[cm]?ts|tf)$/;
const HASH_COMMENTS = /\.(?:pyx?|rb|sh|bash|zsh|pl|pm|r|jl|exs?|tf|ps1|nim|ya?ml|toml)$/i;
const DASH_COMMENTS = /\.(?:sql|lua|hs)$/i;
const DOCSTRING_QUOTES = /"""|'''/g;

function isCommentOrBlank(text: string, path: string): boolean {
  if (HASH_COMMENTS.test(path)) return /^\s*(?:#|$)/.test(text);
  return (DASH_COMMENTS.test(path) ? /^\s*(?:--|$)/ : /^\s*(?:\/\/(?!\/\/)|\/\*|\*(?:\s|\/|$)|<!--|$)/).test(text);
}

/** The added and removed lines that are neither blank, nor comments, nor in a docstring that the hunk opens. */
export function changedCodeLines({ lines = [], path }: DiffFile): PatchLine[] {
  const hasDocstrings = path.endsWith('.py');
  let inDocstring = false;
  let next = 0;
  return lines.filter(({ kind, text, line }) => {
    if (line > next) inDocstring = false;
    next = line + 1;
    const quotes = hasDocstrings ? (text.match(DOCSTRING_QUOTES)?.length ?? 0) : 0;
    const opens = quotes > 0 && /^\s*r?(?:"""|''')\s?\S/.test(text);
    const isDocstring = inDocstring || opens;
    if (quotes % 2 === 1 && kind !== 'removed') inDocstring = opens && !inDocstring;
    return kind !== 'context' && !isDocstring && !isCommentOrBlank(text, path);
  });
}

export function linesChanged(files: readonly ChangedFile[]): number {
  return files.reduce((sum, { additions, deletions }) => sum + additions + deletions, 0);
}

function changesCode(file: DiffFile): boolean {
  if (file.kind !== 'source' || RARELY_TESTED.test(file.path)) return false;
  if (file.lines) return changedCodeLines(file).length > 0;
  return file.status !== 'renamed' || linesChanged([file]) > 0;
}

export function readDiff({ files, totalFiles = 0 }: PullRequest, config: Config): Diff {
  const diffFiles = files.map(
    (file): DiffFile => ({
      ...file,
      kind: fileKind(file.path, config),
      names: file.previousPath ? [file.path, file.previousPath] : [file.path],
      lines: file.patch ? parsePatch(file.patch) : undefined,
    }),
  );
  return { files: diffFiles, code: diffFiles.filter(changesCode), partial: totalFiles > files.length };
}

/** "`a`, `b` and 3 more" */
export function listNames(names: readonly string[], most = 2): string {
  const shown = names.slice(0, most).map((name) => `\`${name}\``);
  return names.length > most ? `${shown.join(', ')} and ${names.length - most} more` : shown.join(' and ');
}
