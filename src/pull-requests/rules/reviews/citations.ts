import { type PatchLine, parsePatch } from '../../../model/patch.js';
import type { ChangedFile } from '../../../model/pull-request.js';
import { endingsOf } from '../ci/paths.js';

/** Git shows this many lines after a change, unless the file ends first. */
const CONTEXT_LINES = 3;
/** In a file of unknown length, a line further than this past the patch is not taken on trust. */
const TRUSTED_REACH = 1000;

const lastLineOf = (lines: PatchLine[]): number => lines.findLast(({ kind }) => kind !== 'removed')?.line ?? 0;

/** Whether only the file itself can show that it has this line. */
export function needsReading({ status, patch = '' }: ChangedFile, line: number): boolean {
  return status !== 'added' && status !== 'removed' && line > lastLineOf(parsePatch(patch));
}

/** The last line that a reviewer can cite in a file, whose `length` is known if it was read. */
function lastCitableLine({ status, additions, deletions, patch }: ChangedFile, length?: number): number {
  // A reviewer may number a removed line as the old file did.
  if (length !== undefined) return length + Math.max(0, deletions - additions);
  const lines = parsePatch(patch ?? '');
  // A count of 0 means that it was not given.
  if (status === 'removed') return deletions || Infinity;
  if (status === 'added') return Math.max(additions, patch ? lastLineOf(lines) : 0) || Infinity;
  if (!patch) return Infinity;
  const hasContext = lines.some(({ kind }) => kind === 'context');
  const showsEnd = hasContext && lines.slice(-CONTEXT_LINES).some(({ kind }) => kind !== 'context');
  return lastLineOf(lines) + Math.max(0, deletions - additions) + (showsEnd ? 0 : TRUSTED_REACH);
}

export interface Citation {
  /** The changed file's path where it is one, else as written. */
  path: string;
  line?: number;
  /** False for a location such as `general` or `the login flow`. */
  isFile: boolean;
  changed: boolean;
  /** In place of `line`, where the file is too short to have it. */
  absentLine?: number;
}

const LINE = /(?::\s?L?|#L|[\s,(]+(?:lines?:? ?|L))(\d{1,9})/i;
const BARE_LINE = /\blines? (\d{1,9})/gi;
const CITED_IN_TEXT = /(?<![\w./\\@+-])[\w./\\@+-]+`?(?::L?|#L|,? \(?lines? )\d{1,9}/gi;

/** Finds the changed file that a reviewer means, whether it wrote the path in full, in part or from the root of its disk. */
export class Citations {
  private readonly byPath = new Map<string, string>();
  /** An ending that two files share names neither. */
  private readonly byEnding = new Map<string, string | undefined>();
  private readonly lastLines = new Map<string, number>();
  private readonly files: Map<string, ChangedFile>;

  /** `lengths` has the number of lines of each file that was read. */
  constructor(
    files: readonly ChangedFile[],
    private readonly lengths: ReadonlyMap<string, number> = new Map(),
  ) {
    this.files = new Map(files.map((file) => [file.path, file]));
    for (const { path, previousPath } of files) if (previousPath) this.byPath.set(previousPath, path);
    for (const { path } of files) {
      this.byPath.set(path, path);
      for (const ending of endingsOf(path)) this.byEnding.set(ending, this.byEnding.has(ending) ? undefined : path);
    }
  }

  /** Reads `a.ts:12`, `a.ts:12-20`, `a.ts#L12`, `a.ts (line 12)` and a Markdown link around any of them. */
  read(location: string): Citation {
    const text = location
      .slice(0, 500)
      .replace(/^\[(.+?)\]\([^)]*\)/, '$1')
      .replaceAll('`', '');
    const match = LINE.exec(text);
    const written = text.slice(0, match?.index).trim().replaceAll('\\', '/').replace(/^\.\//, '');
    const path = this.resolve(written) ?? this.resolve(written.split(/[\s,;:]/, 1)[0] ?? '');
    const isFile = path !== undefined || /^\S*(?:\/\S+|\.\w+)$/.test(written);
    const line = Number(match?.[1]) || undefined;
    if (path && line && !this.hasLine(path, line)) return { path, isFile, changed: true, absentLine: line };
    return isFile ? { path: path ?? written, line, isFile, changed: !!path } : { path: text, isFile, changed: false };
  }

  /** The lines of changed files that a text cites. A bare "line 12" is in the file `at`. */
  citedLines(text: string, at: Citation): { path: string; line: number }[] {
    const named = (text.match(CITED_IN_TEXT) ?? []).map((cited) => this.read(cited));
    const bare = [...text.matchAll(BARE_LINE)].map(([, line]) => ({ ...at, line: Number(line) }));
    return [at, ...named, ...bare].flatMap(({ path, line, changed }) =>
      changed && line && this.hasLine(path, line) ? { path, line } : [],
    );
  }

  private hasLine(path: string, line: number): boolean {
    const file = this.files.get(path);
    const last = this.lastLines.get(path) ?? (file ? lastCitableLine(file, this.lengths.get(path)) : 0);
    this.lastLines.set(path, last);
    return line <= last;
  }

  private resolve(path: string): string | undefined {
    const known = this.byPath.get(path) ?? this.byEnding.get(path) ?? this.byPath.get(path.replace(/^[ab]\//, ''));
    if (known || !/^(?:\/|[a-z]+:\/)/i.test(path)) return known;
    return endingsOf(path)
      .map((ending) => this.byPath.get(ending))
      .find(Boolean);
  }
}
