import type { ChangedFile } from '../../../model/pull-request.js';

export interface Citation {
  /** The changed file's path where it is one, else as written. */
  path: string;
  line?: number;
  /** False for a location such as `general` or `the login flow`. */
  isFile: boolean;
  changed: boolean;
}

const LINE = /(?::\s?L?|#L|[\s,(]+(?:lines?:? ?|L))(\d{1,9})/i;
const CITED_IN_TEXT = /(?<![\w./\\@+-])[\w./\\@+-]+`?(?::L?|#L|,? \(?lines? )\d{1,9}/gi;

/** Finds the changed file that a reviewer means, whether it wrote the path in full, in part or from the root of its disk. */
export class Citations {
  private readonly byPath = new Map<string, string>();
  /** An ending that two files share names neither. */
  private readonly byEnding = new Map<string, string | undefined>();

  constructor(files: readonly ChangedFile[]) {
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
    return isFile ? { path: path ?? written, line, isFile, changed: !!path } : { path: text, isFile, changed: false };
  }

  citesChangedLine(text: string): boolean {
    return (text.match(CITED_IN_TEXT) ?? []).map((cited) => this.read(cited)).some((at) => at.changed && at.line);
  }

  private resolve(path: string): string | undefined {
    const known = this.byPath.get(path) ?? this.byEnding.get(path) ?? this.byPath.get(path.replace(/^[ab]\//, ''));
    if (known || !/^(?:\/|[a-z]+:\/)/i.test(path)) return known;
    return endingsOf(path)
      .map((ending) => this.byPath.get(ending))
      .find(Boolean);
  }
}

/** `a/b/c` ends in `b/c` and `c`. */
function endingsOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(index + 1));
}
