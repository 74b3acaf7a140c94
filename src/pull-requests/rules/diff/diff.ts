import { type FileKind, fileKind, isBenchmark, isRarelyTested } from '../../../classify/file-kind.js';
import type { Config } from '../../../config/schema.js';
import { type Language, languageOf } from '../../../languages/index.js';
import { type PatchLine, parsePatch } from '../../../model/patch.js';
import type { ChangedFile, PullRequest } from '../../../model/pull-request.js';
import { changedCodeLines } from './code-lines.js';

export interface DiffFile extends ChangedFile {
  kind: FileKind;
  language?: Language;
  /** Its path, and its old one after a rename. */
  names: string[];
  /** `undefined` where the patch is absent. */
  lines?: PatchLine[];
}

export interface Diff {
  files: DiffFile[];
  /** The product's source files in which more than comments changed. */
  code: DiffFile[];
  /** Not all of the files are known: GitHub listed only a part, or the input has no list. */
  partial: boolean;
}

export function linesChanged(files: readonly ChangedFile[]): number {
  return files.reduce((sum, { additions, deletions }) => sum + additions + deletions, 0);
}

function changesCode(file: DiffFile): boolean {
  if (file.kind !== 'source' || isRarelyTested(file.path)) return false;
  if (file.lines) return changedCodeLines(file).length > 0;
  return file.status !== 'renamed' || linesChanged([file]) > 0;
}

export function readDiff({ files, totalFiles = 0, filesUnknown = false }: PullRequest, config: Config): Diff {
  const diffFiles = files.map(
    (file): DiffFile => ({
      ...file,
      kind: fileKind(file.path, config),
      language: languageOf(file.path),
      names: file.previousPath ? [file.path, file.previousPath] : [file.path],
      lines: file.patch ? parsePatch(file.patch) : undefined,
    }),
  );
  return {
    files: diffFiles,
    code: diffFiles.filter(changesCode),
    partial: (filesUnknown && files.length === 0) || totalFiles > files.length,
  };
}

export function changesOnlyBenchmarks({ files, code }: Diff): boolean {
  return code.length === 0 && files.some(({ path }) => isBenchmark(path));
}
