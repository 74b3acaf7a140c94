export interface PatchLine {
  kind: 'added' | 'removed' | 'context';
  /** The line's number in the new file; for a removed line, that of the line after it. */
  line: number;
  text: string;
  /** What git prints after the hunk's `@@`: usually the enclosing function or module. */
  scope: string;
}

const HUNK_HEADER = /^@@ -\d+(?:,\d+)? \+(\d+)(?:,\d+)? @@ ?(.*)/;

export function parsePatch(patch: string): PatchLine[] {
  const lines: PatchLine[] = [];
  let line = 1;
  let scope = '';
  for (const row of patch.split(/\r?\n/)) {
    const header = row.startsWith('@@') ? HUNK_HEADER.exec(row) : null;
    if (header) {
      line = Number(header[1]);
      scope = header[2] ?? '';
    } else if (row.startsWith('+')) lines.push({ kind: 'added', line: line++, text: row.slice(1), scope });
    else if (row.startsWith('-')) lines.push({ kind: 'removed', line, text: row.slice(1), scope });
    else if (!row.startsWith('\\')) lines.push({ kind: 'context', line: line++, text: row.slice(1), scope });
  }
  return lines;
}

export function addedLines(patch: string | undefined): PatchLine[] {
  return patch ? parsePatch(patch).filter(({ kind }) => kind === 'added') : [];
}
